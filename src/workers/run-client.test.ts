import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { runForTest, testToolchain } from '../testing/running';
import { createRunner } from './run-client';
import { createOutputSender } from './run-output';
import { createRunService } from './run-service';
import { WARM_UP } from './run-warm-up';

const request = { text: 'package main', dialect: 'go' };
const chunk = (text, stream = 'stdout', line = null) => ({ stream, text, line, time: 0 });

describe('the client', () => {
  let workers, events, runner;
  const listener = {
    onOutput: (chunks) => events.push(chunks),
    onEnd: (outcome) => events.push(outcome.kind),
  };

  class FakeWorker extends EventTarget {
    received = [];
    terminated = false;
    postMessage = (message) => this.received.push(message.kind);
    terminate = () => (this.terminated = true);
    say = (data) => this.dispatchEvent(new MessageEvent('message', { data }));
  }

  beforeEach(() => {
    vi.useFakeTimers();
    [workers, events] = [[], []];
    runner = createRunner(() => workers[workers.push(new FakeWorker()) - 1]);
  });
  afterEach(() => vi.useRealTimers());

  test('starts a worker on first use, and keeps it after a program that ends', () => {
    expect(workers).toHaveLength(0);
    for (let run = 0; run < 2; run++) {
      runner.run(request, listener);
      workers[0].say({ kind: 'ended', outcome: { kind: 'exited' } });
    }
    vi.runAllTimers();
    expect(workers.map(({ received }) => received)).toEqual([['run', 'run']]);
    expect(events).toEqual(['exited', 'exited']);
  });

  test('delivers the first output at once, batches more, and loses none at Stop', () => {
    runner.run(request, listener);
    for (const part of [chunk('a'), chunk('b'), chunk('c'), chunk('d', 'stderr')]) {
      workers[0].say({ kind: 'output', chunks: [part] });
    }
    runner.stop();
    workers[0].say({ kind: 'output', chunks: [chunk('late')] });
    vi.runAllTimers();
    expect(events).toEqual([[chunk('a')], [chunk('bc'), chunk('d', 'stderr')], 'stopped']);
    expect(workers[0].terminated).toBe(true);
    expect(workers[1].received).toEqual(['prepare']);
  });

  test('counts ten seconds from the start of the program', () => {
    runner.run(request, listener);
    vi.advanceTimersByTime(5000);
    workers[0].say({ kind: 'started' });
    vi.advanceTimersByTime(9999);
    expect(events).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(events).toEqual(['limit']);
    expect(workers[0].terminated).toBe(true);
  });

  test('a new run ends the one in progress', () => {
    runner.run(request, listener);
    runner.run(request, listener);
    expect(events).toEqual(['stopped']);
    expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
  });

  test('tries again after a worker could not be loaded', () => {
    runner.run(request, listener);
    workers[0].dispatchEvent(new Event('error'));
    runner.run(request, listener);
    expect(events).toEqual(['failed']);
    expect(workers[1].received).toEqual(['run']);
  });

  test('says so where workers are forbidden', () => {
    createRunner(() => {
      throw new Error('forbidden');
    }).run(request, listener);
    expect(events).toEqual(['failed']);
  });
});

describe('output', () => {
  test('a character may be split between writes, and bad bytes become U+FFFD', () => {
    const sent = [];
    const sender = createOutputSender((chunks) => sent.push(...chunks));
    sender.write('stdout', 'a\xc3', null, 0);
    sender.write('stderr', '\xff', null, 0);
    sender.write('stdout', '\xa9\xe4', null, 0);
    sender.close();
    expect(sent).toEqual([chunk('a'), chunk('\ufffd', 'stderr'), chunk('é'), chunk('\ufffd')]);
  });

  test('a flood of writes takes few messages and arrives whole', () => {
    const sent = [];
    const sender = createOutputSender(
      (chunks) => sent.push(...chunks),
      () => 0,
    );
    for (let i = 0; i < 100_000; i++) sender.write('stdout', 'x', null, 0);
    sender.close();
    expect(sent.length).toBeLessThan(21_000);
    expect(sent.map(({ text }) => text).join('')).toHaveLength(100_000);
  });
});

describe('the worker', () => {
  test('warms up on a program that runs to its end', async () => {
    expect(await runForTest(WARM_UP)).toMatchObject({ stderr: '', outcome: { kind: 'exited', status: 0 } });
  });

  test('is silent while it warms up, and then runs programs in turn', async () => {
    const posted = [];
    const handle = createRunService(testToolchain, (message) => posted.push(message));
    await handle({ kind: 'prepare' });
    void handle({ kind: 'run', text: 'package main; func main() { print("é") }', dialect: 'go' });
    await handle({ kind: 'run', text: 'package main; func main() { x }', dialect: 'go' });
    expect(posted).toMatchObject([
      { kind: 'started' },
      { kind: 'output', chunks: [chunk('é', 'stderr')] },
      { kind: 'ended', outcome: { kind: 'exited', status: 0 } },
      { kind: 'ended', outcome: { kind: 'refused', reason: 'errors' } },
    ]);
  });
});
