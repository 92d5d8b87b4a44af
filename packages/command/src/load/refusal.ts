import { realpathSync } from "node:fs";
import { ExitCode, readSource } from "@darn/cli";
import { type Diagnostic, DiagnosticError, type Source } from "@darn/errors";

/** Diagnostics, with the files that they point into. */
export interface Remarks {
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: readonly Source[];
}

/** Why a grammar cannot be used. The command reports it, and a bundler prints its message. */
export class Refusal extends DiagnosticError {
  readonly sources: readonly Source[];
  readonly exitCode: ExitCode;

  constructor({ diagnostics, sources }: Remarks, exitCode: ExitCode = ExitCode.invalidInput) {
    super(diagnostics, sources[0] ? { source: sources[0] } : {});
    this.sources = sources;
    this.exitCode = exitCode;
    // A bundler prints the stack, and Darn's own frames say nothing about the grammar.
    this.stack = [this.message, ...diagnostics.flatMap(({ help = [] }) => help)].join("\n");
  }
}

/** A refusal that points at no place. */
export const refusal = (code: string, message: string, help: string, exitCode: ExitCode): Refusal =>
  new Refusal({ diagnostics: [{ severity: "error", code, message, help: [help] }], sources: [] }, exitCode);

/** The absolute path of a grammar. Throws unless it is a file of text. */
export function readablePath(path: string): string {
  const reading = readSource(path === "-" ? "./-" : path);
  if (reading.status === "unreadable")
    throw new Refusal({ diagnostics: [reading.diagnostic], sources: [] }, ExitCode.unreadable);
  if (reading.status === "undecodable")
    throw new Refusal({ diagnostics: reading.diagnostics, sources: [reading.source] });
  return realpathSync(path);
}
