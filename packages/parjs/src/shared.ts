import { sharedKey } from "@darn/combinators/internal";

/**
 * Gives the one value called `name` for every copy of this release, since the adapters of one copy can run inside those
 * of another. It is put on the global object at its first use, so loading a module changes nothing.
 *
 * @example const ledgers = shared("ledgers", () => new WeakMap()); ledgers().get(ps)
 */
export function shared<Value>(name: string, make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    if (value === undefined) {
      value = (Reflect.get(globalThis, sharedKey(name)) as Value | undefined) ?? make();
      // Unlike an assignment, this does not throw where the global object is frozen.
      Reflect.defineProperty(globalThis, sharedKey(name), { value });
    }
    return value;
  };
}
