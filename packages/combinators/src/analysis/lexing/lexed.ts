import { pickNode, regexNode, shaped } from "../../graph/build.js";
import { cached } from "../../graph/cached.js";
import type { Folding, Node, SeqNode } from "../../graph/node.js";
import { inOrder } from "../first.js";
import { alternativesOf, child, isTerminal, type Op, type OpOf, unwrap } from "../op.js";
import { Gaps, isBlank, mayBeGap } from "./gaps.js";
import { isSimple, matcherFor } from "./recogniser.js";
import { isFreeText, setOf, shapeOf } from "./shape.js";
import { type Cut, Tokens } from "./tokens.js";

/** What stands for some children of a sequence in a row. */
interface Piece {
  readonly node: Node;
  /** How many of their values the sequence keeps. With one, the node yields just that. */
  readonly count: number;
  /** Those values, from the value of the node. */
  readonly spread: (value: unknown) => unknown[];
}

/**
 * The same grammar as if it had been written with `.skipping` and whole tokens. It accepts the same texts and yields the
 * same values. Gives nothing for a grammar that has no white space written out, has trivia or layout of its own, or
 * has a `.chain`, which may go on with such a grammar.
 */
export function lexed(root: Op, ops: readonly Op[], isOutline: boolean): Node | undefined {
  if (ops.some((op) => readsLayout(op) || (op.kind === "chain" && !op.node.isPlain))) return undefined;
  const isGap = (op: Op): boolean => isBlank(op) && isSimple(op, true);
  const { uses, constructs } = survey(root, new Tokens(isGap), isGap);
  const gaps = new Gaps(uses);
  // Between the tags of a template, white space is text. An outline has no patterns, so it gains by whole tokens even then.
  if (!gaps.exist || (!isOutline && constructs.some(isListOfText))) return undefined;
  const comments = gaps.comments.map((comment): Node => {
    const item = comment instanceof RegExp ? regexNode(comment) : tokenOf([comment], comment.node);
    return { kind: "label", item, name: "comment" };
  });
  const item = new Rewriter((op) => mayBeGap(op) && gaps.has(op) && isSimple(op, true)).of(root);
  return { kind: "skipping", item, trivia: { kind: "choice", items: [gaps.blanks, ...comments] } };
}

const readsLayout = ({ node }: Op): boolean =>
  node.kind === "skipping" ||
  (node.kind === "regex" && node.blank) ||
  (node.kind === "custom" && (!node.zeroWidth || node.startsLine === true));

/** Whether an op is a list of free text and of constructs. */
function isListOfText(op: Op): boolean {
  const items = op.kind === "repeat" && op.children.length === 1 ? alternativesOf(child(op)) : [];
  return items.some((item) => isSimple(item) && isFreeText(shapeOf(item))) && !items.every((item) => isSimple(item));
}

/** The ops outside tokens, and each use of a gap among them. */
function survey(root: Op, tokens: Tokens, isGap: (op: Op) => boolean): { uses: Op[]; constructs: Op[] } {
  const uses: Op[] = [];
  const reached = new Set([root]);
  for (const op of reached) {
    if (op.kind === "token" || op.kind === "lookahead" || tokens.isToken(op)) continue;
    const parts =
      op.kind === "seq"
        ? tokens.cutsOf(op).flatMap(({ start, end }) => (end === start + 1 ? child(op, start) : []))
        : op.children;
    for (const item of parts) {
      if (isGap(item)) uses.push(item);
      else reached.add(item);
    }
  }
  return { uses, constructs: [...reached] };
}

const tokenOf = (parts: readonly Op[], item: Node): Node => ({ kind: "token", item, matcher: matcherFor(parts) });

/** A terminal builds no value as it matches. So where the value is read, `written` matches its text once more. */
const yielding = (written: Node, item: Node): Node => ({
  kind: "map",
  item,
  folds: true,
  apply: (text, span, folding?: Folding) => folding?.reread(written, text as string, span),
});

class Rewriter {
  readonly #isGap: (op: Op) => boolean;
  readonly #tokens: Tokens;
  readonly #nodes = new Map<Node, Node>();

  constructor(isGap: (op: Op) => boolean) {
    this.#isGap = isGap;
    this.#tokens = new Tokens(isGap);
  }

  /** It waits at each rule, so that a cycle ends and the native stack stays short. */
  of(op: Op): Node {
    return cached(this.#nodes, op.node, () => {
      if (this.#isGap(op)) return this.#gap(op);
      if (op.kind !== "rule") return this.#rewritten(op);
      let made: Node | undefined;
      const inner = child(op);
      const get = (): Node => (made ??= inner.node === op.node ? this.#rewritten(inner) : this.of(inner));
      const lazy: Node = { kind: "lazy", get, written: get };
      return op.node.kind === "memo" && inner.node !== op.node
        ? { kind: "memo", item: lazy }
        : isSimple(op)
          ? get()
          : lazy;
    });
  }

  #gap(op: Op): Node {
    const gap = { matcher: matcherFor([op]), first: op.first, empty: op.empty };
    return yielding(op.node, { kind: "custom", zeroWidth: true, gap, scan: unreachable });
  }

