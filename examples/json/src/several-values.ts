import { type ParseOptions, repeat } from "@darn/combinators";
import { type Diagnostic, type Edit, type ErrorTree, report, type Source, type Span, walk } from "@darn/errors";
import { json } from "./grammar.js";
import type { JsonResult } from "./result.js";

const records = repeat(
  json.map((value, span) => ({ value, span })),
  { min: 2 },
);

/** Whether the first error is an object or array after a whole value. */
export function hasSecondValue([first]: ErrorTree): boolean {
  const leaf = first && [...walk([first])].at(-1)?.node;
  if (leaf?.kind !== "expected" || leaf.found.kind !== "token") return false;
  return /^[[{]$/.test(leaf.found.text) && leaf.expected.every(({ kind }) => kind === "end");
}

/** Reads a text as one value after another, which is one mistake. Gives nothing if that is not what it is. */
export function asSeveralValues(input: string | Source, options?: ParseOptions): JsonResult | undefined {
  const { value, errors } = records.parse(input, options);
  const spans = value?.map(({ span }) => span) ?? [];
  const [first, second] = spans;
  if (!value || !first || !second) return undefined;
  const text = typeof input === "string" ? input : input.text;
  const breaks = (start: number, end: number): boolean => /[\r\n]/.test(text.slice(start, end));
  const isLines = breaks(first.end, second.start) && !spans.some(({ start, end }) => breaks(start, end));
  const insert = (span: Span, offset: number, mark: string): Edit => ({
    span: { ...span, start: offset, end: offset },
    text: mark,
  });
  const ends = spans.map((span, index) => insert(span, span.end, index < spans.length - 1 ? "," : "]"));
  const diagnostic: Diagnostic = {
    severity: "error",
    code: "json/several-values",
    message: isLines ? "this is JSON Lines, and a JSON text has only one value" : "a JSON text has only one value",
    labels: [
      { span: { ...second, end: second.start + 1 }, message: "a second value starts here", primary: true },
      { span: { ...first, start: first.end - 1 }, message: "the first ends here" },
    ],
    ...(isLines && { help: ["to read it as it is, give `--dialect jsonl`, or name the file `.jsonl`"] }),
    fixes: [
      {
        message: "put the values in an array",
        edits: [insert(first, first.start, "["), ...ends],
        applicability: "maybe",
      },
    ],
  };
  const values = value.map((record) => record.value);
  return options?.recovery === "none"
    ? { status: "failed", diagnostics: [diagnostic] }
    : { status: "recovered", value: values, diagnostics: [diagnostic, ...report(errors)] };
}
