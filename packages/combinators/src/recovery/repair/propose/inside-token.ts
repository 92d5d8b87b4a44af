import { classAt } from "../../../analysis/char-set.js";
import { viability } from "../../../analysis/first.js";
import type { Op } from "../../../analysis/op.js";
import { type Fence, fenceAt, fencesOf } from "../../../diagnosis/fences.js";
import { listMisses } from "../../../diagnosis/misses.js";
import { continuesWord } from "../../../graph/match.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LONGEST_ESCAPE, MAX_PREFIXES, MAX_TOKEN_CHARS, MAX_TOKEN_FAULTS } from "../../budget.js";
import { type Change, mending, type Splice } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Option } from "../options.js";

/** How far a token gets: to its `end`, or to where it is `stuck`, with the literals that would have helped. */
type Progress = { end: number } | { stuck: number; literals: readonly string[] };

/** Numbers joined by marks, which make no number together. */
const CODE = /^(?:\d+(?:[-./]\d+){2}|\d\d?:[0-5]\d(?!\d))/;

/** Edits that mend the inside of the token after a gap: a bad escape, a control character, a stray letter. */
export function mendings(parse: BrokenParse, gap: Gap, options: readonly Option[]): Change[] {
  const charClass = classAt(parse.input, gap.offset);
  return options.flatMap((option) => {
    const { op, text } = option;
    if (text !== undefined) return [];
    if (gap.back > 0) return withoutTail(parse, gap, option);
    if (parse.input[gap.offset] === ".") return withLeadingZero(parse, gap, option);
    const mendable = op.kind === "token" || (op.kind === "regex" && fencesOf(parse.machine, op).length > 0);
    return (mendable && viability(op)[charClass] === 1 && mend(parse, gap, option)) || [];
  });
}

/** Dropping the point of `.5` would make it ten times as much. */
function withLeadingZero({ input, machine }: BrokenParse, gap: Gap, option: Option): Change[] {
  const { offset } = gap;
  const fraction = /^\.\d+/.exec(input.slice(offset, offset + MAX_PREFIXES))?.[0];
  if (fraction === undefined || !machine.accepts(option.op, `0${fraction}`)) return [];
  const end = offset + fraction.length;
  return [mending(input, gap, option, "add leading zero", end, [{ start: offset, end, text: `0${fraction}` }])];
}

/**
 * Takes a number with more glued to it, such as `12abc` or `1.`, for one malformed token. A version, a date or a time
 * is put in quotes, if a string can stand there.
 */
function withoutTail({ input, machine }: BrokenParse, gap: Gap, option: Option): Change[] {
  const { token, scope, offset } = gap;
  if (token?.op?.node !== option.op.node || !/^\W?\d/.test(token.text) || scope.trivia.length === 0) return [];
  const tail = /^(?:[\p{L}\p{N}_.]|[-:/+](?=\d))+/u.exec(input.slice(token.end, token.end + MAX_PREFIXES))?.[0];
  if (!tail || (gap.back > 1 && !continuesWord(tail, 0))) return [];
  const end = token.end + tail.length;
  for (const other of CODE.test(token.text + tail) ? gap.options : []) {
    const [fence] = other.text === undefined ? fencesOf(machine, other.op).filter(({ open }) => open.length === 1) : [];
    const splice = fence && { start: offset, end, text: fence.open + input.slice(offset, end) + fence.close };
    if (splice) return [{ ...mending(input, gap, other, "quote a code", end, [splice]), within: option.op.name }];
  }
  return [mending(input, gap, option, "cut off tail", end, [{ start: token.end, end, text: "" }])];
}

function mend(parse: BrokenParse, gap: Gap, option: Option): Change | undefined {
  const { offset } = gap;
  let text = parse.input.slice(offset, offset + MAX_TOKEN_CHARS);
  const { hasEscapes = true, close } = fenceAt(parse.machine, option.op, offset) ?? {};
  let progress = progressOf(parse, option.op, text);
  // What turns an offset in the mended text into one in the input.
  let shift = offset;
  const splices: Splice[] = [];
  while ("stuck" in progress) {
    const { stuck } = progress;
    if (stuck === 0 || splices.length === MAX_TOKEN_FAULTS) return undefined;
    const mended = firstThatHelps(parse, option.op, text, stuck, splicesAt(text, progress, hasEscapes));
    if (!mended || mended.splice.start + shift < (splices.at(-1)?.end ?? 0)) return undefined;
    const { splice } = mended;
    splices.push({ start: splice.start + shift, end: splice.end + shift, text: splice.text });
    shift -= mended.text.length - text.length;
    ({ text, progress } = mended);
  }
  const last = splices.at(-1);
  // A token that lacks only its closer is unclosed, and is proposed as that.
  if (splices.length === 1 && last?.text === close && last?.start === last?.end) return undefined;
  return (
    last && mending(parse.input, gap, option, "mend characters", Math.max(progress.end + shift, last.end), splices)
  );
}

