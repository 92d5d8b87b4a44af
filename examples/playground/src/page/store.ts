import type { Mode } from "../protocol.js";

/** The number is the version of what is stored: a plain string under each key, so none can spoil another. */
const PREFIX = "darn-playground/1/";

type Key = "mode" | "tab" | "theme" | "grammar" | "unfinished" | `text/${Mode}`;

type Backing = Pick<Storage, "getItem" | "setItem">;

/** What lasts across a reload. Storage that is blocked or full only makes it forget. */
export class Store {
  readonly #open: () => Backing;

  /** Where storage is blocked, even naming `localStorage` throws, hence the function. */
  constructor(open: () => Backing) {
    this.#open = open;
  }

  read(key: Key): string | undefined {
    try {
      return this.#open().getItem(PREFIX + key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  readOneOf<T extends string>(key: Key, choices: readonly T[]): T | undefined {
    const stored = this.read(key);
    return choices.find((choice) => choice === stored);
  }

  /** Whether the value was kept. */
  write(key: Key, value: string): boolean {
    try {
      this.#open().setItem(PREFIX + key, value);
      return true;
    } catch {
      return false;
    }
  }
}
