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

export interface LoadOptions extends ParseOptions {
  /** Without it, every import fails. */
  readonly readFile?: ReadFile | undefined;
}

export interface LoadedFile {
  readonly source: Source;
  readonly parsed: Parsed;
  /** An import that failed has no source. */
  readonly imports: readonly { readonly span: Span; readonly source: Source | undefined }[];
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
export function load(source: Source, options: LoadOptions, isKnown: Loading["isKnown"]): LoadedFile[] {
  const loading: Loading = { options, isKnown, done: new Map(), open: new Map() };
  finish(visit(loading, source));
  return [...loading.done.values()];
}

function* visit(loading: Loading, source: Source): Task<void> {
  const parsed = parse(source, loading.options);
  const diagnostics = [...parsed.diagnostics];
  const imports: LoadedFile["imports"][number][] = [];
  for (const item of parsed.tree?.items ?? []) {
    if (item.kind !== "import") continue;
    loading.open.set(source.name, item.path.span);
    const isGuessed = parsed.guesses.some(({ span }) => span.start < item.span.end && item.span.start < span.end);
    const found = isGuessed ? undefined : find(loading, source, item);
    if (found instanceof Source) {
      if (!loading.done.has(found.name) && !loading.isKnown(found.name)) yield* descend(visit(loading, found));
    } else if (found) diagnostics.push(found);
    imports.push({ span: item.path.span, source: found instanceof Source ? found : undefined });
  }
  loading.open.delete(source.name);
  loading.done.set(source.name, { source, parsed, imports, diagnostics });
}

/** The file that an import names, or what is wrong with it. */
function find({ options, open }: Loading, importer: Source, { path }: Import): Source | Diagnostic | undefined {
  if (path.kind === "missing") return undefined;
  const name = resolvePath(importer.name ?? "", path.value);
  const read = options.readFile?.(name) ?? { problem: `there is no file \`${name}\`` };
  if (typeof read === "object" && "problem" in read) {
    return catalogue.create("E0307", { path: path.value }, { labels: [{ span: path.span, message: read.problem }] });
  }
  const source =
    read instanceof Source && read.name !== undefined
      ? read
      : new Source(typeof read === "string" ? read : read.text, { name });
  return open.has(source.name) ? cycle(open, source, path.value) : source;
}

function cycle(open: Loading["open"], target: Source, path: string): Diagnostic {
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
