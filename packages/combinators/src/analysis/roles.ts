import { classAt } from "./char-set.js";
import { viability } from "./first.js";
import { alternativesOf, child, literalOf, type Op, unwrap } from "./op.js";

/** The part that a token plays at one place in a grammar. It never depends on how the token is spelt. */
export type Role =
  | "opener"
  | "closer"
  /** Between the items of a list. */
  | "separator"
  /** The last part of a construct that is no group, as `;` is of a statement. */
  | "terminator"
  /** In mid-construct, with no alternative, as `then` is. */
  | "required"
  /** It starts a construct that need not be there, as `else` or `return` does. */
  | "leading"
  /** One of several literals that are alike but for their meaning. */
  | "operator"
  /** It stands by itself: a name, a number, `true`. */
  | "value"
  | "line break";

/** An op that waits for its child at `index`, as a frame of the machine does. */
export interface Caller {
  readonly op: Op;
  readonly index: number;
  readonly parent: Caller | undefined;
}

/** The innermost sequence or list on a stack. Other frames may be left out of one, so nothing here reads them. */
export function enclosing<Frame extends Caller & { readonly parent: Frame | undefined }>(
  innermost: Frame | undefined,
): Frame | undefined {
  let frame = innermost;
  while (frame && (frame.op.scope.raw || (frame.op.kind !== "seq" && frame.op.kind !== "repeat"))) frame = frame.parent;
  return frame;
}

/** The role of a literal that is matched under `caller`. */
export function roleUnder(caller: Caller | undefined): Role {
  // Once the literal is known to start a sequence, its role is that of the whole sequence in the one around it.
  let starts = false;
  for (let frame = enclosing(caller); frame; frame = enclosing(frame.parent)) {
    const { op, index } = frame;
    if (op.kind === "repeat") {
      if (index % 2 === 1) return "separator";
      return starts ? "leading" : offersOnlyLiterals(child(op)) ? "operator" : "value";
    }
    for (const { open, close, phrase, closer } of op.groups) {
      if (open === index) return "opener";
      if (close === index && (!phrase || closer !== undefined || !starts)) return "closer";
    }
    const part = unwrap(child(op, index));
    const isLast = index > 0 && index === op.children.length - 1;
    if (part.kind === "choice" || part.kind === "optional") return starts ? "leading" : roleAmong(part, isLast);
    if (isLast && !starts) return "terminator";
    if (op.children.some((item, at) => at < index && item.shortest > 0)) return "required";
    if (!starts && separatesByHand(frame)) return "separator";
    starts ||= op.children.length > 1;
  }
  return starts ? "leading" : "value";
}

function roleAmong(part: Op, isLast: boolean): Role {
  const inner = part.kind === "optional" ? child(part) : part;
  const mayEndLine = viability(inner)[classAt("\n", 0)] === 1;
  if (isLast && (unwrap(inner).kind !== "choice" || mayEndLine)) return "terminator";
  return offersOnlyLiterals(inner) ? "operator" : "value";
}

const onlyLiterals = new WeakMap<Op, boolean>();

function offersOnlyLiterals(op: Op): boolean {
  const known = onlyLiterals.get(op) ?? alternativesOf(op).every(startsWithLiteral);
  onlyLiterals.set(op, known);
  return known;
}

function startsWithLiteral(op: Op): boolean {
  if (op.kind === "mistake" || literalOf(op) !== undefined) return true;
  return op.kind === "seq" && op.children.length > 0 && offersOnlyLiterals(child(op));
}

/** Whether a sequence is the `seq(",", item)` of `seq(item, repeat(seq(",", item)))`, or `seq(",", separated(item, ","))`. */
function separatesByHand({ op, index, parent }: Caller): boolean {
  const next = op.children[index + 1];
  if (!next) return false;
  const separator = unwrap(next).kind === "repeat" ? unwrap(next).children[1] : undefined;
  if (separator) return literalOf(separator) === literalOf(child(op, index));
  const list = enclosing(parent);
  const outer = list?.op.kind === "repeat" ? enclosing(list.parent) : undefined;
  const first = outer?.op.kind === "seq" ? outer.op.children[outer.index - 1] : undefined;
  return first !== undefined && unwrap(first).node === unwrap(next).node;
}
