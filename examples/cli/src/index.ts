export { ExitCode } from "./exit-code.js";
export { type FixOptions, fixInput } from "./fix/fix-input.js";
export { stdout } from "./io/output.js";
export { distinctInputs, identityOf } from "./io/paths.js";
export { type Reading, readSource, STANDARD_INPUT } from "./io/read.js";
export type { Job, JobSettings } from "./job.js";
export { compactJson, printJson } from "./json-printer.js";
export { createProgram, runJob, runProgram } from "./program.js";
export { checkRecords } from "./records/check-records.js";
