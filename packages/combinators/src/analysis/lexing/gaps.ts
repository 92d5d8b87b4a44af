import { regexNode } from "../../graph/build.js";
import type { Node } from "../../graph/node.js";
import { written } from "../matching/unrolled.js";
import type { Op } from "../op.js";
import { charOf, isFreeText, oncePerShape, partsOf, type Shape, shapeOf } from "./shape.js";

/** What a shape that matches nothing but white space and comments has of each. */
interface Contents {
  readonly spaces: string;
  readonly comments: readonly Shape[];
  /** It repeats without a bound. */
  readonly stretches: boolean;
}

const NOTHING: Contents = { spaces: "", comments: [], stretches: false };

/** Marks that open it, and then any text. A backslash before a line break counts too. */
function isComment(shape: Shape): boolean {
  const parts = partsOf(shape);
  const length = parts.findIndex((part) => !/[^\w\s"`]/.test(charOf(part) ?? ""));
  const [opener, body] = [parts.slice(0, length).map(charOf).join(""), parts[length]];
  if (length < 1 || !body || /^['([<]$/.test(opener)) return false;
  return opener === "\\" ? Boolean(contentsOf(body)?.spaces) : isFreeText(body);
}

const contentsOf: (shape: Shape) => Contents | undefined = oncePerShape((shape) => {
  switch (shape.kind) {
    case "char":
      return shape.spaces === undefined ? undefined : { ...NOTHING, spaces: shape.spaces };
    case "look":
      return NOTHING;
    case "repeat": {
      const item = contentsOf(shape.item);
      return item && { ...item, stretches: item.stretches || shape.max === Infinity };
    }
    case "sequence":
    case "alternatives": {
      const all = shape.items.map(contentsOf);
      if (all.every((item) => item !== undefined)) return joined(all);
      const isOne = shape.kind === "sequence" && shape.origin && isComment(shape);
      return isOne ? { ...NOTHING, comments: [shape] } : undefined;
    }
    default:
      return undefined;
  }
});

const joined = (all: readonly Contents[]): Contents => ({
  spaces: [...new Set(all.flatMap(({ spaces }) => [...spaces]))].join(""),
  comments: [...new Set(all.flatMap(({ comments }) => comments))],
  stretches: all.some(({ stretches }) => stretches),
});

/** The white space and the comments that a grammar writes out between its tokens. */
export class Gaps {
  readonly #all: Contents;
  /** Most gaps stop at a line break, so a rule for line breaks alone is a token. */
  readonly #hasLines: boolean;

  /** `uses` has each op that stands between tokens, as often as it does. */
  constructor(uses: readonly Op[]) {
    const spaced = uses.flatMap((op) => contentsOf(shapeOf(op)) ?? []).filter(({ spaces }) => spaces.includes(" "));
    const breaking = spaced.filter(({ spaces }) => spaces.includes("\n"));
    this.#all = joined(spaced);
    this.#hasLines = 2 * breaking.length <= spaced.length;
  }

  /** Whether there is white space of any length. A single space here and there is a token like any other. */
  get exist(): boolean {
    return this.#all.stretches;
  }

  has(op: Op): boolean {
    const own = contentsOf(shapeOf(op));
    if (!own) return false;
    if (own.spaces.includes(" ")) return true;
    if (own.spaces !== "") return !this.#hasLines;
    return own.comments.length > 0 && own.comments.every((comment) => this.#isKnown(comment));
  }

  /** One rule has a shape for each way in which it is linked. */
  #isKnown(comment: Shape): boolean {
    const node = nodeOf(comment);
    return this.#all.comments.some((known) => known === comment || (node && nodeOf(known) === node));
  }

  /** A pattern for a run of white space. */
  get blanks(): Node {
    const spaces = this.#hasLines ? this.#all.spaces.replace(/[\n\r\u2028\u2029]/g, "") : this.#all.spaces;
    const escaped = (char: string): string =>
      char < "\x7f" ? JSON.stringify(char).slice(1, -1) : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return regexNode(new RegExp(`[${[...spaces].sort().map(escaped).join("")}]+`));
  }

  /** Each kind of comment: its op, or the part of a pattern that it is. */
  get comments(): (Op | RegExp)[] {
    const byKey = new Map<unknown, Op | RegExp>();
    for (const comment of this.#all.comments) {
      const origin = comment.kind === "sequence" ? comment.origin : undefined;
      if (origin && "op" in origin) byKey.set(origin.op.node, origin.op);
      else if (origin) {
        const pattern = written(origin.pattern, origin.flags);
        if (pattern) byKey.set(String(pattern), pattern);
      }
    }
    return [...byKey.values()];
  }
}

const nodeOf = (shape: Shape): Node | undefined =>
  shape.kind === "sequence" && shape.origin && "op" in shape.origin ? shape.origin.op.node : undefined;

/** Whether an op matches some white space, and nothing else but comments. */
export const isBlank = (op: Op): boolean => Boolean(contentsOf(shapeOf(op))?.spaces);

/** Whether an op could be a gap, whatever the rest of the grammar says. */
export const mayBeGap = (op: Op): boolean => contentsOf(shapeOf(op)) !== undefined;
