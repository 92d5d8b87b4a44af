import { checkInput, checkRecords, compactJson, type Job, printJson } from "@darn/cli";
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
  const result = await checkInput(job, path, check, { fix, unsafe });
  if (print && result && result.status !== "failed") printJson(result.value);
}
