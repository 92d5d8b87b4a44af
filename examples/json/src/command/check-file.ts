import { checkRecords, compactJson, fixInput, type Job, printJson } from "@darn/cli";
import type { Source } from "@darn/errors";
import { type Dialect, dialectOf } from "../dialect.js";
import { type JsonResult, parseJson } from "../index.js";
import { parseRecord } from "../jsonl.js";

/** The options that `darn-json` has besides the shared ones. */
export interface Flags {
  readonly dialect?: Dialect;
  readonly print?: boolean;
  readonly fix?: boolean;
  readonly unsafe?: boolean;
}

/** Checks one input, after mending it if that is asked for, and prints its value if that is. */
export function checkFile(job: Job, path: string, flags: Flags): Promise<void> {
  const dialect = flags.dialect ?? dialectOf(path);
  return dialect === "jsonl" ? checkLines(job, path, flags) : checkDocument(job, path, { ...flags, dialect });
}

function checkLines(job: Job, path: string, { print, fix, unsafe }: Flags): Promise<void> {
  const options = { recovery: job.recovery };
  const show = ({ status, value }: JsonResult): string => (status === "failed" ? "" : `${compactJson(value)}\n`);
  const check = (line: Source): JsonResult => parseRecord(line, options);
  return checkRecords(job, path, { check, show: print ? show : undefined, fix, unsafe });
}

async function checkDocument(job: Job, path: string, { dialect, print, fix, unsafe }: Flags): Promise<void> {
  const check = (source: Source): JsonResult => parseJson(source, { dialect, recovery: job.recovery });
  const input = fix ? await fixInput(job, path, { check, unsafe }) : readAndCheck(job, path, check);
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