function firstThatHelps(
  parse: BrokenParse,
  op: Op,
  original: string,
  stuck: number,
  splices: readonly Splice[],
): { splice: Splice; text: string; progress: Progress } | undefined {
  for (const splice of splices) {
    const text = original.slice(0, splice.start) + splice.text + original.slice(splice.end);
    const progress = progressOf(parse, op, text);
    const past = Math.max(splice.start + splice.text.length, stuck + text.length - original.length);
    if ("end" in progress ? progress.end >= past : progress.stuck >= past && splice.end > splice.start)
      return { splice, text, progress };
  }
  return undefined;
}

/** What may be wrong where a token is stuck, the likeliest first. */
function splicesAt(
  text: string,
  { stuck, literals }: Extract<Progress, { stuck: number }>,
  hasEscapes: boolean,
): Splice[] {
  const splices: Splice[] = [];
  const backslash = text.lastIndexOf("\\", stuck);
  const char = text.startsWith("\r\n", stuck) ? "\r\n" : String.fromCodePoint(text.codePointAt(stuck) ?? 32);
  const inEscape =
    backslash === stuck ||
    (backslash > 0 && /^\\[\w{]*$/.test(text.slice(backslash, stuck)) && stuck - backslash <= LONGEST_ESCAPE);
  if (inEscape && /['"`]/.test(text[backslash + 1] ?? ""))
    splices.push({ start: backslash, end: backslash + 1, text: "" });
  if ((inEscape && char >= " ") || stuck === backslash + 1)
    splices.push({ start: backslash, end: backslash + 1, text: "\\\\" });
  if (char === "\t" && !hasEscapes) splices.push({ start: stuck, end: stuck + 1, text: " " });
  if (char < " " && hasEscapes)
    splices.push({ start: stuck, end: stuck + char.length, text: JSON.stringify(char.at(-1)).slice(1, -1) });
  if (literals.length === 1 && !/^["'`]$/.test(literals[0] ?? ""))
    splices.push({ start: stuck, end: stuck, text: literals[0] ?? "" });
  if (stuck < text.length && /[^\s"'`,;)\]}]/u.test(char))
    splices.push({ start: stuck, end: stuck + char.length, text: "" });
  if (stuck > 1 && /[^\w\s"'`]/.test(text[stuck - 1] ?? "")) splices.push({ start: stuck - 1, end: stuck, text: "" });
  return splices;
}

function progressOf({ machine }: BrokenParse, op: Op, text: string): Progress {
  return machine.on(text, (on): Progress => {
    const result = on.run(on.startAt(op, 0, on.state), { diagnosing: true });
    const stuck = result.misses?.place.offset ?? 0;
    const end = result.place.previousEnd;
    if (result.outcome === "finished" && (stuck <= end || stuck >= result.place.offset + LONGEST_ESCAPE))
      return { end };
    if (op.kind === "regex") return { stuck: longestPrefix(op, text, fenceAt(on, op, 0)), literals: [] };
    return {
      stuck,
      literals: listMisses(result.misses).flatMap((miss) => (miss.op.kind === "text" ? miss.op.node.text : [])),
    };
  });
}

/** The length of the longest start of `text` that a closing quote would make a whole token of. */
function longestPrefix(op: Op & { kind: "regex" }, text: string, fence: Fence | undefined): number {
  const { pattern } = op.node;
  let longest = 0;
  for (
    let length = fence?.open.length ?? 0;
    fence && length <= Math.min(text.length, longest + LONGEST_ESCAPE);
    length++
  ) {
    if (length > MAX_PREFIXES) return 0;
    pattern.lastIndex = 0;
    if (pattern.test(text.slice(0, length) + fence.close) && pattern.lastIndex > length) longest = length;
  }
  return longest;
}
