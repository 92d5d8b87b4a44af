import { type Diagnostic, Source, type Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import { type Parsed, type ParseOptions, parse } from "../syntax/parse.js";
import type { Import } from "../syntax/tree.js";
import { descend, finish, type Task } from "../trampoline.js";

/**
 * Reads an imported file. `path` is already joined to the importing file's folder. Give the text, nothing if there is
 * no such file, or why it cannot be read. Sources of the same name count as one file.
 */
export type ReadFile = (path: string) => string | Source | { readonly problem: string } | undefined;

/** A stretch of a larger text that counts as a file of its own, as a cell of a notebook does. */
export interface Part {
  /** Parts of the same name count as one. */
  readonly name: string;
  readonly source: Source;
  readonly range: Span;
}

export interface LoadOptions extends ParseOptions {
  /** Without it, every import fails. */
  readonly readFile?: ReadFile | undefined;
  /** Takes the place of `readFile`. Gets an import's path as it is written, and gives its part or what is wrong. */
  readonly findPart?: ((path: string, span: Span) => Part | Diagnostic) | undefined;
}

/** A part, or a whole source under its own name. */
export interface File {
  readonly name: string | undefined;
  readonly source: Source;
  readonly range?: Span;
}

export function fileOf(input: Source | Part): File {
  return "range" in input ? input : { name: input.name, source: input };
}

export interface LoadedFile extends File {
  readonly parsed: Parsed;
  /** An import that failed has no file. */
  readonly imports: readonly { readonly span: Span; readonly file: File | undefined }[];
  /** Those of the parse, and of the imports. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Loading {
  readonly options: LoadOptions;
  readonly isKnown: (name: string | undefined) => boolean;
  readonly done: Map<string | undefined, LoadedFile>;
  /** The files being loaded, from the first, each with the import that is being followed. */
  readonly open: Map<string | undefined, Span | undefined>;
}

/** Parses a file and all that it imports, but for the known ones. Each comes once, after those that it imports. */
export function load(file: File, options: LoadOptions, isKnown: Loading["isKnown"]): LoadedFile[] {
  const loading: Loading = { options, isKnown, done: new Map(), open: new Map() };
  finish(visit(loading, file));
  return [...loading.done.values()];
}

function* visit(loading: Loading, file: File): Task<void> {
  const { name, source, range } = file;
  const parsed = parse(source, { ...loading.options, range });
  const diagnostics = [...parsed.diagnostics];
  const imports: LoadedFile["imports"][number][] = [];
  for (const item of parsed.tree?.items ?? []) {
    if (item.kind !== "import") continue;
    loading.open.set(name, item.path.span);
    const isGuessed = parsed.guesses.some(({ span }) => span.start < item.span.end && item.span.start < span.end);
    const found = isGuessed ? undefined : find(loading, file, item);
    if (found && "severity" in found) diagnostics.push(found);
    else if (found && !loading.done.has(found.name) && !loading.isKnown(found.name)) {
      yield* descend(visit(loading, found));
    }
    imports.push({ span: item.path.span, file: found && "severity" in found ? undefined : found });
  }
  loading.open.delete(name);
  loading.done.set(name, { name, source, parsed, imports, diagnostics });
}

/** The file that an import names, or what is wrong with it. */
function find({ options, open }: Loading, importer: File, { path }: Import): File | Diagnostic | undefined {
  if (path.kind === "missing") return undefined;
  const found = options.findPart?.(path.value, path.span) ?? findFile(options, importer, path.value, path.span);
  return "severity" in found || !open.has(found.name) ? found : cycle(open, found, path.value);
}

function findFile({ readFile }: LoadOptions, importer: File, path: string, span: Span): File | Diagnostic {
  const name = resolvePath(importer.name ?? "", path);
  const read = readFile?.(name) ?? { problem: `there is no file \`${name}\`` };
  if (typeof read === "object" && "problem" in read) {
    return catalogue.create("E0307", { path }, { labels: [{ span, message: read.problem }] });
  }
  const source =
    read instanceof Source && read.name !== undefined
      ? read
      : new Source(typeof read === "string" ? read : read.text, { name });
  return fileOf(source);
}

function cycle(open: Loading["open"], target: File, path: string): Diagnostic {
  const links = [...open].slice([...open.keys()].indexOf(target.name));
  const spans = links.flatMap(([, span]) => span ?? []);
  const labels = spans.map((span, position) => ({
    span,
    message:
      position === spans.length - 1
        ? "this closes the cycle"
        : position === 0
          ? "the cycle starts here"
          : "it goes on here",
  }));
  const notes = [`the cycle is ${[...links.map(([name]) => name), target.name].join(" -> ")}`];
  return catalogue.create("E0306", { path }, { labels: [...labels.slice(-1), ...labels.slice(0, -1)], notes });
}

/** Joins a path to the folder of the importing file, and takes out each `.` and `..` that can go. */
function resolvePath(importer: string, path: string): string {
  const isAbsolute = /^(?:[A-Za-z]:)?[\\/]/.test(path);
  const parts = [...(isAbsolute ? [] : importer.split(/[\\/]/).slice(0, -1)), ...path.split(/[\\/]/)];
  const kept: string[] = [];
  for (const [position, part] of parts.entries()) {
    const last = kept.at(-1);
    if (part === ".." && last && last !== "..") kept.pop();
    else if (part !== "." && (part !== "" || position === 0)) kept.push(part);
  }
  return kept.join("/");
}
