import { type Origin, type Position, Source, type Span } from "@darn/errors";

type Input = string | Source;

/**
 * The texts that spans point into: one, a list, or a look-up by name (a map, a record or a function).
 * A span without a `source` lies in the first. A function has no first, and is asked once for each name.
 */
export type Sources =
  | Input
  | readonly Input[]
  | ReadonlyMap<string, Input>
  | Readonly<Record<string, Input>>
  | ((name: string) => Input | undefined);

/** What a span's `source` refers to. Spans in the same file share one such object. */
export interface File {
  readonly name: string | undefined;
  /** Absent if the sources do not hold the file. */
  readonly source: Source | undefined;
}

/** A span in its file, with offsets that are in order and within the text. */
export interface Place {
  readonly file: File;
  readonly start: number;
  readonly end: number;
  /** Only for an origin, whose offsets mean nothing: as much as it says of its line and column. */
  readonly given?: Partial<Position>;
}

export type Locate = (span: Span) => Place;

export const UNNAMED = "<input>";

/** The highest line or column that LSP can hold. */
const MAX_POSITION = 2 ** 31 - 1;

export function locator(sources: Sources): Locate {
  const listed = listFiles(sources);
  const files = new Map<string | undefined, File>(listed.toReversed().map((file) => [file.name, file]));
  if (listed[0]) files.set(undefined, listed[0]);
  return (span) => {
    const name = span.source;
    const file = files.get(name) ?? fileOf(name, name === undefined ? undefined : lookUp(sources, name));
    files.set(name, file);
    const length = file.source?.text.length ?? Number.MAX_SAFE_INTEGER;
    const start = clamp(span.start, 0, length);
    return { file, start, end: clamp(span.end, start, length) };
  };
}

export function placeOfOrigin({ source, line, column }: Origin): Place {
  const counted = (value: number | undefined): number | undefined =>
    value === undefined || !(value >= 1) ? undefined : clamp(value, 1, MAX_POSITION);
  const given = { line: counted(line), column: counted(line) && counted(column) };
  return { file: { name: source, source: undefined }, start: 0, end: 0, given };
}

/** As much as is known of the line and column at which a place starts. */
export function startOf({ file, start, given }: Place): Partial<Position> | undefined {
  return given ?? file.source?.position(start);
}

function clamp(offset: number, low: number, high: number): number {
  return Math.max(low, Math.min(Math.trunc(offset) || 0, high));
}

function listFiles(sources: Sources): File[] {
  if (typeof sources === "function") return [];
  if (isInput(sources)) return [fileOf(undefined, sources)];
  if (isList(sources)) return sources.map((input) => fileOf(undefined, input));
  const [first] = isMap(sources) ? sources : Object.entries(sources);
  return first ? [fileOf(first[0], first[1])] : [];
}

function lookUp(sources: Sources, name: string): Input | undefined {
  if (typeof sources === "function") return sources(name);
  if (isInput(sources) || isList(sources)) return undefined;
  if (isMap(sources)) return sources.get(name);
  return Object.hasOwn(sources, name) ? sources[name] : undefined;
}

function fileOf(name: string | undefined, input: Input | undefined): File {
  const source = typeof input === "string" ? sourceOf(input) : input;
  return { name: name ?? source?.name, source };
}

let latest: WeakRef<Source> | undefined;

/** A loop that renders one diagnostic at a time against the same string indexes that string only once. */
function sourceOf(text: string): Source {
  const known = latest?.deref();
  if (known?.text === text) return known;
  const source = new Source(text);
  latest = new WeakRef(source);
  return source;
}

// By shape rather than by class, so that a Source from another copy of the package is one too.
function isInput(sources: Sources): sources is Input {
  return typeof sources === "string" || ("lineSpan" in sources && typeof sources.lineSpan === "function");
}

function isList(sources: Sources): sources is readonly Input[] {
  return Array.isArray(sources);
}

function isMap(sources: Sources): sources is ReadonlyMap<string, Input> {
  return sources instanceof Map;
}
