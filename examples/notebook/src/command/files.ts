import { existsSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ExitCode, identityOf, type Job } from "@darn/cli";
import { DiagnosticError } from "@darn/errors";
import type { SymbolHook } from "../document/symbols.js";

/** Writes a file whole or not at all. */
export function writeWhole(path: string, text: string): void {
  const target = identityOf(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced.
    if (status && !status.isFile()) writeFileSync(path, text);
    else {
      writeFileSync(draft, text, { flag: "wx", mode: status?.mode });
      renameSync(draft, target);
    }
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const reason = messageOf(error).replace(/^E[A-Z]+: ([^,]*).*/s, "$1");
    throw new DiagnosticError({ severity: "error", code: "io/write", message: `cannot write \`${path}\`: ${reason}` });
  }
}

/** The default export of the module that `--symbols` names. Where there is none, reports why and gives nothing. */
export async function loadSymbols(job: Job, path: string): Promise<SymbolHook | undefined> {
  try {
    if (!existsSync(path)) throw new Error("there is no such file");
    const { default: hook } = await import(pathToFileURL(resolve(path)).href);
    if (typeof hook !== "function") throw new Error("its default export is not a function");
    return (name) => {
      try {
        return hook(name)?.toString();
      } catch (error) {
        throw new DiagnosticError({
          severity: "error",
          message: `\`${path}\` fails on \`:${name}:\`: ${messageOf(error)}`,
        });
      }
    };
  } catch (error) {
    job.fail(
      { severity: "error", code: "io/read", message: `cannot load \`${path}\`: ${messageOf(error)}` },
      ExitCode.unreadable,
    );
    return undefined;
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
