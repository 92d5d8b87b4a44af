import { ExitCode, type FixOptions, fixInput, type Job, printJson, stdout } from "@darn/cli";
import { tokenize } from "@darn/combinators";
import type { Source } from "@darn/errors";
import { type Checked, check, grammar, type Parsed, type ParseOptions, parse, run } from "../index.js";
import { importReader } from "./imports.js";

/** The options that `mini` has besides the shared ones. */
export interface Flags {
  readonly maxDepth: number;
  readonly maxSteps?: number;
  readonly unsafe?: boolean;
}

export function parseOptions(job: Job, { maxDepth }: Flags): ParseOptions {
  return { recovery: job.recovery, maxDepth };
}

/** Checks a program, and prints its diagnostics before whatever is done with it. */
export function readAndCheck(job: Job, path: string, flags: Flags): Checked | undefined {
  const source = job.read(path);
  if (!source) return undefined;
  const checked = check(source, { ...parseOptions(job, flags), readFile: importReader([path]) });
  job.report(checked.diagnostics, checked.sources);
  job.flush();
  return checked;
}

export function runFile(job: Job, path: string, flags: Flags): void {
  const checked = readAndCheck(job, path, flags);
  if (!checked) return;
  const { diagnostics } = run(checked, { maxSteps: flags.maxSteps, print: (line) => stdout.write(`${line}\n`) });
  job.report(diagnostics, checked.sources, ExitCode.runtime);
}

export function checkFiles(job: Job, paths: readonly string[], flags: Flags): void {
  const options = { ...parseOptions(job, flags), readFile: importReader(paths) };
  const reported = new Set<string>();
  for (const path of paths) {
    const source = job.read(path);
    if (source) reportOnce(job, check(source, options), reported);
  }
}

/** Mends the files that are named, and not those that they import. */
export async function fixFiles(job: Job, paths: readonly string[], flags: Flags): Promise<void> {
  const options = { ...parseOptions(job, flags), readFile: importReader(paths) };
  const fixing: FixOptions<Checked> = {
    check: (source) => check(source, options),
    checkSyntax: (source) => parse(source, options),
    unsafe: flags.unsafe,
  };
  const mended: Source[] = [];
  for (const path of paths) {
    const input = await fixInput(job, path, fixing);
    if (input) mended.push(input.source);
  }
  // Mending one file can change what is wrong with another that imports it, so all are checked at the end.
  const reported = new Set<string>();
  for (const source of mended) reportOnce(job, check(source, options), reported);
}

/** A file that several others import is checked with each of them, but reported only with the first. */
function reportOnce(job: Job, { diagnostics, sources }: Checked, reported: Set<string>): void {
  const fresh = diagnostics.filter(({ labels }) => !reported.has(labels?.[0]?.span.source ?? ""));
  job.report(fresh, sources);
  for (const { name } of sources) reported.add(name ?? "");
}

export function printTokens(job: Job, path: string, flags: Flags): void {
  const input = readAndParse(job, path, flags);
  if (input) printJson(tokenize(grammar, input.source.text, parseOptions(job, flags)));
}

export function printTree(job: Job, path: string, flags: Flags): void {
  const tree = readAndParse(job, path, flags)?.parsed.tree;
  if (tree) printJson(tree);
}

function readAndParse(job: Job, path: string, flags: Flags): { source: Source; parsed: Parsed } | undefined {
  const source = job.read(path);
  if (!source) return undefined;
  // The bare text, so that the file's name does not stand in every span.
  const parsed = parse(source.text, parseOptions(job, flags));
  job.report(parsed.diagnostics, [source]);
  return { source, parsed };
}