  #rewritten(op: Op): Node {
    if (isTerminal(op) || op.kind === "mistake") return op.node;
    if (op.kind === "seq") return this.#sequence(op);
    if (this.#tokens.isToken(op)) return this.#token([op], op.node);
    const items = op.children.map((item) => this.of(item));
    const [item, separator] = items as [Node, Node?];
    if (op.kind === "choice") return { ...op.node, items };
    if (op.kind === "repeat") return { ...op.node, item, separator };
    // A token is a leaf, and no construct.
    if (op.kind === "context" && !op.validates && isLeaf(item)) return item;
    return "item" in op.node ? { ...op.node, item } : item;
  }

  #token(parts: readonly Op[], written: Node): Node {
    const item = yielding(written, { kind: "matchedText", item: tokenOf(parts, written) });
    return { kind: "label", item, name: nameOf(parts), origin: "guess" };
  }

  #sequence(op: OpOf<"seq">): Node {
    const { shape, delimited, kept } = op.node;
    const cuts = this.#tokens.cutsOf(op);
    const pieces: Piece[] = [];
    let leading: Piece[] = [];
    for (const cut of cuts) {
      const piece = this.#piece(op, cut);
      if (cut.kind !== "gap") {
        pieces.push(leading.reduceRight((item, gap) => spaced(item, gap, true), piece));
        leading = [];
      } else if (pieces.length > 0) pieces.push(spaced(pieces.pop() as Piece, piece, false));
      else leading.push(piece);
    }
    pieces.push(...leading);

    const [only, second] = pieces;
    const yielded = (values: unknown[]): unknown => shaped(shape, values);
    if (only && !second && op.children.length > 1) {
      const isSame = shape === "single" && kept.length === 1;
      return isSame ? only.node : { kind: "map", item: only.node, apply: (value) => yielded(only.spread(value)) };
    }
    const keeping = pieces.filter(({ count }) => count > 0);
    const item: SeqNode = {
      kind: "seq",
      items: pieces.map(({ node }) => node),
      kept: keeping.map((piece) => pieces.indexOf(piece)),
      shape,
      delimited: delimited && cuts[0]?.kind !== "gap" && cuts.at(-1)?.kind !== "gap",
    };
    if (keeping.length === kept.length) return item;
    const apply = (values: unknown): unknown =>
      yielded(keeping.flatMap(({ spread }, index) => spread((values as unknown[])[index])));
    return { kind: "map", item: { ...item, shape: "tuple" }, apply };
  }

  #piece(op: OpOf<"seq">, { kind, start, end }: Cut): Piece {
    const parts = op.children.slice(start, end);
    const kept = op.node.kept.flatMap((index) => (index >= start && index < end ? index - start : []));
    const count = kept.length;
    const spread = (value: unknown): unknown[] => (count > 1 ? (value as unknown[]) : count === 1 ? [value] : []);
    const [first, guard] = parts as [Op, Op];
    if (kind === "gap" || kind === "other") return { node: this.of(first), count, spread };
    const items = parts.map(({ node }) => node);
    const written: Node =
      count === 1 ? pickNode(items, kept[0] as number) : { kind: "seq", items, kept, shape: "tuple", delimited: false };
    if (kind === "token") return { node: this.#token(parts, written), count, spread };
    const literal = unwrap(first) as OpOf<"text">;
    const keyword: Node = { ...literal.node, keyword: true, matcher: matcherFor([literal], guard) };
    return { node: yielding(written, { kind: "matchedText", item: keyword }), count, spread };
  }
}

function spaced(item: Piece, gap: Piece, leads: boolean): Piece {
  const [first, second] = leads ? [gap, item] : [item, gap];
  const yields = gap.count === 0 ? "item" : item.count === 0 ? "gap" : "both";
  const both = (value: unknown): unknown[] => {
    const [one, other] = value as unknown[];
    return [...first.spread(one), ...second.spread(other)];
  };
  return {
    node: { kind: "spaced", item: item.node, gap: gap.node, leads, yields },
    count: item.count + gap.count,
    spread: yields === "both" ? both : yields === "gap" ? gap.spread : item.spread,
  };
}

function isLeaf(node: Node): boolean {
  if ("matcher" in node || node.kind === "text" || node.kind === "regex") return true;
  return /^(?:map|matchedText|label|spaced|filter|constant)$/.test(node.kind) && "item" in node && isLeaf(node.item);
}

const STARTS: readonly (readonly [string, string])[] = [
  ["string", "\"'`"],
  ["name", "aAzZ"],
  ["number", "0159"],
];

/** What a token is called where no label is around it, by how it starts. */
function nameOf(parts: readonly Op[]): string {
  const { first } = inOrder(parts, (part) => part);
  if ((first & setOf("a ")) === setOf("a ")) return "text";
  return STARTS.find(([, chars]) => first & setOf(chars))?.[0] ?? "token";
}

function unreachable(): never {
  throw new Error("The machine matches a gap by itself.");
}
