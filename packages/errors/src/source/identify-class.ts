/**
 * Lets `instanceof type` also take the instances of that class in another copy of this package, since a program can load
 * both the ES build and the CommonJS one. Returns `id`, which the class must keep as its static `classId`.
 *
 * Mark the call as pure, so that a bundler can drop a class that is not used.
 */
export function identifyClass(type: object, id: string): string {
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      // A subclass inherits this method, but has no counterpart in the other copy.
      if (this !== type || typeof value !== "object" || value === null) return false;
      return Object.getPrototypeOf(value)?.constructor?.classId === id;
    },
  });
  return id;
}
