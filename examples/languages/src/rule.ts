import type { Parser } from "@darn/combinators";

/** These grammars yield nested arrays, which are compared and never read. */
export type Rule = Parser<unknown>;

/** An operator with its operands, and without its span. */
export const node = (...parts: unknown[]): unknown => parts.slice(0, -1);
