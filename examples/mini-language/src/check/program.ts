import type { Span } from "@darn/errors";
import type { HostFunction } from "./host.js";
import { NOTHING, STRING, type Type } from "./types.js";

// What the checker makes of the syntax trees: names have become numbers, and each operator has become the operation
// for its operands' types.

export type Operation =
  | `${"int" | "float"}${"Add" | "Subtract" | "Multiply" | "Divide" | "Remainder"}`
  | ("negate" | "not" | "join" | "equal" | "unequal" | "less" | "atMost" | "greater" | "atLeast")
  | ("arrayItem" | "arrayLength" | "store" | "push" | "pop" | "character" | "stringLength")
  | ("same" | "truncate" | "parseInt" | "parseFloat" | "sqrt" | "show" | "showFloats");

/** Where a variable lives: among the program's globals, or in the frame of a call. */
export interface Place {
  readonly isGlobal: boolean;
  readonly slot: number;
  readonly name: string;
  readonly type: Type;
}

/** An expression. */
export type Term = { readonly type: Type; readonly span: Span } & (
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  | { readonly kind: "array"; readonly operands: readonly Term[] }
  | { readonly kind: "variable"; readonly place: Place }
  | { readonly kind: "call"; readonly routine: number; readonly operands: readonly Term[] }
  | { readonly kind: "host"; readonly name: string; readonly host: HostFunction; readonly operands: readonly Term[] }
  | { readonly kind: "operation"; readonly operation: Operation; readonly operands: readonly Term[] }
  | { readonly kind: "and" | "or"; readonly left: Term; readonly right: Term }
);

/** A statement. */
export type Action = { readonly span: Span } & (
  | { readonly kind: "define" | "assign"; readonly place: Place; readonly value: Term }
  | { readonly kind: "discard" | "return"; readonly value: Term }
  /** `isResult`: it prints the value of `main`. */
  | { readonly kind: "print"; readonly value: Term; readonly isResult?: boolean }
  | { readonly kind: "if"; readonly branches: readonly Guarded[]; readonly otherwise: readonly Action[] }
  | ({ readonly kind: "while" } & Guarded)
  | { readonly kind: "block"; readonly body: readonly Action[] }
  | { readonly kind: "break" | "continue" }
);

export interface Guarded {
  readonly condition: Term;
  readonly body: readonly Action[];
}

/** A function, or the top-level statements of a file. */
export interface Routine {
  readonly name: string;
  /** They take the first slots. */
  readonly parameters: readonly { readonly name: string; readonly type: Type; readonly isAssigned: boolean }[];
  readonly result: Type;
  readonly slotCount: number;
  readonly body: readonly Action[];
  readonly span: Span;
}

/** A checked program, with all the files that it imports. */
export interface Program {
  /** A call names one by its index. */
  readonly routines: readonly Routine[];
  /** The top-level statements of each file, in the order in which they run. The last ends by calling `main`. */
  readonly scripts: readonly Routine[];
}

/** What a call without a value yields, and what stands for an expression that has an error and so never runs. */
export const noValue = (span: Span, type = NOTHING): Term => ({ kind: "constant", value: 0, type, span });

export function operate(operation: Operation, operands: readonly Term[], type: Type, span: Span): Term {
  return { kind: "operation", operation, operands, type, span };
}

/** The text of a value. Only its type tells `1.0` from `1`. */
export function asText(term: Term): Term {
  return operate(term.type.base === "float" ? "showFloats" : "show", [term], STRING, term.span);
}
