import type { Diagnostic } from "@darn/errors";
import { ioFailure, reasonOf } from "./system.js";

const USE_A_PIPE = "give the file on standard input to get the mended text on standard output";

/** A reason not to write a file, with a remedy of its own. The message can follow a colon. */
export class Refusal extends Error {
  readonly help: string;

  constructor(reason: string, help: string) {
    super(reason);
    this.help = help;
  }
}

/** The diagnostic for whatever was thrown in writing the file at `path`. */
export function writeFailure(path: string, error: unknown): Diagnostic {
  return ioFailure("write", `\`${path}\``, reasonOf(error), error instanceof Refusal ? error.help : USE_A_PIPE);
}
