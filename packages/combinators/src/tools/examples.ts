import { charsOf, only } from "../analysis/char-set.js";
import { child, type Op } from "../analysis/op.js";
import { type Pattern, parsePattern } from "../analysis/pattern.js";
import { matchPattern } from "../graph/match.js";
import type { Machine } from "../machine/machine.js";

const MAX_EXAMPLES = 16;
const MAX_EXAMPLE_LENGTH = 200;
const MAX_COPIES = 16;
const MORE_ROUNDS = 2;

/** The characters that stand for a class, the likeliest first. */
const FAVOURITES = `x1aX0${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 126 - index))}\n\t`;

const few = (texts: readonly string[]): string[] =>
  [...new Set(texts)].filter(({ length }) => length <= MAX_EXAMPLE_LENGTH).slice(0, MAX_EXAMPLES);

/** The first of each list, then the second of each, and so on. */
const inTurn = (lists: readonly (readonly string[])[]): string[] =>
  few(Array.from({ length: MAX_EXAMPLES }, (_, index) => lists.flatMap((list) => list[index] ?? [])).flat());

/** The first text of every part, and then the same with one part at a time written another way. */
function inRow(parts: readonly (readonly string[])[], space = ""): string[] {
  if (parts.some(({ length }) => length === 0)) return [];
  const plain = parts.map(([first]) => first as string);
  const joined = (texts: readonly string[]): string => texts.filter(Boolean).join(space);
  return few([
    joined(plain),
    ...inTurn(parts.map((part, at) => part.slice(1).map((text) => joined(plain.with(at, text))))),
  ]);
}

function repeated(
  items: readonly string[],
  min: number,
  max: number,
  join: (parts: (readonly string[])[]) => string[],
): string[] {
  const times = (count: number): string[] => (count > Math.min(max, MAX_COPIES) ? [] : join(Array(count).fill(items)));
  return few([...times(min), ...(min === 0 ? times(1) : [])]);
}

function inPattern(pattern: Pattern, flags: string): string[] {
  switch (pattern.kind) {
    case "char": {
      const set = charsOf(pattern, flags);
      const char = pattern.literal ?? [...FAVOURITES].find((item) => set & only(item.charCodeAt(0)));
      return char === undefined ? [] : [char];
    }
    case "sequence":
      return inRow(pattern.items.map((item) => inPattern(item, flags)));
    case "alternatives":
      return inTurn(pattern.items.map((item) => inPattern(item, flags)));
    case "repeat":
      return repeated(inPattern(pattern.item, flags), pattern.min, pattern.max, inRow);
    default:
      return [""];
  }
}

/** Writes short texts for the parts of a grammar. Callbacks and lookaheads are not asked, so a text need not match. */
export class Examples {
  readonly #machine: Machine;
  readonly #known = new Map<Op, readonly string[]>();

  constructor(machine: Machine) {
    this.#machine = machine;
    // Children mostly come after their parents. The rounds go on until each op has a text, and then add some variety.
    const ops = machine.program.ops.toReversed();
    for (let left = MORE_ROUNDS; left > 0; ) {
      const count = this.#known.size;
      for (const op of ops) {
        const known = this.of(op);
        if (known.length === MAX_EXAMPLES || (known.length > 0 && op.children.length === 0)) continue;
        const texts = few([...known, ...this.#write(op)]);
        if (texts.length > 0) this.#known.set(op, texts);
      }
      if (this.#known.size === count) left--;
    }
  }

  of(op: Op): readonly string[] {
    return this.#known.get(op) ?? [];
  }

  #write(op: Op): readonly string[] {
    const of = (item: Op): readonly string[] => this.of(item);
    const machine = this.#machine;
    const space = (): string => (!machine.program.isLexed && machine.isTrivia(op.scope, " ") ? " " : "");
    switch (op.kind) {
      case "text":
        return [op.node.text];
      case "regex":
        return inPattern(parsePattern(op.node.pattern), op.node.pattern.flags);
      case "custom": {
        const matcher = op.node.gap?.matcher;
        if (!matcher) return op.node.zeroWidth ? [""] : [];
        return [" ", "", "\n"].filter((text) => matchPattern(matcher, text, 0) === text.length).slice(0, 1);
      }
      case "end":
      case "lookahead":
        return [""];
      case "chain":
      case "mistake":
        return [];
      case "seq":
        return inRow(op.children.map(of), space());
      case "spaced":
        return inRow((op.node.leads ? op.children.toReversed() : op.children).map(of));
      case "choice":
        return inTurn(op.children.map(of));
      case "optional":
        return few(["", ...of(child(op))]);
      case "repeat": {
        const between = op.children.slice(1).map(of);
        const join = (items: (readonly string[])[]): string[] =>
          inRow(
            items.flatMap((item, index) => (index > 0 ? [...between, item] : [item])),
            space(),
          );
        return repeated(of(child(op)), op.node.min, op.node.max, join);
      }
      default:
        return of(child(op));
    }
  }
}
