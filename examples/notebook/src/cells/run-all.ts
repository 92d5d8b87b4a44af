import { type Diagnostic, isError, primaryLabel, type Source, type Span } from "@darn/errors";
import type { CheckOptions } from "@darn/mini-language";
import { catalogue } from "../catalogue.js";
import type { AttributePlaces } from "../document/attributes.js";
import { MAX_SHOWN_LENGTH } from "../limits.js";
import { Book, type Outputs } from "./book.js";
import { type PlacedCell, withoutFolder } from "./find.js";
import { pictureOf } from "./picture.js";

/** A cell that has run. `picture` has the diagnostics of one that is meant to fail, and is empty for any other. */
export interface RanCell extends PlacedCell {
  readonly outputs: Outputs;
  readonly picture: string;
}

export interface RunOptions extends Pick<CheckOptions, "recovery"> {
  readonly maxSteps: number;
  readonly format: "html" | "pretty";
  /** Is told of each cell before it runs. */
  readonly onCell: (cell: PlacedCell) => void;
}

/** Runs every cell, and gives the diagnostics that the author did not mean. */
export function runAll(
  source: Source,
  cells: readonly PlacedCell[],
  places: AttributePlaces,
  { maxSteps, recovery, format, onCell }: RunOptions,
): { readonly ran: readonly RanCell[]; readonly diagnostics: readonly Diagnostic[] } {
  // A traceback has the source's name in its words, so cells that show theirs run under the name that the page may tell.
  const [shownSource, masked] = [withoutFolder(source), withoutFolder(cells[0]?.source ?? source)];
  const shownCells = cells.map((cell) => ({ ...cell, source: masked }));
  const [book, shownBook] = [new Book(cells, { recovery }), new Book(shownCells, { recovery })];
  const ran: RanCell[] = [];
  const reported = new Map<string, Diagnostic>();
  const report = (diagnostic: Diagnostic): void => {
    if (!reported.has(keyOf(diagnostic))) reported.set(keyOf(diagnostic), diagnostic);
  };
  let shownLength = 0;
  for (const cell of cells) {
    onCell(cell);
    const outputs = cell.fails ? shownBook.run({ ...cell, source: masked }, maxSteps) : book.run(cell, maxSteps);
    const diagnostics = outputs.diagnostics
      .filter((diagnostic) => isError(diagnostic) || liesIn(diagnostic, cell))
      .map((diagnostic) => sparingQuotes(diagnostic, source, masked));
    const fence = [{ span: places.find(cell.node, "") }];
    if (!cell.fails)
      for (const diagnostic of diagnostics) report(withImporter(withStepAdvice(diagnostic), cell, cells, places));
    else if (!diagnostics.some(isError)) {
      report(
        catalogue.create("cell/did-not-fail", {}, { labels: [{ span: places.find(cell.node, "class", "fails") }] }),
      );
    }
    if (cell.fails) for (const slip of diagnostics.filter(isUnknownCell)) report(unmeant(slip, source));
    if (outputs.isCut && (cell.fails || !diagnostics.some(isError)))
      report(catalogue.create("limit/printed", {}, { labels: fence }));
    const picture =
      cell.fails && cell.shows.length > 0 ? pictureOf(diagnostics, [shownSource], shownCells, format) : "";
    ran.push({ ...cell, outputs, picture });
    for (const part of [outputs.output, outputs.result, outputs.drawing, picture]) shownLength += part?.length ?? 0;
    if (shownLength > MAX_SHOWN_LENGTH) {
      report(catalogue.create("limit/shown", {}, { labels: fence }));
      break;
    }
  }
  return { ran, diagnostics: [...reported.values()] };
}

const isUnknownCell = ({ code }: Diagnostic): boolean => code === "cell/unknown";

/** A cell that is meant to fail may fail for the wrong reason. It has run under the name that the page may tell. */
function unmeant(diagnostic: Diagnostic, { name }: Source): Diagnostic {
  const inDocument = <Part extends { readonly span: Span }>(part: Part): Part => ({
    ...part,
    span: { ...part.span, source: name },
  });
  return {
    ...diagnostic,
    severity: "warning",
    labels: diagnostic.labels?.map(inDocument),
    fixes: diagnostic.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(inDocument) })),
    notes: ["the cell is meant to fail, but perhaps not for this reason"],
  };
}

function liesIn(diagnostic: Diagnostic, { range }: PlacedCell): boolean {
  const start = primaryLabel(diagnostic)?.span.start ?? -1;
  return range.start <= start && start <= range.end;
}

/** A mistake is met again by each cell that imports its cell, and a cycle once from each of its members. */
function keyOf({ code, message, labels = [], notes }: Diagnostic): string {
  const starts = labels.map(({ span }) => span.start).sort();
  return JSON.stringify(code === "E0306" ? starts : [code, message, starts, notes]);
}

function withStepAdvice(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.code === "E0405"
    ? { ...diagnostic, help: ["if it does end, `--max-steps` allows more"] }
    : diagnostic;
}

/** An error in a cell that is meant to fail is a surprise only for the cell that imports it. */
function withImporter(
  diagnostic: Diagnostic,
  importer: PlacedCell,
  cells: readonly PlacedCell[],
  places: AttributePlaces,
): Diagnostic {
  if (liesIn(diagnostic, importer) || !cells.some((cell) => cell.fails && liesIn(diagnostic, cell))) return diagnostic;
  const label = { span: places.find(importer.node, ""), message: "this cell imports it, and is not meant to fail" };
  return { ...diagnostic, labels: [...(diagnostic.labels ?? []), label] };
}

/** mini saw blanks for the marks of a quote. A fix that adds or joins lines there would break it, and becomes advice. */
function sparingQuotes(diagnostic: Diagnostic, source: Source, masked: Source): Diagnostic {
  const isQuoted = ({ start }: Span): boolean => {
    const line = source.lineSpan(source.lineIndexAt(start));
    return source.text.slice(line.start, line.end) !== masked.text.slice(line.start, line.end);
  };
  const { fixes = [], ...rest } = diagnostic;
  const [first] = fixes;
  const kept = fixes.filter(({ edits }) =>
    edits.every(({ span, text }) => !isQuoted(span) || !/[\r\n]/.test(text + source.text.slice(span.start, span.end))),
  );
  if (!first || kept.length === fixes.length) return diagnostic;
  return kept[0] === first ? { ...rest, fixes: kept } : { ...rest, help: [...(rest.help ?? []), first.message] };
}
