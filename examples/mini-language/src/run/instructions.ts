import type { Span } from "@darn/errors";
import type { Routine, Term } from "../check/program.js";
import type { Implementation } from "./operations.js";
import type { Value } from "./values.js";

/** What the machine can do. The comments say what `argument` is. */
export enum Op {
  /** Pushes `value`. */
  Constant,
  /** A slot. */
  GetLocal,
  SetLocal,
  GetGlobal,
  SetGlobal,
  DefineGlobal,
  /** How many values to take off the stack. */
  Operate,
  Array,
  Host,
  /** The index of the instruction to go to. `And` and `Or` keep the value that they jump on. */
  Jump,
  JumpUnless,
  And,
  Or,
  /** The index of a routine. */
  Call,
  /** These take one value off the stack. */
  Return,
  Print,
  Result,
  Discard,
}

/** All instructions have one shape, which keeps the machine's loop fast. */
export interface Instruction {
  readonly op: Op;
  argument: number;
  readonly value: Value;
  readonly operate: Implementation;
  /** What a run-time error points at. */
  readonly origin: Term | { readonly kind?: undefined; readonly span: Span };
}

export interface Code {
  readonly routine: Routine;
  readonly instructions: readonly Instruction[];
  readonly parameterCount: number;
  readonly slotCount: number;
  /** For each parameter, a slot that holds the argument as it was given. */
  readonly argumentSlots: readonly number[];
}

/** A call under way. */
export interface Frame {
  readonly code: Code;
  /** Where its slots start on the stack. */
  readonly base: number;
  /** The index of the instruction after the one that it is at. */
  next: number;
  readonly caller: Frame | undefined;
}
