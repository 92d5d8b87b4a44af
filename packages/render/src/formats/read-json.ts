import {
  type Diagnostic,
  DiagnosticError,
  type Edit,
  type Fix,
  type Footer,
  type Label,
  type Origin,
  type Run,
  type Severity,
  type Snippet,
  type Span,
  type Text,
} from "@darn/errors";
import { MAX_NESTING } from "../resolve/entries.js";
import { safeLine } from "../text/safe.js";
import { JSON_VERSION } from "./json.js";

type Reader<Value> = (value: unknown, path: string) => Value;

/**
 * Reads what the `json` format wrote, in this or any earlier release. Fields that it does not know are dropped.
 *
 * @throws DiagnosticError that names the first field at fault.
 * @example fromJson(render(diagnostics, source, { format: "json" })) // equal to diagnostics
 */
export function fromJson(json: string): Diagnostic[] {
  const read = record<{ version: number; diagnostics: Diagnostic[] }>({ version, diagnostics: list(diagnostic(0)) });
  return read(parse(json), "$").diagnostics;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (cause) {
    return fail(`not JSON: ${safeLine(cause instanceof Error ? cause.message : String(cause), "ascii")}`);
  }
}

function fail(problem: string): never {
  const message = `cannot read diagnostics: ${problem}`;
  throw new DiagnosticError({ severity: "error", code: "unreadable-diagnostics", message });
}

const string: Reader<string> = (value, path) => (typeof value === "string" ? value : fail(`${path} must be a string`));
const number: Reader<number> = (value, path) => (typeof value === "number" ? value : fail(`${path} must be a number`));
const boolean: Reader<boolean> = (value, path) =>
  typeof value === "boolean" ? value : fail(`${path} must be true or false`);

const version: Reader<number> = (value, path) => {
  const found = number(value, path);
  return found === JSON_VERSION ? found : fail(`they are in version ${found}, and this release reads ${JSON_VERSION}`);
};

function oneOf<const Word extends string>(...words: Word[]): Reader<Word> {
  return (value, path) => words.find((word) => word === value) ?? fail(`${path} must be one of ${words.join(", ")}`);
}

function optional<Value>(read: Reader<Value>): Reader<Value | undefined> {
  return (value, path) => (value === undefined || value === null ? undefined : read(value, path));
}

function list<Item>(read: Reader<Item>): Reader<Item[]> {
  return (value, path) =>
    Array.isArray(value)
      ? value.map((item, index) => read(item, `${path}[${index}]`))
      : fail(`${path} must be an array`);
}

function record<Shape>(fields: { [Key in keyof Required<Shape>]: Reader<Shape[Key]> }): Reader<Shape> {
  return (value, path) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return fail(`${path} must be an object`);
    const read = Object.entries<Reader<unknown>>(fields).map(([key, field]) => [
      key,
      field(Reflect.get(value, key), `${path}.${key}`),
    ]);
    return Object.fromEntries(read.filter(([, field]) => field !== undefined)) as Shape;
  };
}

const run = record<Run>({ text: string, style: optional(string) });
const runs = list((value, path) => (typeof value === "string" ? value : run(value, path)));
const text: Reader<Text> = (value, path) => (Array.isArray(value) ? runs(value, path) : string(value, path));
const span = record<Span>({ start: number, end: number, source: optional(string) });
const label = record<Label>({
  span,
  message: optional(text),
  primary: optional(boolean),
  note: optional(text),
  optional: optional(boolean),
});
const severity = oneOf<Severity>("bug", "error", "warning", "note", "help");
const origin = record<Origin>({ source: string, line: optional(number), column: optional(number) });
const footer = record<Footer>({ severity, severityName: optional(string), message: text });

const fix = record<Fix>({
  message: text,
  edits: list(record<Edit>({ span, text: string })),
  applicability: oneOf("safe", "maybe", "placeholder"),
});

function diagnostic(depth: number): Reader<Diagnostic> {
  const nested: Reader<Diagnostic> = (value, path) =>
    depth < MAX_NESTING ? diagnostic(depth + 1)(value, path) : fail(`${path} is more than ${MAX_NESTING} levels deep`);
  return record<Diagnostic>({
    severity,
    severityName: optional(string),
    message: text,
    code: optional(string),
    url: optional(string),
    labels: optional(list(label)),
    snippets: optional(list(record<Snippet>({ span }))),
    origins: optional(list(origin)),
    notes: optional(list(text)),
    help: optional(list(text)),
    footers: optional(list(footer)),
    fixes: optional(list(fix)),
    causes: optional(list(nested)),
    related: optional(list(nested)),
  });
}
