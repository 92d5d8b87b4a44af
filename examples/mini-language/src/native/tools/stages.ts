import { statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { MAX_OPTIMISED_FUNCTION_LENGTH } from "../../limits.js";
import { failure, type ToolName } from "./failures.js";
import { unwritable } from "./install.js";
import type { Toolchain } from "./toolchain.js";
import type { Workspace } from "./workspace.js";

// The stages that need a tool. Each gives the path of the file that it has made in the workspace, or throws a
// `DiagnosticError`.

const RUNTIME = new URL("../../../runtime/", import.meta.url);

/** The tools, and the folder that they work in. */
export interface Build {
  readonly tools: Toolchain;
  readonly workspace: Workspace;
}

/** LLVM IR to an executable. The run-time library is compiled meanwhile. */
export async function buildExecutable(ir: string, build: Build): Promise<string> {
  return link(await Promise.all([compileIr(ir, build), compileRuntime(build)]), build);
}

/** LLVM IR to an object file. */
export function compileIr(ir: string, build: Build, name = "program"): Promise<string> {
  const input = build.workspace.path(`${name}.ll`);
  try {
    writeFileSync(input, ir);
  } catch (error) {
    return Promise.reject(unwritable(input, error));
  }
  // From 15 on `ptr` needs no option, and recent versions refuse this one.
  const pointers = build.tools.llvmVersion === 14 ? ["-opaque-pointers"] : [];
  const args = [
    ...pointers,
    ...build.tools.flags.llc,
    hasHugeFunction(ir) ? "-O0" : "-O2",
    "-filetype=obj",
    "-relocation-model=pic",
    input,
  ];
  return make(build, "llc", "compile the program", args, `${name}.o`);
}

function hasHugeFunction(ir: string): boolean {
  // Nothing else starts a line so: a line break in a string or a name is escaped.
  return ir.split("\ndefine ").some((rest) => rest.indexOf("\n}\n") > MAX_OPTIMISED_FUNCTION_LENGTH);
}

/** The run-time library to an object file. Its numbers round as JavaScript's do only if no two operations are fused. */
export function compileRuntime(build: Build): Promise<string> {
  const source = fileURLToPath(new URL("runtime.c", RUNTIME));
  const args = ["-std=c11", "-O2", "-ffp-contract=off", ...build.tools.flags.cc, "-pthread", "-c", source];
  return make(build, "cc", "compile the run-time library", args, "runtime.o");
}

/** Object files to an executable. */
export function link(objects: readonly string[], build: Build, name = "program"): Promise<string> {
  return make(build, "cc", "link the program", [...objects, "-pthread", "-lm"], name);
}

async function make(
  { tools, workspace }: Build,
  tool: ToolName,
  task: string,
  args: readonly string[],
  name: string,
): Promise<string> {
  const output = workspace.path(name);
  const ending = await workspace.runTool(tools[tool], [...args, "-o", output]);
  if (ending.status === 0 && statSync(output, { throwIfNoEntry: false })?.size) return output;
  throw failure(tool, tools[tool], task, ending);
}
