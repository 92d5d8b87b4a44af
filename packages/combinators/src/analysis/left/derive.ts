/** How the analysis made a function. */
export interface Derivation {
  readonly factory: (...parts: never[]) => unknown;
  readonly parts: readonly unknown[];
}

const derivations = new WeakMap<object, Derivation>();

/**
 * Calls `factory`, which is an export of growth.ts, and notes how. A closure cannot be written into a file, but this call
 * can. So any function that the analysis puts into a node must be made here, or be an export of growth.ts itself.
 */
export function derive<Parts extends unknown[], Made extends object>(
  factory: (...parts: Parts) => Made,
  ...parts: Parts
): Made {
  const made = factory(...parts);
  derivations.set(made, { factory: factory as never, parts });
  return made;
}

export const derivationOf = (made: object): Derivation | undefined => derivations.get(made);
