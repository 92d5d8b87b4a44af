import type { Diagnostic, Source, Span } from "@darn/errors";
import { print, render } from "@darn/render";
import { Excerpt } from "./excerpt.js";
import { counted, type LineReport, type PlacedLine, type ReportOptions } from "./line-report.js";

/** A document is made in memory, so it takes only so many diagnostics of lines. The rest are counted. */
const MAX_DIAGNOSTICS = 10_000;

/** It also takes no more once the lines that it holds have this many characters. */
const MAX_CHARACTERS = 10_000_000;

/** The lines of one input that have diagnostics, and the length of the excerpt that they make. */
interface Held {
  readonly lines: PlacedLine[];
  length: number;
}

/** Gathers the diagnostics for one document, with the lines that they point into. */
export class DocumentReport implements LineReport {
  readonly #options: ReportOptions;
  readonly #findings: (readonly Diagnostic[])[] = [];
  readonly #sources: (readonly Source[])[] = [];
  readonly #held = new Map<string | undefined, Held>();
  #diagnosticsLeft = MAX_DIAGNOSTICS;
  #charactersLeft = MAX_CHARACTERS;
  #omitted = 0;

  constructor(options: ReportOptions) {
    this.#options = options;
  }

  add(diagnostics: readonly Diagnostic[], sources: readonly Source[]): void {
    this.#findings.push(diagnostics);
    this.#sources.push(sources);
  }

  addLine(diagnostics: readonly Diagnostic[], line?: PlacedLine): void {
    const taken = diagnostics.slice(0, this.#charactersLeft > 0 ? this.#diagnosticsLeft : 0);
    this.#omitted += diagnostics.length - taken.length;
    this.#diagnosticsLeft -= taken.length;
    if (taken.length === 0) return;
    // A message that quotes a line keeps all of the line alive, unless it is copied.
    if (!line) this.#findings.push(structuredClone(taken));
    else {
      const start = this.#hold(line);
      this.#findings.push(taken.map((diagnostic) => moved(diagnostic, start, line.source.text.length)));
    }
  }

  finish(failures: readonly Diagnostic[]): void {
    const excerpts = Array.from(this.#held, ([name, { lines }]) => new Excerpt(name, lines));
    const sources = [...this.#sources.flat(), ...excerpts];
    const diagnostics = [...failures, ...this.#findings.flat()];
    if (this.#options.format !== "json") print([...diagnostics, ...omission(this.#omitted)], sources, this.#options);
    else this.#options.stream.write(forInputs(render(diagnostics, sources, this.#options), excerpts, this.#omitted));
  }

  /** Returns where the line will start in its excerpt. */
  #hold(line: PlacedLine): number {
    const { name, text } = line.source;
    const held = this.#held.get(name) ?? { lines: [], length: 0 };
    const start = held.length;
    this.#held.set(name, held);
    held.lines.push(line);
    held.length += text.length + 1;
    this.#charactersLeft -= text.length;
    return start;
  }
}

function omission(count: number): Diagnostic[] {
  if (count === 0) return [];
  const message = `${counted(count, "more diagnostic")} not shown`;
  return [{ severity: "note", message, help: ["`--format short` and `--format github` list them all"] }];
}

/** `diagnostic` for a text in which its line starts at `start`. No span reaches into the next line. */
function moved(diagnostic: Diagnostic, start: number, lineLength: number): Diagnostic {
  const offsetOf = (offset: number): number => start + Math.min(offset, lineLength);
  const move = <Part extends { readonly span: Span }>(part: Part): Part => ({
    ...part,
    span: { ...part.span, start: offsetOf(part.span.start), end: offsetOf(part.span.end) },
  });
  const { labels, snippets, fixes, causes, related } = diagnostic;
  return {
    ...diagnostic,
    labels: labels?.map(move),
    snippets: snippets?.map(move),
    fixes: fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(move) })),
    causes: causes?.map((cause) => moved(cause, start, lineLength)),
    related: related?.map((other) => moved(other, start, lineLength)),
  };
}

/** The `json` format alone shows offsets. This turns those in excerpts into those in the inputs. */
function forInputs(document: string, excerpts: readonly Excerpt[], omitted: number): string {
  const byName = new Map(excerpts.map((excerpt) => [excerpt.name, excerpt]));
  const inInput = (span: Span): Span => {
    const excerpt = byName.get(span.source);
    return excerpt ? { ...span, start: excerpt.offsetInInput(span.start), end: excerpt.offsetInInput(span.end) } : span;
  };
  const data: object = { ...JSON.parse(document), omitted };
  const text = JSON.stringify(data, (key, value) => (key === "span" ? inInput(value) : value), 2);
  // Parsing undid the escapes that keep control characters from a terminal.
  return `${text.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
}
