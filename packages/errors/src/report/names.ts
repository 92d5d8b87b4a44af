import type { Expectation, Found } from "../tree/tree.js";
import { confusable } from "./characters.js";
import type { Phrases } from "./wording.js";

/** A longer expected set is cut to one fewer than this, and a note has the rest. */
const MAX_LISTED = 6;
const MAX_IN_NOTE = 30;
/** Longer text is called by its label, where it has one. */
const MAX_QUOTED_LENGTH = 24;

/** Puts tokens and expectations into words. */
export class Names {
  readonly say: Phrases;
  readonly #likely: readonly Expectation[];

  /** Where an expected set is cut, it keeps those that are `likely`. */
  constructor(say: Phrases, likely: readonly Expectation[] = []) {
    this.say = say;
    this.#likely = likely;
  }

  text(text: string): string {
    if (/^\r?\n/.test(text)) return this.say.endOfLine();
    const odd = confusable(text);
    if (odd) return this.say.character(odd.name, odd.codePoint);
    return this.say.code(text.replace(/[\r\n][\s\S]*/, "…"));
  }

  /** A short word or number is clearest as itself; a string or anything long, by what it is. */
  found(found: Found): string {
    if (found.kind === "end") return this.say.endOfInput();
    const { text, label, keyword } = found;
    if (keyword) return this.say.keyword(this.say.code(text));
    const plain = text.length <= MAX_QUOTED_LENGTH && !/^\s*\S.*\s|^["'`]./s.test(text);
    return label === undefined || plain ? this.text(text) : this.say.kind(label);
  }

  /** A token that a fix removes: there it does not matter that it is a keyword. */
  removed(found: Found): string {
    return this.found(found.kind === "token" ? { ...found, keyword: false } : found);
  }

  expectation(item: Expectation): string {
    switch (item.kind) {
      case "text":
        return this.text(item.text);
      case "label":
        return item.label;
      case "pattern":
        return this.say.pattern(item.pattern);
      case "end":
        return this.say.endOfInput();
    }
  }

  /** The set as one phrase, and a note for what that leaves out. Nothing, if the set is empty. */
  expected(items: readonly Expectation[]): { phrase: string; notes: string[] } | undefined {
    const names = [...new Set(items.map((item) => this.expectation(item)))];
    if (names.length === 0) return undefined;
    if (names.length <= MAX_LISTED) return { phrase: this.say.anyOf(names, 0), notes: [] };
    // Labels and closing punctuation say the most, and the grammar tries the closer last.
    const labels = new Set(items.flatMap((item) => (item.kind === "label" ? item.label : [])));
    const last = names.findLast((name) => name !== this.say.endOfInput());
    const likely = this.#likely.map((item) => this.expectation(item).toLowerCase());
    const rank = (name: string): number =>
      likely.includes(name.toLowerCase()) ? -1 : Number(!labels.has(name) && name !== last);
    const kept = new Set(names.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_LISTED - 1));
    const rest = names.filter((name) => !kept.has(name));
    const others = this.say.anyOf(rest.slice(0, MAX_IN_NOTE), Math.max(0, rest.length - MAX_IN_NOTE));
    const listed = names.filter((name) => kept.has(name));
    return { phrase: this.say.anyOf(listed, rest.length), notes: [this.say.alsoExpectedNote(others)] };
  }
}
