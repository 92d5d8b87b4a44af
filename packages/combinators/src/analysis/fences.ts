import { alternativesOf, child, literalOf, type Op } from "./op.js";
import { type Pattern, parsePattern } from "./pattern.js";

/** The fixed text at both ends of a token with free text between them: the quotes of a string or a comment. */
export interface Fence {
  readonly open: string;
  readonly close: string;
}

const known = new WeakMap<Op, readonly Fence[]>();

/** The fences of a token, of a regular expression, or of an alternative of trivia. */
export function fencesOf(op: Op): readonly Fence[] {
  let fences = known.get(op);
  if (!fences) {
    fences = alternativesOf(op).flatMap(find);
    known.set(op, fences);
  }
  return fences;
}

function find(op: Op): readonly Fence[] {
  if (op.kind === "regex") return inPattern(parsePattern(op.node.pattern));
  if (op.kind === "token" || op.kind === "repeat") return fencesOf(child(op));
  if (op.kind !== "seq" || op.children.length < 3) return [];
  return fence(literalOf(child(op)) ?? "", literalOf(child(op, op.children.length - 1)) ?? "");
}

function inPattern(pattern: Pattern): readonly Fence[] {
  if (pattern.kind === "alternatives") return pattern.items.flatMap(inPattern);
  if (pattern.kind === "repeat") return inPattern(pattern.item);
  if (pattern.kind !== "sequence") return [];
  // A prefix that may be left out, as in r"…", is no part of the fence.
  const [first, ...rest] = pattern.items;
  if (first?.kind === "repeat" && first.min === 0)
    return inPattern(rest.length === 1 ? (rest[0] as Pattern) : { ...pattern, items: rest });
  const literals = pattern.items.map((item) => (item.kind === "char" ? item.literal : undefined));
  if (!literals.includes(undefined)) return [];
  const open = literals.slice(0, literals.indexOf(undefined));
  return fence(open.join(""), literals.slice(literals.lastIndexOf(undefined) + 1).join(""));
}

function fence(open: string, close: string): Fence[] {
  return open !== "" && /^[^\w\s]+$/.test(close) ? [{ open, close }] : [];
}
