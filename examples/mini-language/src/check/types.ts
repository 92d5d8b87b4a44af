import type { BASE_TYPES } from "../syntax/type-names.js";

/**
 * A base type inside `depth` arrays: `[[int]]` has depth 2. What recovery made up, and what has had its error, is
 * `unknown`, which fits everywhere, so that one mistake never causes another.
 */
export interface Type {
  readonly base: (typeof BASE_TYPES)[number] | "nothing" | "unknown";
  readonly depth: number;
}

export const INT: Type = { base: "int", depth: 0 };
export const FLOAT: Type = { base: "float", depth: 0 };
export const BOOL: Type = { base: "bool", depth: 0 };
export const STRING: Type = { base: "string", depth: 0 };
export const NOTHING: Type = { base: "nothing", depth: 0 };
export const UNKNOWN: Type = { base: "unknown", depth: 0 };

export const isUnknown = (type: Type): boolean => type.base === "unknown";

export const arrayOf = (item: Type): Type => (isUnknown(item) ? item : { base: item.base, depth: item.depth + 1 });

/** The type of an array's items; `unknown` for anything else. */
export const itemOf = ({ base, depth }: Type): Type => (depth > 0 ? { base, depth: depth - 1 } : UNKNOWN);

export function fits(found: Type, expected: Type): boolean {
  return isUnknown(found) || isUnknown(expected) || (found.base === expected.base && found.depth === expected.depth);
}

/** The base type, or "array". */
export type Shape = Type["base"] | "array";

export const shapeOf = ({ base, depth }: Type): Shape => (depth > 0 ? "array" : base);

export const spell = ({ base, depth }: Type): string => "[".repeat(depth) + base + "]".repeat(depth);

/** A type as a message names it. */
export const describe = (type: Type): string => (type.base === "nothing" ? "no value" : `\`${spell(type)}\``);
