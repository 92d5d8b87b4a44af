import { alternativesOf, child, Empty, findWrapper, literalOf, type Op, unwrap } from "./op.js";
import { type Pattern, parsePattern } from "./pattern.js";

/** Stands in a spelling for the name that the closer of a `tagged` must repeat. */
export const TAG_NAME = "\0";

/** No closer is longer, and a grammar that shares its parts can spell a text of any length. */
const MAX_SPELLING_TOKENS = 32;

/** Works `read` out once for each op. Where a rule reaches itself, it gets `cyclic`. */
function oncePerOp<Result>(cyclic: Result, read: (op: Op) => Result): (op: Op) => Result {
  const known = new WeakMap<Op, Result>();
  return (op) => {
    if (!known.has(op)) known.set(op, cyclic).set(op, read(op));
    return known.get(op) as Result;
  };
}

/** The tokens of the only text that an op must match, without what it may leave out. Nothing, if there is a choice. */
export const spellingOf: (op: Op) => readonly string[] | undefined = oncePerOp(undefined, readSpelling);

/** The literals that an op must start with. */
export const leadingTokens: (op: Op) => readonly string[] = oncePerOp([], readLeadingTokens);

/** The literal that an op ends with, if it does. */
export const lastToken: (op: Op) => string | undefined = oncePerOp(undefined, readLastToken);

function readSpelling(op: Op): readonly string[] | undefined {
  if (findWrapper(op, "filter")?.node.closesTag) return [TAG_NAME];
  const literal = literalOf(op);
  if (literal !== undefined) return [literal];
  const inner = unwrap(op);
  switch (inner.kind) {
    case "regex": {
      const text = spell(parsePattern(inner.node.pattern));
      return text === undefined ? undefined : text === "" ? [] : [text];
    }
    case "lookahead":
      return [];
    case "optional":
      return alternativesOf(child(inner)).every(({ children }) => children.length === 0) ? [] : undefined;
    case "repeat":
      return spellingOf(child(inner))?.every((text) => text.trim() === "") && inner.node.min === 0 ? [] : undefined;
    case "token":
    case "skipping":
    case "seq": {
      const parts: string[] = [];
      for (const item of inner.children) {
        const part = findWrapper(item, "rule")?.recursive ? undefined : spellingOf(item);
        if (!part || parts.length > MAX_SPELLING_TOKENS) return undefined;
        parts.push(...part);
      }
      return inner.kind === "token" && parts.length > 0 && !parts.includes(TAG_NAME) ? [parts.join("")] : parts;
    }
    default:
      return undefined;
  }
}

/** White space that a pattern allows is spelt as one space. */
function spell(pattern: Pattern): string | undefined {
  switch (pattern.kind) {
    case "char":
      return pattern.literal ?? (/^(?:\\s|\[(?: |\\[tnrs])+\])$/.test(pattern.source) ? " " : undefined);
    case "assertion":
      return "";
    case "repeat": {
      const text = spell(pattern.item);
      return text === undefined || text === " " ? text : text.repeat(pattern.min);
    }
    case "sequence": {
      const parts = pattern.items.map(spell);
      return parts.includes(undefined) ? undefined : parts.join("");
    }
    default:
      return undefined;
  }
}

function readLeadingTokens(op: Op): readonly string[] {
  const inner = unwrap(op);
  const whole = inner.kind === "optional" || inner.kind === "repeat" ? undefined : spellingOf(op);
  if (whole) return whole;
  if (inner.kind === "choice" || inner.children.length === 0) return [];
  const tokens: string[] = [];
  for (const item of inner.kind === "seq" ? inner.children : [child(inner)]) {
    const part = findWrapper(item, "rule")?.recursive ? undefined : spellingOf(item);
    if (part) tokens.push(...part);
    else if (item.empty === Empty.Can && inner.kind === "seq") break;
    else return [...tokens, ...(tokens.length > 0 && findWrapper(item, "rule") ? [] : leadingTokens(item))];
  }
  return tokens;
}

function readLastToken(op: Op): string | undefined {
  const inner = unwrap(op);
  const last = inner.kind === "seq" || inner.kind === "skipping" ? inner.children.at(-1) : undefined;
  return last && !findWrapper(last, "rule")?.recursive ? lastToken(last) : literalOf(inner);
}
