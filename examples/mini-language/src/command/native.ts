import { ExitCode, type Job, STANDARD_INPUT, stdout } from "@darn/cli";
import { type Checked, emitIr } from "../index.js";
import { execute } from "../native/tools/execute.js";
import { checkDestination, install } from "../native/tools/install.js";
import { buildExecutable } from "../native/tools/stages.js";
import { findToolchain, type ToolOptions } from "../native/tools/toolchain.js";
import { inWorkspace, type Workspace } from "../native/tools/workspace.js";
import { type Flags, readAndCheck } from "./actions.js";

type NativeFlags = Flags & ToolOptions;

type BuildFlags = NativeFlags & { readonly output: string };

export function printIr(job: Job, path: string, flags: Flags): void {
  const checked = readAndCheck(job, path, flags);
  if (checked?.program) stdout.write(emitIr(checked, flags));
}

export async function buildFile(job: Job, path: string, flags: BuildFlags): Promise<void> {
  const checked = readAndCheck(job, path, flags);
  if (!checked?.program) return;
  const inputs = [path === STANDARD_INPUT ? 0 : path, ...checked.sources.slice(1).flatMap(({ name }) => name ?? [])];
  checkDestination(flags.output, inputs);
  await withExecutable(checked, flags, async (executable) => install(executable, flags.output));
}

export async function runNatively(job: Job, path: string, flags: NativeFlags): Promise<void> {
  const checked = readAndCheck(job, path, flags);
  if (!checked?.program) return;
  job.report(await withExecutable(checked, flags, execute), checked.sources, ExitCode.runtime);
}

/** Builds a program in a temporary folder, which lasts for as long as `use` takes. */
function withExecutable<Result>(
  checked: Checked,
  flags: NativeFlags,
  use: (executable: string, workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const ir = emitIr(checked, flags);
  return inWorkspace(async (workspace) => {
    const tools = await findToolchain(flags, workspace);
    return use(await buildExecutable(ir, { tools, workspace }), workspace);
  });
}
