import type { Node } from "@darn/combinators/internal";
import { hashOf } from "./hash.js";

/** All that some grammars are made of. */
export interface Survey {
  /** Each node, callback, pattern and value once, in an order that depends on the grammars alone. */
  readonly parts: unknown[];
  /** It changes with anything that generated code takes for granted. */
  readonly fingerprint: number;
}

/** A node, or an object or array of the library's that a node holds. */
type Holder = Readonly<Record<string, unknown>>;

/**
 * Walks the graph, at build time and again before the first parse. Generated code names a closure by its index among the
 * parts, so none is ever written out. The walk knows no kind of node: a new field counts with no change here.
 */
export function survey(roots: readonly Node[]): Survey {
  // The compiler has code of its own for these callbacks, so it matters where they stand.
  const parts: unknown[] = [Number, Number.parseFloat, Object.fromEntries];
  const indexes = new Map(parts.map((part, index) => [part, index]));
  const holders = [roots as unknown as Holder];
  let fingerprint = 1;
  // This runs once, before V8 has optimised anything, so it does as little for each field as it can.
  for (const holder of holders) {
    const fields = Object.values(holder);
    // The tag of a `node` can have any `kind`, so a `lazy` is known by its function.
    if (typeof holder.get === "function") fields.push(holder.get());
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      let index = indexes.get(field);
      if (index === undefined) {
        index = parts.push(field) - 1;
        indexes.set(field, index);
        if (Object(field) !== field || field instanceof RegExp)
          fingerprint = hashOf(String(field), fingerprint + (typeof field).charCodeAt(2));
        else if (typeof field === "object" && !isAuthors(field, holder)) holders.push(field as Holder);
      }
      fingerprint = Math.imul(fingerprint ^ (fingerprint >>> 15) ^ index, 0x5bd1e995) + at;
    }
  }
  return { parts, fingerprint };
}

/** Generated code passes such a value on, and never looks into it. */
const isAuthors = (field: unknown, holder: Holder): boolean =>
  field === holder.value || field === holder.fallback || field === holder.explanation || field === holder.strategy;
