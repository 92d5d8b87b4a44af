import { cached } from "../../graph/cached.js";
import { ASCII } from "../char-set.js";
import { child, Empty, findWrapper, type Op, unwrap } from "../op.js";
import { isSimple } from "./recogniser.js";
import { charOf, isFreeText, partsOf, setOf, shapeOf } from "./shape.js";

/** The children of a sequence from `start` to `end`, which stand as one part. */
export interface Cut {
  readonly kind: "gap" | "token" | "keyword" | "other";
  readonly start: number;
  readonly end: number;
}

/** Marks that part tokens even where no white space may stand, as in `key=value` and `f(`. */
const DELIMITERS = /* @__PURE__ */ setOf(",;:=()[]{}<>");
const ALPHANUMERIC = /* @__PURE__ */ setOf("01789aefxzAEFXZ");

const isLook = (op: Op): boolean => unwrap(op).kind === "lookahead";
const isText = (op: Op): boolean => unwrap(op).kind === "text";

/** Finds the tokens of a grammar that builds them from characters. A wrong guess makes a message worse, and no more. */
export class Tokens {
  readonly #isGap: (op: Op) => boolean;
  readonly #cuts = new Map<Op, readonly Cut[]>();
  readonly #joins = new Map<Op, boolean>();

  constructor(isGap: (op: Op) => boolean) {
    this.#isGap = isGap;
  }

  /** Whether a choice or a list is one token, where it stands by itself. A sequence is one if it has one cut. */
  isToken(op: Op): boolean {
    if (!this.#canJoin(op)) return false;
    if (op.kind === "choice")
      return op.children.every(
        (item) => !findWrapper(item, "label") && !this.#isLiteral(item) && item.empty === Empty.Never,
      );
    return op.kind === "repeat" && isCharacter(child(op));
  }

  #isLiteral(op: Op): boolean {
    const inner = unwrap(op);
    return (
      inner.kind === "text" || (inner.kind === "seq" && this.cutsOf(inner).every(({ kind }) => kind === "keyword"))
    );
  }

  cutsOf(seq: Op): readonly Cut[] {
    return cached(this.#cuts, seq, () => {
      const cuts: Cut[] = [];
      for (let start = 0; start < seq.children.length; start = (cuts.at(-1) as Cut).end)
        cuts.push(this.#cutAt(seq.children, start));
      return cuts;
    });
  }

  #cutAt(parts: readonly Op[], start: number): Cut {
    const first = parts[start] as Op;
    const alone = { start, end: start + 1 };
    if (this.#isGap(first)) return { kind: "gap", ...alone };
    const next = parts[start + 1];
    const fenced = fenceEnd(parts, start);
    const isGuarded = isText(first) && next && isLook(next) && isSimple(first) && isSimple(next);
    let end = fenced ?? start;
    // A lookahead at either end says where a token may stand, and is no part of it.
    for (let at = end; at < parts.length && !(at === start && isLook(first)); ) {
      const part = parts[at] as Op;
      const fence = at > start ? fenceEnd(parts, at) : undefined;
      if (fence === undefined && !this.#canJoin(part)) break;
      at = fence ?? at + 1;
      if (!isLook(part)) end = at;
    }
    if (end > start + 1) return { kind: "token", start, end };
    return isGuarded ? { kind: "keyword", start, end: start + 2 } : { kind: "other", ...alone };
  }

  /** Whether an op can be a part of a longer token. */
  #canJoin(op: Op): boolean {
    return cached(this.#joins, op, () => {
      if (!isSimple(op) || this.#isGap(op)) return false;
      const inner = unwrap(op);
      switch (inner.kind) {
        case "text":
          return !(setOf(inner.node.text) & DELIMITERS) && !inner.node.keyword;
        case "regex":
          return (inner.first & ASCII & ~DELIMITERS) !== 0n || (inner.first & ASCII) === 0n;
        case "lookahead":
          return true;
        case "end":
        case "token":
          return false;
        case "seq":
          return this.#isWhole(inner);
        default:
          return inner.children.every((item) => this.#canJoin(item));
      }
    });
  }

  #isWhole(seq: Op): boolean {
    return this.cutsOf(seq).every(({ kind, start }) => {
      const first = child(seq, start);
      if (kind === "keyword") return partsOf(shapeOf(first)).length === 1 && this.#canJoin(first);
      return kind === "token" || this.#canJoin(first);
    });
  }
}

/** Whether an op can be one letter or digit of a class, as the item of `repeat(digit)` can. */
function isCharacter(op: Op): boolean {
  const inner = unwrap(op);
  if (inner.kind === "choice") return inner.children.some(isCharacter);
  if (inner.kind === "seq") {
    const [only, other] = inner.children.filter((item) => !isLook(item));
    return only !== undefined && !other && isCharacter(only);
  }
  const [shape, other] = partsOf(shapeOf(inner));
  return shape?.kind === "char" && !other && (shape.set & ALPHANUMERIC) !== 0n;
}

/** Where a string, an escape or the like ends that opens at `start`. White space and brackets are text inside it. */
function fenceEnd(parts: readonly Op[], start: number): number | undefined {
  const marksOf = (op: Op | undefined): string =>
    (op ? partsOf(shapeOf(op)) : []).map((part) => charOf(part) ?? "a").join("");
  const opener = marksOf(parts[start]);
  const body = parts[start + 1];
  if (!body || !/^[^\w\s]+$/.test(opener)) return undefined;
  const again = /^["'`]+$/.test(opener) ? parts.findIndex((part, at) => at > start && marksOf(part) === opener) : -1;
  let end = opener[0] === "\\" ? parts.length : again + 1;
  // The text after a lone `=` or `:` is a value, and no comment.
  if (end === 0 && isFreeText(shapeOf(body)) && !/^[=:,]$/.test(opener)) {
    const closer = parts.findIndex((part, at) => at > start + 1 && /^[^\w\s]+$/.test(marksOf(part)));
    const isClosed = closer > 0 && parts.slice(start, closer).every((part) => !/\s/.test(marksOf(part)));
    end = isClosed ? closer + 1 : start + 2;
  }
  return end > 0 && parts.slice(start, end).every((part) => isSimple(part)) ? end : undefined;
}
