/**
 * Channels and `select`. An operation returns whether it is complete; if not, the caller yields, and it
 * is complete when the goroutine resumes. What was received is then on the goroutine.
 */
import { running, type Goroutine } from './goroutine';
import { layoutOf } from '../descriptors/layout';
import { counted, reserve, SLOT_BYTES } from '../memory/memory';
import { operationsOf } from '../values/operations';
import { plainError } from '../panics/panics';
import { park, ready } from './scheduler';
import type { RuntimeType } from '../descriptors/types';
import type { Int64, Value } from '../values/values';

/** A goroutine's place in the queue of one channel. */
class Waiter {
  previous: Waiter | null = null;
  next: Waiter | null = null;
  readonly goroutine = running.goroutine;
  readonly queue: WaitQueue;
  readonly value: Value;
  readonly index: number;
  /** In a `select`, all of the goroutine's places. */
  readonly group: Waiter[] | null;

  constructor(queue: WaitQueue, value: Value, index: number, group: Waiter[] | null) {
    this.queue = queue;
    this.value = value;
    this.index = index;
    this.group = group;
  }
}

class WaitQueue {
  first: Waiter | null = null;
  private last: Waiter | null = null;

  add(value: Value, index: number, group: Waiter[] | null): void {
    const waiter = new Waiter(this, value, index, group);
    group?.push(waiter);
    waiter.previous = this.last;
    if (this.last === null) this.first = waiter;
    else this.last.next = waiter;
    this.last = waiter;
  }

  remove({ previous, next }: Waiter): void {
    if (previous === null) this.first = next;
    else previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
  }
}

const EMPTY_CHANNEL_BYTES = 200;

export class Channel {
  /** A ring, which grows to `capacity` as it is used. */
  readonly buffer: Value[] = [];
  head = 0;
  length = 0;
  closed = false;
  /** A timer's channel holds one value, but seems to have no buffer. */
  hidesBuffer = false;
  readonly senders = new WaitQueue();
  readonly receivers = new WaitQueue();
  readonly capacity: number;
  readonly element: RuntimeType;

  constructor(element: RuntimeType, capacity: Int64) {
    if (capacity < 0 || (capacity > 0 && Number(capacity) * layoutOf(element).size > 2 ** 48)) {
      plainError('makechan: size out of range');
    }
    this.element = element;
    this.capacity = Number(capacity);
    counted(this, EMPTY_CHANNEL_BYTES);
  }
}

/** `len` or `cap`. */
export function channelSize(channel: Channel | null, which: 'length' | 'capacity'): number {
  return channel === null || channel.hidesBuffer ? 0 : channel[which];
}

function wake(waiter: Waiter): Goroutine {
  if (waiter.group === null) waiter.queue.remove(waiter);
  else for (const member of waiter.group) member.queue.remove(member);
  waiter.goroutine.chosen = waiter.index;
  ready(waiter.goroutine);
  return waiter.goroutine;
}

function deliver(goroutine: Goroutine, value: Value, ok: boolean): true {
  goroutine.received = value;
  goroutine.ok = ok;
  return true;
}

function store(channel: Channel, value: Value): void {
  reserve(channel.length * SLOT_BYTES);
  channel.buffer[(channel.head + channel.length++) % channel.capacity] = value;
}

function canSend(channel: Channel): boolean {
  return channel.closed || channel.receivers.first !== null || channel.length < channel.capacity;
}

function canReceive(channel: Channel): boolean {
  return channel.closed || channel.senders.first !== null || channel.length > 0;
}

export function send(channel: Channel | null, value: Value): boolean {
  if (channel === null) return park('chan send (nil chan)');
  if (channel.closed) plainError('send on closed channel');
  const receiver = channel.receivers.first;
  if (receiver !== null) return deliver(wake(receiver), value, true);
  if (channel.length < channel.capacity) {
    store(channel, value);
    return true;
  }
  channel.senders.add(value, 0, null);
  return park('chan send');
}

export function receive(channel: Channel | null): boolean {
  if (channel === null) return park('chan receive (nil chan)');
  const sender = channel.senders.first;
  if (sender !== null) wake(sender);
  if (channel.length > 0) {
    const value = channel.buffer[channel.head];
    channel.head = --channel.length === 0 ? 0 : (channel.head + 1) % channel.capacity;
    if (sender !== null) store(channel, sender.value);
    return deliver(running.goroutine, value, true);
  }
  if (sender !== null) return deliver(running.goroutine, sender.value, true);
  if (channel.closed) return deliver(running.goroutine, operationsOf(channel.element).zero(), false);
  channel.receivers.add(null, 0, null);
  return park('chan receive');
}

export function closeChannel(channel: Channel | null): void {
  if (channel === null) plainError('close of nil channel');
  if (channel.closed) plainError('close of closed channel');
  channel.closed = true;
  const { receivers, senders, element } = channel;
  while (receivers.first !== null) deliver(wake(receivers.first), operationsOf(element).zero(), false);
  while (senders.first !== null) wake(senders.first).sendFailed = true;
}

/** Makes one of the operations that can proceed, at random. The goroutine's `chosen` is -1 if none can. */
export function trySelect(channels: (Channel | null)[], values: Value[]): boolean {
  let chosen = -1;
  let candidates = 0;
  for (let i = 0; i < channels.length; i++) {
    const channel = channels[i];
    if (channel === null || !(values[i] === undefined ? canReceive(channel) : canSend(channel))) continue;
    if (++candidates === 1 || Math.random() * candidates < 1) chosen = i;
  }
  running.goroutine.chosen = chosen;
  if (chosen < 0) return false;
  return values[chosen] === undefined ? receive(channels[chosen]) : send(channels[chosen], values[chosen]);
}

/** `values` has what each case sends, or undefined where it receives. */
export function select(channels: (Channel | null)[], values: Value[]): boolean {
  if (trySelect(channels, values)) return true;
  const group: Waiter[] = [];
  channels.forEach((channel, i) => {
    (values[i] === undefined ? channel?.receivers : channel?.senders)?.add(values[i], i, group);
  });
  return park(channels.length === 0 ? 'select (no cases)' : 'select');
}
