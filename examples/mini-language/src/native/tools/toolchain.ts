import { accessSync, constants, readdirSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { DiagnosticError } from "@darn/errors";
import { MIN_LLVM_VERSION } from "../../limits.js";
import { failure, notOnPath, tooOld } from "./failures.js";
import { flagsFor, type TargetFlags } from "./target.js";
import type { Workspace } from "./workspace.js";

/** The tools that the user has named: each a path, or a name to look for on PATH. */
export interface ToolOptions {
  readonly llc?: string | undefined;
  readonly cc?: string | undefined;
}

export interface Toolchain {
  readonly llc: string;
  /** Absent if `llc` does not say, as a wrapper may not. It is then taken to be recent. */
  readonly llvmVersion: number | undefined;
  readonly cc: string;
  /** Those for the processor that `llc` compiles for. */
  readonly flags: TargetFlags;
}

const LLC_NAMES: readonly string[] = ["llc"];
const CC_NAMES: readonly string[] = ["cc", "gcc", "clang"];

/** Finds `llc` and a C compiler. Throws a `DiagnosticError` that names all that is missing. */
export async function findToolchain(options: ToolOptions, workspace: Workspace): Promise<Toolchain> {
  const llcs = options.llc === undefined ? onPath(LLC_NAMES) : [options.llc];
  const llvm = await firstUsable(llcs, workspace);
  const cc = options.cc ?? onPath(CC_NAMES)[0] ?? notOnPath("cc", CC_NAMES);
  if (!(llvm instanceof DiagnosticError || cc instanceof DiagnosticError)) return { ...llvm, cc };
  throw new DiagnosticError([llvm, cc].flatMap((found) => (found instanceof DiagnosticError ? found.diagnostics : [])));
}

/** The first that is recent enough, or what is wrong. One that is broken is not passed over: its user should know. */
async function firstUsable(
  commands: readonly string[],
  workspace: Workspace,
): Promise<Omit<Toolchain, "cc"> | DiagnosticError> {
  let problem: DiagnosticError | undefined;
  for (const llc of commands) {
    const ending = await workspace.runTool(llc, ["--version"]);
    const llvmVersion = Number(/LLVM version (\d+)/.exec(ending.output)?.[1]) || undefined;
    if (ending.status !== 0) return failure("llc", llc, "tell its version", ending);
    const flags = flagsFor(/Default target: (\S+)/.exec(ending.output)?.[1]);
    if (!llvmVersion || llvmVersion >= MIN_LLVM_VERSION) return { llc, llvmVersion, flags };
    problem ??= tooOld(llc, llvmVersion);
  }
  return problem ?? notOnPath("llc", LLC_NAMES);
}

/** The programs of these names: first the plain ones, then those such as `llc-19` or `llc19`, the newest first. */
function onPath(names: readonly string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  const plain = names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
  const listings = folders.map((folder) => ({ folder, files: filesIn(folder) }));
  const versioned = names.flatMap((name) => {
    const pattern = new RegExp(`^${name}-?(\\d+)(?:\\.\\d+)*$`);
    return listings
      .flatMap(({ folder, files }) =>
        files.filter((file) => pattern.test(file)).map((file) => ({ folder, file, version: pattern.exec(file)?.[1] })),
      )
      .sort((a, b) => Number(b.version) - Number(a.version))
      .map(({ folder, file }) => resolve(folder, file));
  });
  return [...plain, ...versioned].filter(isProgram);
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
