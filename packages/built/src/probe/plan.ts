import type { Thrown } from "./origins.js";

/** What the text of a module shows of the parsers that it does not export. */
export interface Clues {
  /** The name of an export that the build has added, with a getter for each variable of the module. */
  readonly locals: string;
  /** The variables, and the properties of them, whose `parse` methods are used. A path is empty for any other expression. */
  readonly receivers: readonly (readonly string[])[];
}

/** Why a built parser is given more than the least. */
export type Need =
  /** The analysis. `origin` is the stack where the `.chain` was made. */
  | { readonly kind: "chain"; readonly origin: string | undefined }
  | { readonly kind: "unknown-parser"; readonly name: string | undefined }
  | { readonly kind: "factory"; readonly name: string }
  | { readonly kind: "parse-at-load" }
  /** Repair, from the start. */
  | { readonly kind: "mistake-at-load" }
  | { readonly kind: "too-nested" }
  /** The counted matcher. */
  | { readonly kind: "hazard"; readonly pattern: string };

/** All that a build must know of a module, as plain data. What is code in it is JavaScript expressions. */
export interface Plan {
  readonly exports: readonly string[];
  /** From the exports to each parser that has code, and then to each that a `.chain` is likely to go on with. */
  readonly paths: readonly (readonly string[])[];
  readonly needs: readonly Need[];
  readonly hasAnalysis: boolean;
  /** Some `.skipping` has `lineBreaksIn`. */
  readonly hasBrackets: boolean;
  readonly needsRepair: boolean;
  /** The arguments of `install`, after the first. */
  readonly code: string | undefined;
  /** The arguments of each `precompiled.set`. */
  readonly repairCode: readonly string[];
  /** The fields of the interpreter's table. Nothing, where it needs them all. */
  readonly handlers: readonly string[] | undefined;
  /** The entries for `matchersIn`. */
  readonly standIns: readonly string[];
}

export type Examined = { readonly plan: Plan } | { readonly thrown: Thrown };
