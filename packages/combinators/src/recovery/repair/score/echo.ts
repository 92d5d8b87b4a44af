import { EDGE } from "../../../diagnosis/vocabulary.js";
import { continuesWord } from "../../../graph/match.js";
import { Break, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { ECHO_CHARS } from "../../budget.js";
import type { Change } from "../change.js";
import type { Bill } from "./bill.js";

const squeezed = (text: string): string => text.replace(/\s+/g, "");

/** A text repeats its own phrases, names and all, and spaces each symbol in one way. A repair that does so too is likely. */
export class Echoes {
  readonly #parse: BrokenParse;
  /** The text round the failure, without its white space. */
  readonly #around: string;

  constructor(parse: BrokenParse, offset: number) {
    this.#parse = parse;
    this.#around = squeezed(parse.input.slice(Math.max(parse.start, offset - ECHO_CHARS), offset + ECHO_CHARS));
  }

  bill(bill: Bill, change: Change): void {
    const { gap, kind, added, removed, patches } = change;
    if (kind === "mend")
      bill.add("echo", "of the mended token", this.#around.includes(squeezed(patches[0]?.text ?? "")));
    if (kind === "mend" || kind === "indent" || kind === "split" || added?.role === "line break") return;
    let index = 0;
    while (removed && gap.ahead(index).start < removed.end && gap.ahead(index).kind.id !== EDGE) index++;
    const [left, right] = [gap.before, gap.ahead(index)];
    const [before, after] = [this.#textOf(left), this.#textOf(right)];
    const names = Number(left.name !== undefined) + Number(right.name !== undefined);
    if (removed) bill.add("echo of the written", names, this.#count(before + squeezed(removed.text) + after) > 1);
    if (removed?.role === "value" && gap.ahead(0).name !== undefined && removed.text.length > 1)
      bill.add("echo of the written", "name", this.#count(removed.text) > 1);
    const word =
      /^["']$/.test(removed?.text ?? "") &&
      [left, right].find(({ name, start, end }) => name && (end === removed?.start || start === removed?.end));
    if (word) bill.add("echo of the written", this.#isName(word) ? "a name at a quote" : "no name at a quote");
    if (added && added.text === undefined) return;
    const middle = squeezed(added?.text ?? "");
    if (before !== "" && after !== "" && this.#count(before + middle + after) > 0) {
      const wider = this.#textOf(left.previous) + before + middle + after + this.#textOf(gap.ahead(index + 1));
      bill.add(added ? "echo" : "echo of a deletion", names).add("echo", "wide", this.#count(wider) > 0);
    }
    if (!added) return;
    if (right.name !== undefined) bill.add("echo", this.#count(middle + after) > 0 ? "of the next name" : "none");
    this.#billSpacing(bill, change, left, right);
  }

  #billSpacing(bill: Bill, { added, removed }: Change, left: Token, right: Token): void {
    const { habits } = this.#parse;
    if (!added || added.role === "value") return;
    const usual = [habits.spaces(undefined, added.kind), habits.spaces(added.kind, undefined)];
    if (!removed) {
      if (right.break !== Break.None || usual.every((side) => side === undefined)) return;
      const isNeeded = continuesWord(this.#parse.input, left.end - 1) && continuesWord(this.#parse.input, right.start);
      bill.add(
        "spacing",
        `inserts ${usual.filter(Boolean).length} spaces in ${left.end === right.start ? "none" : isNeeded ? "a needed one" : "one"}`,
      );
      return;
    }
    const written = [left.end < removed.start, removed.end < right.start];
    for (const side of right.break === Break.None ? [0, 1] : [0]) {
      if (usual[side] !== undefined) bill.add("spacing", usual[side] === written[side] ? "as usual" : "unusual");
    }
  }

  #isName({ name = "" }: Token): boolean {
    return this.#parse.habits.model.timesOfName(name) > 1;
  }

  #textOf(token: Token | undefined): string {
    return token ? squeezed(this.#parse.input.slice(token.start, token.end)) : "";
  }

  /** As far as 2. */
  #count(text: string): number {
    const first = this.#around.indexOf(text);
    return first < 0 ? 0 : 1 + Number(this.#around.includes(text, first + 1));
  }
}
