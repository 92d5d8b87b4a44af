import { applyFixes, type Diagnostic, type Fix } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { jobOf } from "../engine/options.js";
import { nodeOf, type Parser } from "../grammar/parser.js";
import { Machine } from "../machine/machine.js";
import { Cutter, type Token } from "../tools/cutter.js";

/** How many fixes of each diagnostic count as offered, and of how many diagnostics. */
const OFFERED = 3;
/** Stands where a fix leaves a value for a person to supply, and is equal to any one token. */
const ANY_VALUE = "\ue000";

/** A placeholder that asks for one kind of value is right only where the person gave that kind. */
const STAND_INS: Readonly<Record<string, string>> = { "<number>": "0", "<string>": '""', "<name>": "x" };

/** Says whether fixes give the text that a person meant. */
export class Judge {
  readonly #parser: Parser<unknown>;
  readonly #broken: string;
  readonly #fixed: string;
  readonly #isExact: boolean;
  readonly #known: readonly Token[];
  readonly #from: readonly string[];
  readonly #to: readonly string[];
  /** How many tokens the person inserted, deleted or replaced. */
  readonly edits: number;

  /** People rename things as they fix them. So unless `isExact`, names, numbers and strings count by their kind alone. */
  constructor(parser: Parser<unknown>, broken: string, fixed: string, isExact: boolean) {
    this.#parser = parser;
    this.#broken = broken;
    this.#fixed = fixed;
    this.#isExact = isExact;
    this.#known = this.#cut(fixed, 0);
    this.#from = this.#tokensOf(broken);
    this.#to = this.#tokensOf(fixed);
    this.edits = distance(this.#from, this.#to);
  }

  /** The broken text with some fixes applied. */
  apply(fixes: readonly (Fix | undefined)[]): string {
    const diagnostics = fixes.map(
      (fix): Diagnostic => ({ severity: "error", message: "", fixes: fix ? [filled(fix, this.#isExact)] : [] }),
    );
    return applyFixes(this.#broken, diagnostics, { applicability: "placeholder" }).text;
  }

  isRight(mended: string): boolean {
    if (distance(this.#tokensOf(mended), this.#to) > 0) return false;
    if (this.edits === 0 && layoutOf(mended) !== layoutOf(this.#fixed)) return false;
    return mended.includes(ANY_VALUE) || this.#parser.parse(mended, { recovery: "none" }).status === "ok";
  }

  /** Whether a text lies on a shortest way from the broken text to the fixed one. */
  isOnTheWay(mended: string): boolean {
    const tokens = this.#tokensOf(mended);
    return distance(this.#from, tokens) + distance(tokens, this.#to) <= this.edits;
  }

  /** Whether some choice among the first fixes of each diagnostic is right. */
  offersRight(diagnostics: readonly Diagnostic[]): boolean {
    let choices: (Fix | undefined)[][] = [[]];
    for (const [index, { fixes = [] }] of diagnostics.entries()) {
      const offered = fixes.length === 0 ? [undefined] : fixes.slice(0, index < OFFERED ? OFFERED : 1);
      choices = choices.flatMap((chosen) => offered.map((fix) => [...chosen, fix]));
    }
    return choices.some((chosen) => this.isRight(this.apply(chosen)));
  }

  /** Only the part that differs from the fixed text is cut anew, since fitting judges thousands of texts. */
  #tokensOf(text: string): string[] {
    const [fixed, known] = [this.#fixed, this.#known];
    let [head, tail] = [0, 0];
    while (head < text.length && text[head] === fixed[head]) head++;
    while (tail < text.length - head && text.at(-1 - tail) === fixed.at(-1 - tail)) tail++;
    const lineStart = text.lastIndexOf("\n", head - 1);
    const before = known.filter(({ span }) => span.end < lineStart);
    const starts = new Map(known.map(({ span }, index) => [span.start + text.length - fixed.length, index]));
    let resumed: number | undefined;
    const own = this.#cut(text, before.at(-1)?.span.end ?? 0, (offset) => {
      resumed = offset > text.length - tail ? starts.get(offset) : undefined;
      return resumed !== undefined;
    });
    return [...before, ...own, ...known.slice(resumed ?? known.length)].map(({ kind, text }) => {
      if (kind === "keyword") return text.toLowerCase();
      if (kind !== "pattern" || this.#isExact) return text;
      return /["'`]$/.test(text) ? "<string>" : /^[-+.]?\d/.test(text) ? "<number>" : "<name>";
    });
  }

  #cut(text: string, start: number, stopsAt?: (offset: number) => boolean): Token[] {
    const cutter = new Cutter(new Machine(engineFor(nodeOf(this.#parser), true).program, text, jobOf(text)), start);
    cutter.fillUntil(text.length, stopsAt);
    return cutter.cuts.flatMap(({ token }) => (token.kind === "trivia" || token.text.trim() === "" ? [] : token));
  }
}

function filled(fix: Fix, isExact: boolean): Fix {
  if (fix.applicability !== "placeholder") return fix;
  return {
    ...fix,
    edits: fix.edits.map((edit) => ({
      ...edit,
      text: edit.text.replace(/<[^<>]+>/g, (label) => ` ${isExact ? ANY_VALUE : (STAND_INS[label] ?? ANY_VALUE)} `),
    })),
  };
}

/** For each line, whether it is deeper than the one before, level with it, or shallower. */
function layoutOf(text: string): string {
  const depths = Array.from(text.matchAll(/^[ \t]*(?=\S)/gm), ([indentation]) => indentation.length);
  return depths.map((depth, index) => Math.sign(depth - (depths[index - 1] ?? depth))).join();
}

const isSame = (a: string | undefined, b: string | undefined): boolean =>
  a === b || (a === ANY_VALUE && /^[<"'\w]./.test(`${b} `) && b !== "<");

/** The fewest tokens to insert, delete or replace. */
function distance(a: readonly string[], b: readonly string[]): number {
  let [head, tail] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && a[head] === b[head]) head++;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const others = b.slice(head, b.length - tail);
  let row = Array.from({ length: others.length + 1 }, (_, count) => count);
  for (const [index, token] of a.slice(head, a.length - tail).entries()) {
    const next = [index + 1];
    for (const [at, other] of others.entries()) {
      next.push(
        Math.min(
          (row[at + 1] as number) + 1,
          (next[at] as number) + 1,
          (row[at] as number) + Number(!isSame(token, other)),
        ),
      );
    }
    row = next;
  }
  return row.at(-1) as number;
}
