import type { Op, OpOf } from "../analysis/op.js";
import type { Traits } from "./traits.js";
import type { Code, Unit } from "./unit.js";

/** What the code for each kind of op is made with. */
export interface Coder {
  readonly unit: Unit;
  readonly traits: Traits;
  code(op: Op): Code;
  /** Makes `op`, which is a copy, stand for `code`, or for its own code in line. */
  inline(op: Op, code?: Code): Op;
  /** Runs `code`, which matches `op`, then goes back to where it began, unless it jumps out. */
  attempt(op: Op, code: Code, how?: "restore" | "rewind"): Code;
  /** Runs `code`, which matches `op`, then gives `use` the variable that holds the start of its span. */
  spanned(op: Op, code: Code, use: (start: string) => Code): Code;
  /** Runs `code`, which matches `op`, and forgets the stretches inside it, since a callback is about to see them. */
  spending(op: Op, code: Code): Code;
  /** Matches `op`, and leaves the parse to the machine if that raises a finding. */
  withoutFindings(op: Op): Code;
  /** The code for the items of a sequence, and the variables that it declares for the values that are kept. */
  items(op: OpOf<"seq">): [Code, string[]];
}
