import type { Diagnostic } from "@darn/errors";

/** A run-time error on its way to the machine, which knows where it happened. It never leaves `run`. */
export class Fault {
  readonly diagnostic: Diagnostic;
  /** What to say of the expression. */
  readonly label: string;

  constructor(diagnostic: Diagnostic, label: string) {
    this.diagnostic = diagnostic;
    this.label = label;
  }
}
