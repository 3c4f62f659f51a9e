/** Questions to a worker that keeps no state, and so is replaced when it dies or hangs. */
import { wrap, type Remote } from 'comlink';

export type FailureCause = 'unavailable' | 'died' | 'hung';

const failureMessages: Record<FailureCause, string> = {
  unavailable: 'The checker could not be started.',
  died: 'The checker crashed.',
  hung: 'The checker stopped answering.',
};

export class CheckFailure extends Error {
  constructor(override readonly cause: FailureCause) {
    super(failureMessages[cause]);
  }
}

/**
 * A busy worker is pinged, so waiting for the network is no hang. Silence is counted in pings and
 * not by the clock, so a sleeping laptop is none either.
 */
const pingMilliseconds = 1000;
const silentPingsWhenRunning = 10;
const silentPingsWhenLoading = 90;

interface Pingable {
  ping(): void;
}

export type Ask<Api> = <T>(request: (remote: Remote<Api>) => Promise<T>) => Promise<T>;

interface Connection<Api> {
  ask: Ask<Api>;
}

function connect<Api extends Pingable>(worker: Worker, onLost: () => void): Connection<Api> {
  const remote = wrap<Api>(worker);
  const pingable = remote as unknown as Remote<Pingable>;
  const waiting = new Set<(failure: CheckFailure) => void>();
  let hasAnswered = false;
  let silentPings = 0;
  let watchdog: ReturnType<typeof setInterval> | undefined;

  function lose(cause: FailureCause): void {
    clearInterval(watchdog);
    worker.terminate();
    onLost();
    for (const reject of waiting) reject(new CheckFailure(cause));
  }

  function ping(): void {
    if (++silentPings > (hasAnswered ? silentPingsWhenRunning : silentPingsWhenLoading)) lose('hung');
    else void pingable.ping();
  }

  worker.addEventListener('error', () => lose(hasAnswered ? 'died' : 'unavailable'), { once: true });
  worker.addEventListener('message', () => {
    hasAnswered = true;
    silentPings = 0;
  });
  void pingable.ping();

  return {
    ask: (request) =>
      new Promise((resolve, reject) => {
        if (waiting.size === 0) watchdog = setInterval(ping, pingMilliseconds);
        waiting.add(reject);
        request(remote)
          .finally(() => {
            waiting.delete(reject);
            if (waiting.size === 0) clearInterval(watchdog);
          })
          .then(resolve, reject);
      }),
  };
}

/**
 * Starts a worker at the first request, and another at the first request after one is lost.
 * Requests that were under way then reject with a CheckFailure.
 */
export function createWorkerClient<Api extends Pingable>(startWorker: () => Worker): Ask<Api> {
  let connection: Connection<Api> | null = null;
  return async (request) => {
    try {
      connection ??= connect<Api>(startWorker(), () => (connection = null));
    } catch {
      throw new CheckFailure('unavailable');
    }
    return connection.ask(request);
  };
}
