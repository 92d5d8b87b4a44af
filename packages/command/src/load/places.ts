import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Thrown } from "@darn/built";
import { readSource } from "@darn/cli";
import type { Diagnostic, Label, Source } from "@darn/errors";
import type { Message } from "esbuild";
import { DIST } from "./modules.js";
import type { Remarks } from "./refusal.js";

/** A bundle that was run, and its source map. */
export interface Mapped {
  readonly file: string;
  readonly map: string;
}

/** A place as V8 gives it: the line counts from 1, and the column from 0 in UTF-16 code units. */
interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const FRAME = /^ {4}at (?:async )?(?:.*? \()?((?:file:\/|\/|[A-Za-z]:\\).*?):(\d+):(\d+)\)?$/gm;

/** Turns stacks and the messages of esbuild into diagnostics that point into the author's files. */
export class Places {
  readonly #sources = new Map<string, Source | undefined>();
  readonly #grammar: string;
  readonly #mapped: Mapped | undefined;
  #map: SourceMap | undefined;

  constructor(grammar: string, mapped?: Mapped) {
    this.#grammar = grammar;
    this.#mapped = mapped;
  }

  remarks(diagnostics: readonly Diagnostic[]): Remarks {
    return { diagnostics, sources: [...this.#sources.values()].flatMap((source) => source ?? []) };
  }

  ofThrown({ message, stack, origins }: Thrown): Diagnostic {
    const own = this.inStack(stack);
    const made = origins.map((origin) => this.inStack(origin)).find(Boolean);
    const isApart = own && made && (own.span.source !== made.span.source || own.span.start !== made.span.start);
    const labels = isApart ? [own, { ...made, message: "in this parser" }] : [own ?? made ?? []].flat();
    // The library's messages give the fault in one sentence, and the remedy in those after it.
    const [, fault = message, remedy] = /^(.*?[^.])\. ([A-Z].*)$/s.exec(message) ?? [];
    return {
      severity: "error",
      code: "grammar/faulty",
      message: fault,
      ...(remedy && { help: [remedy] }),
      ...this.#placed(labels),
    };
  }

  ofMessage({ text, location, notes }: Message): Diagnostic {
    const column = location ? Buffer.from(location.lineText).toString("utf8", 0, location.column).length : 0;
    const length =
      location &&
      Buffer.from(location.lineText).toString("utf8", location.column, location.column + location.length).length;
    const label = location && this.at({ file: resolve(location.file), line: location.line, column }, length ?? 0);
    return {
      severity: "error",
      code: "grammar/unreadable",
      message: text,
      // Those with no place are advice on esbuild's own options.
      notes: notes.flatMap((note) => (note.location ? note.text : [])),
      ...this.#placed(label ? [label] : []),
    };
  }

  /** The innermost frame in a file of the author's. */
  inStack(stack: string | undefined): Label | undefined {
    const frames = Array.from(stack?.matchAll(FRAME) ?? [], ([, place = "", line, column]) =>
      this.#original({
        file: place.startsWith("file:") ? fileURLToPath(place) : place,
        line: Number(line),
        column: Number(column) - 1,
      }),
    );
    const isAuthors = (file: string): boolean =>
      file === this.#grammar || !(file.startsWith(DIST + sep) || file.split(sep).includes("node_modules"));
    return frames.flatMap((frame) => (frame && isAuthors(frame.file) && this.at(frame)) || [])[0];
  }

  /** Without a `length`, it marks the word that starts there. */
  at({ file, line, column }: Frame, length?: number): Label | undefined {
    const source = this.#source(file);
    if (!source) return undefined;
    const { start: lineStart, end: lineEnd } = source.lineSpan(line - 1);
    const start = Math.min(lineStart + column, lineEnd);
    const end = start + (length ?? /^[\w$]*/.exec(source.text.slice(start, lineEnd))?.[0].length ?? 0);
    return { span: { start, end, source: source.name as string } };
  }

  #placed(labels: readonly Label[]): Pick<Diagnostic, "labels" | "origins"> {
    return labels.length > 0 ? { labels } : { origins: [{ source: shownPath(this.#grammar) }] };
  }

  #original(frame: Frame): Frame | undefined {
    if (frame.file !== this.#mapped?.file) return frame;
    this.#map ??= new SourceMap(JSON.parse(this.#mapped.map) as SourceMapPayload);
    const {
      originalSource,
      originalLine = 0,
      originalColumn = 0,
    } = this.#map.findEntry(frame.line - 1, frame.column) as Partial<SourceMapping>;
    const url = originalSource && new URL(originalSource, pathToFileURL(dirname(frame.file) + sep));
    return url && url.protocol === "file:"
      ? { file: fileURLToPath(url), line: originalLine + 1, column: originalColumn }
      : undefined;
  }

  #source(file: string): Source | undefined {
    if (!this.#sources.has(file)) {
      const reading = readSource(shownPath(file));
      this.#sources.set(file, reading.status === "ok" ? reading.source : undefined);
    }
    return this.#sources.get(file);
  }
}

/** A path as messages give it: from the working directory, if it lies under that. */
export function shownPath(file: string): string {
  const path = relative(".", file);
  return path.startsWith("..") || isAbsolute(path) ? file : path || ".";
}
