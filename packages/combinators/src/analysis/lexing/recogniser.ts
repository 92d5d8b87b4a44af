import { cached } from "../../graph/cached.js";
import { type CountedMatcher, matchPattern, matchText, NO_MATCH } from "../../graph/match.js";
import { classAt } from "../char-set.js";
import { viability } from "../first.js";
import { child, type Op } from "../op.js";
import { isPassive } from "./shape.js";

/** Where a match from `offset` ends, or `NO_MATCH`. */
type Recogniser = (input: string, offset: number) => number;

/** More ops than this in a token are a part of the grammar that merely has no white space. */
const MAX_TOKEN_OPS = 1_000;

const simple = new WeakMap<Op, boolean>();

/** Whether an op can be matched with no machine: it asks no callback, and says nothing of errors. */
export function isSimple(op: Op, mayNest = false): boolean {
  const check = (): boolean => {
    const reached = new Set([op]);
    for (const inner of reached) {
      const isOwn = /^(?:text|regex|end|seq|choice|optional|repeat|lookahead)$/.test(inner.kind);
      if (!(isOwn || isPassive(inner)) || (inner.recursive && !mayNest) || reached.size > MAX_TOKEN_OPS) return false;
      for (const item of inner.children) reached.add(item);
    }
    return true;
  };
  return mayNest ? check() : cached(simple, op, check);
}

/**
 * Matches simple ops one after another, as one pattern would, and builds no value. Where the `guard` of a keyword fails after
 * them, it goes one further, as the pattern of a longer word would.
 */
export function matcherFor(ops: readonly Op[], guard?: Op): CountedMatcher {
  const match = inOrder(ops.map(recogniserOf));
  const holds = guard && recogniserOf(guard);
  return {
    flags: "",
    lastIndex: 0,
    steps: 0,
    test(input: string): boolean {
      const end = match(input, this.lastIndex);
      this.lastIndex = holds && end !== NO_MATCH && holds(input, end) === NO_MATCH ? end + 1 : end;
      return end !== NO_MATCH;
    },
  };
}

const recognisers = new WeakMap<Op, Recogniser>();

function recogniserOf(op: Op): Recogniser {
  let recogniser = recognisers.get(op);
  if (recogniser) return recogniser;
  // A comment that nests comes back here before it is made.
  recognisers.set(op, (input, offset) => (recogniser as Recogniser)(input, offset));
  recogniser = make(op);
  recognisers.set(op, recogniser);
  return recogniser;
}

function make(op: Op): Recogniser {
  const items = op.children.map(recogniserOf);
  const [item, separator] = items as [Recogniser, Recogniser?];
  switch (op.kind) {
    case "text":
      return (input, offset) => matchText(op, input, offset);
    case "regex":
      return (input, offset) => matchPattern(op.matcher, input, offset);
    case "end":
      return (input, offset) => (offset < input.length ? NO_MATCH : offset);
    case "seq":
      return inOrder(items);
    case "choice": {
      const byClass: Recogniser[][] = [];
      return (input, offset) => {
        const charClass = classAt(input, offset);
        byClass[charClass] ??= items.filter((_, index) => viability(child(op, index))[charClass] === 1);
        for (const alternative of byClass[charClass]) {
          const end = alternative(input, offset);
          if (end !== NO_MATCH) return end;
        }
        return NO_MATCH;
      };
    }
    case "optional":
      return (input, offset) => Math.max(offset, item(input, offset));
    case "lookahead":
      return (input, offset) => ((item(input, offset) === NO_MATCH) === op.node.negated ? offset : NO_MATCH);
    case "repeat": {
      const { min, max, trailing } = op.node;
      return (input, offset) => {
        let [count, end] = [0, offset];
        for (let next = offset; count < max && next !== NO_MATCH; count++) {
          const itemEnd = item(input, next);
          if (itemEnd === NO_MATCH || (itemEnd === end && count > 0 && max === Infinity)) break;
          next = separator ? separator(input, itemEnd) : itemEnd;
          end = trailing ? Math.max(itemEnd, next) : itemEnd;
        }
        return count < min ? NO_MATCH : end;
      };
    }
    default:
      return item;
  }
}

const inOrder =
  (items: readonly Recogniser[]): Recogniser =>
  (input, offset) => {
    let end = offset;
    for (let index = 0; index < items.length && end !== NO_MATCH; index++)
      end = (items[index] as Recogniser)(input, end);
    return end;
  };
