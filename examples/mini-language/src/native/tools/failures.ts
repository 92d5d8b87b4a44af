import { reasonOf } from "@darn/cli";
import { type Diagnostic, DiagnosticError } from "@darn/errors";
import { counted } from "../../catalogue/entry.js";
import { MIN_LLVM_VERSION } from "../../limits.js";
import type { Ending } from "./workspace.js";

/** Each is also the name of the option that says where it is. */
export type ToolName = "llc" | "cc";

const TITLES: Readonly<Record<ToolName, string>> = { llc: "LLVM's `llc`", cc: "a C compiler" };

const INSTALLING: Readonly<Record<ToolName, string>> = {
  llc: `install LLVM ${MIN_LLVM_VERSION} or later, as with \`apt install llvm\` or \`dnf install llvm\``,
  cc: "install GCC or Clang with the C library's headers, as with `apt install gcc libc6-dev` or `dnf install gcc`",
};

/** Of a tool's output, a diagnostic shows only the start: that is where the first mistake is. */
const MAX_OUTPUT_LINES = 40;
const MAX_OUTPUT_LINE_LENGTH = 500;

function problem(tool: ToolName, code: string, message: string, details: Partial<Diagnostic>): DiagnosticError {
  const help = [INSTALLING[tool], `to use one that is installed elsewhere, give \`--${tool} PATH\``];
  return new DiagnosticError({ severity: "error", code: `tool/${code}`, message, help, ...details });
}

export function notOnPath(tool: ToolName, names: readonly string[]): DiagnosticError {
  const listed = names.map((name) => `\`${name}\``).join(", ");
  const notes = [`no folder on PATH has ${listed}, with or without a version as in \`${names.at(-1)}-19\``];
  return problem(tool, "missing", `cannot find ${TITLES[tool]}`, { notes });
}

export function tooOld(command: string, version: number): DiagnosticError {
  return problem("llc", "too-old", `\`${command}\` is of LLVM ${version}, which is too old`, {});
}

/** `task` follows "failed to". What the tool itself said is the cause. */
export function failure(tool: ToolName, command: string, task: string, ending: Ending): DiagnosticError {
  if (ending.error) {
    const causes: Diagnostic[] = [{ severity: "error", message: reasonOf(ending.error) }];
    return problem(tool, "missing", `cannot start \`${command}\` as ${TITLES[tool]}`, { causes });
  }
  return problem(tool, "failed", `\`${command}\` failed to ${task}: ${howItEnded(ending)}`, causeOf(ending));
}

export function howItEnded({ status, signal }: Ending): string {
  if (signal) return `it was ended by ${signal}`;
  return status === 0 ? "it wrote no file" : `it exited with ${status}`;
}

export function causeOf({ output }: Ending): Pick<Diagnostic, "causes"> {
  if (output.trim() === "") return {};
  const lines = output.trimEnd().split("\n");
  const shown = lines
    .slice(0, MAX_OUTPUT_LINES)
    .map((line) => (line.length > MAX_OUTPUT_LINE_LENGTH ? `${line.slice(0, MAX_OUTPUT_LINE_LENGTH)}...` : line));
  if (lines.length > shown.length) shown.push(`... ${counted(lines.length - shown.length, "more line")}`);
  return { causes: [{ severity: "error", message: shown.join("\n") }] };
}
