import { type Diagnostic, primaryLabel, type Span } from "@darn/errors";
import { type Checked, type CheckOptions, check, type Part, parse, run } from "@darn/mini-language";
import { catalogue, respelling } from "../catalogue.js";
import { MAX_PRINTED_LENGTH } from "../limits.js";
import { type Cell, visible } from "./cell.js";
import { svgOf } from "./svg.js";
import { Turtle } from "./turtle.js";

/** What came of a cell. A part is absent if the cell has none, or does not show it. */
export interface Outputs {
  readonly output: string | undefined;
  /** The value of `main`. */
  readonly result: string | undefined;
  /** An `svg` element. */
  readonly drawing: string | undefined;
  /** Whether the output or the result was too long to keep whole. */
  readonly isCut: boolean;
  /** Those of the cells that it imports too. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Cells that can import one another. It needs no Node.js, and serves the editable page as well. */
export class Book {
  readonly #named = new Map<string, Cell>();
  readonly #options: CheckOptions;
  #homes: Map<string, { readonly cell: string; readonly span: Span }> | undefined;

  constructor(cells: readonly Cell[], options: Pick<CheckOptions, "recovery"> = {}) {
    for (const cell of cells) if (cell.name !== "" && !this.#named.has(cell.name)) this.#named.set(cell.name, cell);
    this.#options = { ...options, findPart: (name, span) => this.#find(name, span) };
  }

  check(cell: Part, turtle: Turtle = new Turtle()): Checked {
    const checked = check(cell, { ...this.#options, host: turtle.functions });
    return {
      ...checked,
      diagnostics: checked.diagnostics.map((diagnostic) => this.#inTermsOfCells(diagnostic, checked)),
    };
  }

  /** Checks a cell and runs it, from a fresh start: no cell leaves anything behind for another. */
  run(cell: Cell, maxSteps: number): Outputs {
    const turtle = new Turtle();
    const checked = this.check(cell, turtle);
    let printed = "";
    let result: string | undefined;
    const { diagnostics } = run(checked, {
      maxSteps,
      print: (line) => {
        if (printed.length <= MAX_PRINTED_LENGTH + 1) printed += `${line}\n`;
      },
      result: (text) => {
        result = text;
      },
      // An imported cell has to run, for the variables of its functions. What it shows belongs in its own place.
      afterImports: () => {
        printed = "";
        turtle.reset();
      },
    });
    const texts = [
      printed !== "" && cell.shows.includes("output") ? printed.slice(0, -1) : undefined,
      cell.shows.includes("result") ? result : undefined,
    ];
    const [output, shownResult] = texts.map((text) => text && visible(cut(text)));
    return {
      output,
      result: shownResult,
      drawing: turtle.strokes.length > 0 && cell.shows.includes("drawing") ? svgOf(turtle.strokes) : undefined,
      isCut: texts.some((text = "") => text.length > MAX_PRINTED_LENGTH),
      diagnostics: [...checked.diagnostics, ...diagnostics],
    };
  }

  #find(name: string, span: Span): Cell | Diagnostic {
    const cell = this.#named.get(name.normalize());
    if (cell) return cell;
    const unquoted = { ...span, start: span.start + 1, end: span.end - 1 };
    const { fixes } = respelling(name.replace(/^#|\.mini$/g, ""), this.#named.keys(), unquoted);
    const advice = fixes
      ? { fixes }
      : { help: ["a cell imports cells, not files: `{#name}` before its fence names one"] };
    return catalogue.create(
      "cell/unknown",
      { name },
      { labels: [{ span, message: "no cell has this name" }], ...advice },
    );
  }

  /** mini speaks of files, and knows only the cells that were imported. */
  #inTermsOfCells(diagnostic: Diagnostic, { sources }: Checked): Diagnostic {
    if (diagnostic.code === "E0306")
      return { ...diagnostic, help: ["move what the cells share into a cell of its own"] };
    const label = primaryLabel(diagnostic);
    if (diagnostic.code !== "E0302" || !label) return diagnostic;
    const { start, end, source } = label.span;
    const text = sources.find(({ name }) => name === source)?.text ?? "";
    const home = text[end] === "(" ? this.#homeOf(text.slice(start, end).normalize()) : undefined;
    if (!home) return diagnostic;
    const { fixes: _, ...rest } = diagnostic;
    const labels = [label, { span: home.span, message: `defined in the cell \`${home.cell}\`` }];
    return { ...rest, labels, help: [`each cell has its own scope: add \`import "${home.cell}";\``] };
  }

  #homeOf(name: string): { readonly cell: string; readonly span: Span } | undefined {
    this.#homes ??= new Map(
      [...this.#named.values()]
        .toReversed()
        .flatMap(({ name: cell, source, range }) =>
          (parse(source, { range }).tree?.items ?? [])
            .filter((item) => item.kind === "function")
            .map(({ name }) => [name.text, { cell, span: name.span }] as const),
        ),
    );
    return name === "main" ? undefined : this.#homes.get(name);
  }
}

function cut(text: string): string {
  return text.length > MAX_PRINTED_LENGTH ? `${text.slice(0, MAX_PRINTED_LENGTH)}…` : text;
}
