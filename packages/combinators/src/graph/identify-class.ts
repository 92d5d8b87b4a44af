/** The same as `identifyClass` in the errors package, which explains it and does not export it. */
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
