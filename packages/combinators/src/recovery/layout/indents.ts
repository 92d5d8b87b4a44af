import type { Lines } from "../../diagnosis/lines.js";
import { INDENTATION_LINES } from "../budget.js";

/** One step of indentation, in a text that shows none. */
const USUAL_INDENTATION = "    ";

/** How the lines round one are indented. Most texts go in by one step at a time, so a line that does not is odd. */
export class Indents {
  /** The commonest step. */
  readonly unit: string;
  /** How often the text takes it. */
  readonly count: number;
  /** The indexes of the lines that have text, in order. */
  readonly #indexes: number[] = [];
  readonly #lines: Lines;

  constructor(lines: Lines, lineIndex: number) {
    this.#lines = lines;
    const last = Math.min(lines.count - 1, lineIndex + INDENTATION_LINES);
    for (let line = Math.max(0, lineIndex - INDENTATION_LINES); line <= last; line++)
      if (!lines.isBlank(line)) this.#indexes.push(line);
    const counts = new Map([[USUAL_INDENTATION, 0.5]]);
    for (const [at, line] of this.#indexes.entries()) {
      const [above, own] = [lines.indentation(this.#indexes[at - 1] ?? line), lines.indentation(line)];
      const step = own.startsWith(above) ? own.slice(above.length) : "";
      if (step !== "") counts.set(step, (counts.get(step) ?? 0) + 1);
    }
    // A step that is taken once may be the slip itself. Then the lines that stand at each width decide.
    const isUnclear = Math.max(...counts.values()) < 2;
    const weightOf = ([step, count]: [string, number]): number =>
      count + (isUnclear ? this.#indexes.filter((line) => lines.indentation(line) === step).length : 0);
    [this.unit, this.count] = [...counts].sort((a, b) => weightOf(b) - weightOf(a))[0] as [string, number];
  }

  /** The lines that are off the steps, or over a step in from the one above, once some have other indentations. */
  oddLines(moved?: ReadonlyMap<number, string>): number[] {
    const indentationOf = (line: number): string => moved?.get(line) ?? this.#lines.indentation(line);
    return this.#indexes.filter((line, at) => {
      const own = indentationOf(line);
      const above =
        at > 0
          ? indentationOf(this.#indexes[at - 1] as number).length
          : line > INDENTATION_LINES
            ? own.length
            : -this.unit.length;
      return own.replaceAll(this.unit, "") !== "" || own.length > above + this.unit.length;
    });
  }
}
