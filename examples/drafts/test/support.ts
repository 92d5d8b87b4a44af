import { onTestFinished, vi } from "vitest";

/** Gives the test a `localStorage` with some entries. It refuses a value that is longer than `room`. */
export function stubStorage(entries: Record<string, string> = {}, room = Number.POSITIVE_INFINITY) {
  const storage = Object.create({
    getItem: (key) => (Object.hasOwn(storage, key) ? storage[key] : null),
    removeItem: (key) => delete storage[key],
    setItem(key, value) {
      if (value.length > room) throw new DOMException("full", "QuotaExceededError");
      storage[key] = value;
    },
  });
  vi.stubGlobal("localStorage", Object.assign(storage, entries));
  onTestFinished(() => void vi.unstubAllGlobals());
  return storage;
}
