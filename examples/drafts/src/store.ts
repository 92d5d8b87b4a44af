/**
 * Strings in `localStorage`, under keys that begin with a prefix. Where the browser's storage is blocked or full, a
 * value lasts as long as the page, and no other tab can replace it.
 *
 * @example new Store("darn-playground/1/").write("text/json", "[1]") // false, if a reload will lose it
 */
export class Store<Key extends string = string> {
  readonly #prefix: string;
  readonly #refused = new Map<Key, string | undefined>();

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  read(key: Key): string | undefined {
    if (this.#refused.has(key)) return this.#refused.get(key);
    return attempt(() => localStorage.getItem(this.#prefix + key)) ?? undefined;
  }

  readOneOf<Choice extends string>(key: Key, choices: readonly Choice[]): Choice | undefined {
    const stored = this.read(key);
    return choices.find((choice) => choice === stored);
  }

  /** Sets a value, or with `undefined` removes it. Tells whether that outlasts a reload. */
  write(key: Key, value: string | undefined): boolean {
    const isKept = attempt(() => {
      if (value === undefined) localStorage.removeItem(this.#prefix + key);
      else localStorage.setItem(this.#prefix + key, value);
      return true;
    });
    if (isKept) this.#refused.delete(key);
    else this.#refused.set(key, value);
    return isKept ?? false;
  }

  /** The keys that have a value, sorted. */
  keys(): Key[] {
    const stored = (attempt(() => Object.keys(localStorage)) ?? [])
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => key.slice(this.#prefix.length) as Key);
    return [...new Set([...stored, ...this.#refused.keys()])].filter((key) => this.read(key) !== undefined).sort();
  }

  /** Calls `listener` whenever another tab may have written. */
  watch(listener: () => void): void {
    addEventListener("storage", ({ key }) => key?.startsWith(this.#prefix) && listener());
    // A page that was frozen, or in the back/forward cache, has missed those events.
    addEventListener("pageshow", ({ persisted }) => persisted && listener());
    addEventListener("focus", listener);
  }
}

/** Where storage is blocked, even naming `localStorage` throws. */
function attempt<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
