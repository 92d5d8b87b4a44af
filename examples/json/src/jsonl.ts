import type { ParseOptions } from "@darn/combinators";
import { type Diagnostic, type Edit, type ReportOptions, Source, type Span } from "@darn/errors";
import { json } from "./grammar.js";
import { type JsonResult, resultOf } from "./result.js";
import { secondRecordIn } from "./second-record.js";
import type { Json } from "./values.js";

const IN_A_LINE: ReportOptions = { wording: { endOfInput: () => "end of line" } };

/** Such a line is the edge of a value that is spread over several. */
const ONLY_PUNCTUATION = /^[\s[\]{},:]*$/;

/** After one of these, the record may well go on in the next line. */
const OPEN_ENDED = /[[{,:]$/;

/** Parses JSON Lines to an array of the records. A blank line gives none, and neither does one whose parse fails. */
export function parseJsonl(input: string | Source, { range, ...options }: ParseOptions = {}): JsonResult {
  const { text, name } = typeof input === "string" ? new Source(input) : input;
  const records: Json[] = [];
  const diagnostics: Diagnostic[] = [];
  let status: "ok" | "recovered" = "ok";
  for (const { start, end } of linesIn(text, range ?? { start: 0, end: text.length })) {
    // Given a range of the whole text instead, each repair would take time for all that comes before.
    const record = parseRecord(new Source(text.slice(start, end), { name }), options);
    for (const diagnostic of record.diagnostics) diagnostics.push(shifted(diagnostic, start));
    if (record.status !== "failed") records.push(record.value);
    else if (options.recovery === "none") return { status: "failed", diagnostics };
    if (record.status !== "ok") status = "recovered";
  }
  return { status, value: records, diagnostics };
}

/** Parses one line, without its end. Where a fix could join or split records, none is offered. */
export function parseRecord(line: Source, options: ParseOptions): JsonResult {
  const result = resultOf(json.parse(line, options), IN_A_LINE);
  if (result.status === "ok") return result;
  const second = secondRecordIn(line.text);
  if (second !== undefined) return { status: "failed", diagnostics: [severalRecords(line, second)] };
  if (!isFragment(line.text, result.diagnostics)) return result;
  return { ...result, diagnostics: result.diagnostics.map(({ fixes: _, ...rest }) => rest) };
}

function severalRecords({ text, name }: Source, start: number): Diagnostic {
  const span = { start, end: text.length, ...(name === undefined ? {} : { source: name }) };
  return {
    severity: "error",
    code: "json/several-records",
    message: "this line has more than one record",
    labels: [{ span, message: "another record starts here" }],
    help: ["put each record on a line of its own"],
  };
}

/** Whether a line looks like one part of a value, which its fixes would turn into a record of its own. */
function isFragment(line: string, diagnostics: readonly Diagnostic[]): boolean {
  const content = line.trimEnd();
  const closesLine = ({ span, text }: Edit): boolean => span.end >= content.length && /[\]}]/.test(text);
  if (ONLY_PUNCTUATION.test(content)) return true;
  if (!OPEN_ENDED.test(content)) return false;
  // The comma after an indented item is no slip, and removing it would break the value around it.
  return /^\s/.test(content) || diagnostics.some(({ fixes }) => fixes?.[0]?.edits.some(closesLine));
}

function shifted(diagnostic: Diagnostic, distance: number): Diagnostic {
  const shift = <Part extends { readonly span: Span }>(part: Part): Part => ({
    ...part,
    span: { ...part.span, start: part.span.start + distance, end: part.span.end + distance },
  });
  const { labels, fixes } = diagnostic;
  return {
    ...diagnostic,
    ...(labels && { labels: labels.map(shift) }),
    ...(fixes && { fixes: fixes.map((fix) => ({ ...fix, edits: fix.edits.map(shift) })) }),
  };
}

/** The lines that are not blank, without their ends. A lone CR ends lines only in a text that has no LF. */
function* linesIn(text: string, { start, end }: Span): Generator<Span> {
  const part = text.slice(start, end);
  for (const { 0: line, index } of part.matchAll(part.includes("\n") ? /[^\n]+/g : /[^\r]+/g)) {
    const length = line.length - (line.endsWith("\r") ? 1 : 0);
    if (/[^ \t\r]/.test(line)) yield { start: start + index, end: start + index + length };
  }
}
