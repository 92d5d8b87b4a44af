import { fixInput, type Job, printJson } from "@darn/cli";
import type { Source } from "@darn/errors";
import { type JsonResult, parseJson } from "../index.js";

/** The options that `darn-json` has besides the shared ones. */
export interface Flags {
  readonly print?: boolean;
  readonly fix?: boolean;
  readonly unsafe?: boolean;
}

/** Checks one input, after mending it if that is asked for, and prints its value if that is. */
export function checkFile(job: Job, path: string, { print, fix, unsafe }: Flags): void {
  const check = (source: Source): JsonResult => parseJson(source, { recovery: job.recovery });
  const input = fix ? fixInput(job, path, { check, unsafe }) : readAndCheck(job, path, check);
  if (!input) return;
  job.report(input.result.diagnostics, [input.source]);
  if (print && input.result.status !== "failed") printJson(input.result.value);
}

function readAndCheck(
  job: Job,
  path: string,
  check: (source: Source) => JsonResult,
): { source: Source; result: JsonResult } | undefined {
  const source = job.read(path);
  return source && { source, result: check(source) };
}
