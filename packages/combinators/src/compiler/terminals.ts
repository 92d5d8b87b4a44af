import { ASCII, beyondAscii, type CharSet, charsOf, NON_ASCII, only, toTable } from "../analysis/char-set.js";
import { Empty, type OpOf } from "../analysis/op.js";
import { type Pattern, parsePattern } from "../analysis/pattern.js";
import { continuesWord, matchPattern, matchText } from "../graph/match.js";
import { ADVANCE, type Code, FAIL, LOAD, onFailure, type Unit } from "./unit.js";

const MAX_UNROLLED_LITERAL = 12;
const MAX_UNROLLED_PATTERN = 200;
/** A longer match is left to the RegExp, which alone knows whether it has the room for it. */
const MAX_SCANNED_TOKEN = 100_000;

/** Beyond this many characters of text, a RegExp is faster than a loop, the cost of calling it included. */
const MAX_LOOPED_TEXT = 24;

/** Moves past a literal. */
export function scanText(unit: Unit, op: OpOf<"text">): Code {
  const { node } = op;
  const { length } = node.text;
  if (node.caseless || node.word || length === 0 || length > MAX_UNROLLED_LITERAL) {
    return `p=${unit.constant(matchText)}(${unit.constant({ node, matcher: op.matcher })},s,p);if(p<0)${FAIL};${LOAD}`;
  }
  let differs = `c!==${node.text.charCodeAt(0)}${length > 1 ? `||p+${length}>n` : ""}`;
  for (let index = 1; index < length; index++) differs += `||s.charCodeAt(p+${index})!==${node.text.charCodeAt(index)}`;
  if (node.keyword) differs += `||${unit.constant(continuesWord)}(s,p+${length})`;
  return `if(${differs})${FAIL};p+=${length};${LOAD}`;
}

/**
 * Moves past a regular expression, from `start`. Calling a RegExp costs more than most tokens take to read, so loops
 * go first. They follow the path that the RegExp would try first, and never go back: at a dead end, or at a character
 * outside ASCII, the RegExp decides.
 */
export function scanRegex(unit: Unit, op: OpOf<"regex">, start: string): Code {
  const { pattern } = op.node;
  const guard = op.empty === Empty.Never ? `if(!${unit.test(op.first)})${FAIL};` : "";
  const native = `p=${unit.constant(matchPattern)}(${unit.constant(op.matcher)},s,${start});if(p<0)${FAIL};${LOAD}`;
  const loops = pattern.source.length <= MAX_UNROLLED_PATTERN && unroll(unit, parsePattern(pattern), pattern.flags);
  if (!loops) return guard + native;
  const [done, stuck] = [unit.name(), unit.name()];
  const fast = `${onFailure(loops.code, `break ${stuck}`)}if(p-${start}<${MAX_SCANNED_TOKEN})break ${done}`;
  return `${guard}${done}:{${stuck}:{${fast}}${native}}`;
}

interface Unrolled {
  readonly code: Code;
  /** The ASCII characters that it can start with. */
  readonly first: CharSet;
  readonly empty: boolean;
  /** It is one character of `first`. */
  readonly single?: boolean;
  /** The characters of which it is sure to match one and no more. A run of them needs only a tight loop. */
  readonly run?: CharSet | undefined;
}

const ASCII_ONLY = `if(c>127)${FAIL};`;

/** Gives nothing for a pattern with an assertion, a back-reference, or a repetition that is lazy or can be empty. */
function unroll(unit: Unit, pattern: Pattern, flags: string): Unrolled | undefined {
  if (pattern.kind === "char") {
    const first = charsOf(pattern, flags) & ASCII;
    const run = beyondAscii(pattern, flags) === "all" ? first | only(NON_ASCII) : first;
    return { code: `if(!${unit.test(first)})${FAIL};${ADVANCE}`, first, empty: false, single: true, run };
  }
  if (pattern.kind === "repeat") {
    const item = unroll(unit, pattern.item, flags);
    return item && !item.empty && !pattern.lazy ? unrollRepeat(unit, item, pattern) : undefined;
  }
  if (!("items" in pattern)) return undefined;
  const ordered = pattern.kind === "sequence";
  let code = ordered ? "" : ASCII_ONLY;
  let first = 0n;
  let empty = ordered;
  let run: CharSet | undefined;
  for (const part of pattern.items) {
    const item = unroll(unit, part, flags);
    if (!item) return undefined;
    if (!ordered && part === pattern.items[0]) run = item.run;
    if (empty || !ordered) first |= item.first;
    empty = ordered ? empty && item.empty : empty || item.empty;
    code += ordered ? item.code : `if(${item.empty || unit.test(item.first)}){${started(item)}}else `;
  }
  return { code: ordered ? code : `${code}${FAIL};`, first, empty, run };
}

function unrollRepeat(unit: Unit, item: Unrolled, { min, max }: { min: number; max: number }): Unrolled {
  const count = unit.name();
  const more = `${max < Infinity ? `${count}<${max}&&` : ""}${unit.test(item.first)}`;
  const enough = min > 0 ? `if(${count}<${min})${FAIL};` : "";
  const tight = item.run && max === Infinity ? scanRun(unit, item.run, count) : "";
  const round = `if(${more}){${started(item)}${count}++}`;
  const loop = tight && item.single ? tight : max === 1 ? round : `for(;;){${tight}${round}else break}`;
  const code = `{let ${count}=0;${loop}${enough}${ASCII_ONLY}}`;
  return { code, first: item.first, empty: min === 0 };
}

/** Moves past a run of characters, and counts them. Text, unlike white space or digits, can go on for long. */
function scanRun(unit: Unit, run: CharSet, count: string): Code {
  const test = unit.test(run);
  if ((run & only(NON_ASCII)) === 0n) return `for(;${test};${count}++){${ADVANCE}}`;
  const hex = (code: number): string => `\\x${code.toString(16).padStart(2, "0")}`;
  const gaps = toTable(run).join("").slice(0, NON_ASCII).matchAll(/0+/g);
  const others = Array.from(gaps, ({ 0: { length }, index }) => `${hex(index)}-${hex(index + length - 1)}`);
  const rest = unit.constant(new RegExp(`[^${others.join("")}]*`, "y"));
  const native = `${rest}.lastIndex=p;${rest}.test(s);${count}+=${rest}.lastIndex-p;p=${rest}.lastIndex;${LOAD}`;
  return `for(let q=p+${MAX_LOOPED_TEXT};${test};${count}++){if(p===q){${native}break}${ADVANCE}}`;
}

/** The code of an item whose first character is known to fit. */
const started = (item: Unrolled): Code => (item.single ? ADVANCE : item.code);
