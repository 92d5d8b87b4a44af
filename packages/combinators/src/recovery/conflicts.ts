import type { ErrorNode, Span } from "@darn/errors";
import type { Failure } from "../diagnosis/failure.js";
import type { BrokenParse, Plan } from "./broken-parse.js";

const MARKERS = /^(?:([<|>])\1{6}(?: [^\r\n]*)?|={7} *)$/gm;

/** The marker lines of one conflict, in order. One that is left over from a conflict stands alone. */
type Conflict = readonly Span[];

/** The marks that a version control system leaves where it could not merge. */
export class Conflicts {
  readonly #parse: BrokenParse;
  /** Those that no failure has reached yet, the last first. */
  readonly #ahead: Conflict[] = [];

  constructor(parse: BrokenParse) {
    this.#parse = parse;
    let open: Span[] = [];
    const flush = (): void => {
      for (const marker of open) this.#ahead.push([marker]);
      open = [];
    };
    const text = parse.input.slice(parse.start);
    // A plain search is far quicker than the pattern, and nearly always finds nothing.
    const isMarked = [..."<|=>"].some((mark) => text.includes(mark.repeat(7)));
    for (const { 0: line, index } of isMarked ? text.matchAll(MARKERS) : []) {
      const start = parse.start + index;
      if (line[0] === "<") flush();
      open.push(parse.machine.span(start, start + line.length));
      if (line[0] !== ">") continue;
      if (/^<\|?=>$/.test(open.map((marker) => parse.input[marker.start]).join(""))) this.#ahead.push(open.splice(0));
      flush();
    }
    flush();
    this.#ahead.reverse();
  }

  /** If a failure lies in a conflict: its error, and a way on through its second side. */
  at(failure: Failure): (Plan & { readonly error: ErrorNode }) | undefined {
    const parse = this.#parse;
    const { offset } = failure.place;
    // What parsed, as in a string, is no conflict.
    const hasParsed = (conflict: Conflict | undefined): boolean =>
      (conflict?.at(-1)?.end ?? Infinity) < (conflict?.length === 1 ? offset : failure.start.previousEnd);
    while (hasParsed(this.#ahead.at(-1))) this.#ahead.pop();
    const markers = this.#ahead.at(-1);
    const [first, middle, last] = [markers?.[0], markers?.at(-2), markers?.at(-1)];
    if (!markers || !first || !last || first.start > offset) return undefined;
    this.#ahead.pop();
    const side = (above: Span | undefined, below: Span | undefined): Span[] => {
      const text = above && below ? parse.input.slice(above.end, below.start) : "";
      const start = (above?.end ?? 0) + text.length - text.trimStart().length;
      return above && below ? [text.trim() === "" ? above : parse.machine.span(start, start + text.trim().length)] : [];
    };
    const sides = [...side(first, markers[1]), ...side(middle, last)];
    const error: ErrorNode = { kind: "violation", rule: "merge-conflict", span: first, sides };
    const skipped = middle ? [{ ...first, end: middle.end }, last] : [first];
    const steps = skipped.map((span) => ({ strategy: "skip", slip: "skipped", span }) as const);
    return {
      ...parse.settingAside(failure.latest, skipped),
      error,
      records: [{ steps, applicability: "maybe", cause: error, separate: true }],
    };
  }
}
