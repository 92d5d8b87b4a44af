import { setImmediate } from "node:timers/promises";

const STOP_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Does `work`, which must be synchronous, to its end. A signal that asks the process to stop meanwhile takes effect
 * afterwards, before the promise settles.
 */
export async function holdingSignals(work: () => void): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    held ??= signal;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    // Node hands out signals when its event loop polls, and only between two immediates is it sure to.
    await setImmediate();
    await setImmediate();
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
    // Any other listener has had the signal already.
    if (held && process.listenerCount(held) === 0) process.kill(process.pid, held);
  }
}
