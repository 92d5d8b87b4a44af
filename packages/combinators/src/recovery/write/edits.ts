import type { Edit } from "@darn/errors";
import type { Scope } from "../../analysis/op.js";
import type { Role } from "../../analysis/roles.js";
import type { Kind } from "../../diagnosis/vocabulary.js";
import { continuesWord } from "../../graph/match.js";
import { Break } from "../../statistics/reader.js";
import type { BrokenParse } from "../broken-parse.js";
import type { Gap, Written } from "../repair/gaps.js";
import type { Option } from "../repair/options.js";

/** One side of a possible space. */
interface Side {
  readonly kind: Kind;
  readonly role: Role;
  readonly text: string | undefined;
}

const isSpace = (char: string | undefined): boolean => char === " " || char === "\t";
const isSymbol = ({ text }: Side): boolean => text !== undefined && !continuesWord(text, 0);
const sideOf = ({ kind }: { kind: Kind }): Side => ({ kind, role: kind.role, text: kind.text });
const skips = ({ machine }: BrokenParse, scope: Scope, text: string): boolean =>
  scope.trivia.length > 0 && machine.isTrivia(scope, text);

/** Writing has these close to the word before them, whatever they mean. */
const HUGS_LEFT = /^[,;:.!?)\]}]$/;

/** Whether the text would have a space between two tokens: as it has elsewhere, or else as is usual. */
function isSpaced({ habits, vocabulary }: BrokenParse, left: Side, right: Side, isRoomy: boolean): boolean {
  if (!isSymbol(left) && !isSymbol(right)) return true;
  const seen = habits.spaces(left.kind, right.kind);
  if (seen !== undefined) return seen;
  if (right.role === "closer" && isSymbol(right)) {
    const opener = [...vocabulary.pairs].find(([, closer]) => closer === right.text)?.[0];
    const padded = opener === undefined ? undefined : habits.spaces(vocabulary.literal(opener), undefined);
    return habits.spaces(undefined, right.kind) ?? padded ?? false;
  }
  if (left.role === "opener" && isSymbol(left)) return habits.spaces(left.kind, undefined) ?? false;
  // A call or an index is close to its name, and a block is not.
  if (right.role === "opener" && isSymbol(right) && (left.text === undefined || left.role === "closer"))
    return isRoomy && right.text === "{";
  if (right.role === "separator" || right.role === "terminator" || HUGS_LEFT.test(right.text ?? "")) {
    return (isSymbol(right) && habits.spaces(undefined, right.kind)) || !isSymbol(right);
  }
  const own = isSymbol(left) ? habits.spaces(left.kind, undefined) : habits.spaces(undefined, right.kind);
  return own ?? (left.text !== "." && (isRoomy || (habits.spaces(undefined, undefined) ?? false)));
}

/** Inserts a token where a person would type it. With `trails`, that is on the line of the token before. */
export function insertionEdit(parse: BrokenParse, gap: Gap, added: Option, text: string, trails: boolean): Edit {
  const { input, lines, machine } = parse;
  const { previousEnd, offset, scope } = gap;
  const edit = (start: number, inserted: string, end = start): Edit => ({
    span: machine.span(start, end),
    text: inserted,
  });
  if (added.role === "line break") {
    const indented = lines.lineBreak + lines.indentation(lines.indexAt(previousEnd));
    return scope.trivia.length === 0
      ? edit(offset, lines.lineBreak)
      : edit(previousEnd, input.slice(previousEnd, offset).trimEnd() + indented, offset);
  }
  const isInText = added.phrase !== undefined && scope.trivia.length === 0;
  if (isInText) return closerInText(parse, gap, added, text);
  if (added.op.scope.raw || !skips(parse, scope, " ")) return edit(trails ? previousEnd : offset, text);
  const ownLine =
    added.role === "closer" ? closerOnOwnLine(parse, gap, added, text) : openerOnOwnLine(parse, gap, added, text);
  if (ownLine) return ownLine;
  const next = gap.ahead(0);
  const isRoomy = previousEnd < offset;
  const endsLine = !gap.token || gap.token.role === "line break" || (next.break !== Break.None && trails);
  const startsLine = !endsLine && next.break !== Break.None;
  const opensBlock = endsLine && added.role === "opener";
  const before =
    !startsLine &&
    previousEnd > parse.start &&
    !lines.startsLine(previousEnd) &&
    (opensBlock || isSpaced(parse, sideOf(gap.before), added, isRoomy));
  // An earlier repair may take out the token that follows.
  const isBeforeEdit = !isSymbol(added) && gap.attempt.patches.some(({ start }) => start === offset);
  const after = !endsLine && (isBeforeEdit || isSpaced(parse, added, sideOf(next), isRoomy));
  // A token that was lost has left its spaces behind: one at the end of a line, or two between its neighbours.
  const left = /^ (?: |\r?\n|$)/.exec(input.slice(previousEnd, previousEnd + 3))?.[0];
  if (before && left && (left === "  " ? after && offset === previousEnd + 2 : endsLine && added.role !== "value"))
    return edit(previousEnd + 1, text);
  const spaced = `${before ? " " : ""}${text}`;
  if (endsLine || !isRoomy || startsLine) return edit(startsLine ? offset : previousEnd, after ? `${spaced} ` : spaced);
  if (input.slice(previousEnd, offset).trim() !== "" || !(before || after || added.role === "opener" || text === "."))
    return edit(previousEnd, spaced);
  if (before) return edit(offset, after ? `${text} ` : text);
  return after ? edit(previousEnd, text) : edit(previousEnd, text, offset);
}

/** Where white space is text, a closer goes before it: on a line of its own, if its group is laid out as a block. */
function closerInText(
  { input, lines, layout, machine }: BrokenParse,
  gap: Gap,
  { closes }: Option,
  text: string,
): Edit {
  let end = gap.offset;
  const endsLine = gap.startsLine || !gap.token || layout.endsLine(gap.scope, end);
  if (endsLine) while (end > lines.start(0) && /\s/.test(input[end - 1] ?? "")) end--;
  const body = closes && layout.bodyOf(closes.group, closes.place.offset);
  const isOwnLine = body?.isBlock && endsLine && lines.indexAt(end) > body.headIndex;
  return {
    span: machine.span(end, end),
    text: isOwnLine ? lines.lineBreak + lines.indentation(body.headIndex) + text : text,
  };
}

/** A line that holds nothing but its indentation, above a deeper one, is where the opener was. */
function openerOnOwnLine(
  { lines, machine, start }: BrokenParse,
  gap: Gap,
  { role }: Option,
  text: string,
): Edit | undefined {
  const below = lines.indexAt(gap.offset);
  const blank = below - 1;
  if (role !== "opener" || blank < 0 || !lines.startsLine(gap.offset) || !lines.isBlank(blank)) return undefined;
  const isFirst = gap.after.place.previousEnd === start;
  const fits = isFirst || (lines.depth(blank) > 0 && lines.depth(blank) < lines.depth(below));
  return fits ? { span: machine.span(lines.end(blank), lines.end(blank)), text } : undefined;
}

/** The closer of a group that is laid out as a block goes under its head. */
function closerOnOwnLine(parse: BrokenParse, gap: Gap, added: Option, text: string): Edit | undefined {
  const { input, lines, machine, layout } = parse;
  const at = (offset: number, inserted: string): Edit => ({ span: machine.span(offset, offset), text: inserted });
  const { closes } = added;
  const body = closes && layout.bodyOf(closes.group, closes.place.offset);
  const [last, next] = [lines.indexAt(gap.previousEnd), lines.indexAt(gap.offset)];
  if (!body || last <= body.headIndex) return undefined;
  const indentation = lines.indentation(body.headIndex);
  const above = at(lines.start(next), indentation + text + lines.lineBreak);
  const isDeeper = lines.depth(last) > lines.depth(body.headIndex);
  if (body.isBlock ? !isDeeper && next === last && gap.token : isSymbol(added) || !isDeeper) return undefined;
  if (lines.startsLine(gap.previousEnd) && gap.previousEnd === gap.offset) return above;
  // A line that holds only what follows a closer, or nothing at all, is where the closer was.
  const { role, text: mark = "" } = gap.token ?? {};
  const follows = role === "separator" || role === "terminator" || (/^[;,)\]]$/.test(mark) && mark !== text);
  if (next > last && lines.indentation(next) === indentation && follows) return at(gap.offset, text);
  if (
    next > last + 1 &&
    (indentation !== "" || !gap.token) &&
    lines.isBlank(last + 1) &&
    lines.indentation(last + 1) === indentation
  ) {
    return at(lines.end(last + 1), text);
  }
  const { scope } = gap.after;
  if (!skips(parse, scope, "\n")) return undefined;
  const endsHere =
    (next > last || !gap.token) && skips(parse, scope, `${input.slice(gap.previousEnd, lines.end(last))}\n`);
  return at(endsHere ? lines.end(last) : gap.previousEnd, lines.lineBreak + indentation + text);
}

/** Removes `[start, end)` with the space that it leaves. */
export function removalEdit({ input, lines, machine }: BrokenParse, scope: Scope, start: number, end: number): Edit {
  if (scope.trivia.length === 0) return { span: machine.span(start, end), text: "" };
  const line = lines.indexAt(start);
  let to = end;
  while (isSpace(input[to])) to++;
  if (/[\r\n]/.test(input[start] ?? ""))
    return { span: machine.span(start, to), text: start === lines.start(0) || isSpace(input[start - 1]) ? "" : " " };
  if (lines.startsLine(start)) {
    if (line === 0 && to === lines.end(0) && lines.count > 1)
      return { span: machine.span(lines.start(0), lines.start(1)), text: "" };
    const alone = to === lines.end(line) && line > 0 && machine.skipTrivia(scope, lines.end(line - 1)) >= start;
    return { span: machine.span(alone ? lines.end(line - 1) : start, to), text: "" };
  }
  let from = start;
  if (to > end || to === lines.end(line) || HUGS_LEFT.test(input[end] ?? "")) while (isSpace(input[from - 1])) from--;
  return { span: machine.span(from, end), text: "" };
}

/** Puts `text` in place of a token, spaced as it is elsewhere. A line break brings the indentation of its line with it. */
export function replacementEdit(
  parse: BrokenParse,
  gap: Gap,
  { start, end }: Written,
  added: Option,
  text: string,
): Edit {
  const { input, lines, machine } = parse;
  if (!skips(parse, gap.scope, " "))
    return { span: machine.span(start, end), text: text === "\n" ? lines.lineBreak : text };
  if (added.role === "line break") {
    let to = end;
    while (isSpace(input[to])) to++;
    return { span: machine.span(start, to), text: lines.lineBreak + lines.indentation(lines.indexAt(start)) };
  }
  const { previousEnd } = gap;
  const wasSpaced = previousEnd < start;
  const follows = previousEnd > parse.start && !lines.startsLine(start);
  const spaced = follows && isSpaced(parse, sideOf(gap.before), added, wasSpaced);
  const hugs =
    wasSpaced &&
    !spaced &&
    HUGS_LEFT.test(text) &&
    added.role !== "closer" &&
    /^ +$/.test(input.slice(previousEnd, start));
  // A sign with a space after it has one before it too, unless the text writes that sign otherwise.
  const wantsSpace = isSymbol(added)
    ? follows &&
      isSpace(input[end]) &&
      added.role !== "separator" &&
      (parse.habits.spaces(undefined, added.kind) ?? true)
    : spaced;
  const parts = wantsSpace && !wasSpaced && !HUGS_LEFT.test(text) && added.role !== "opener";
  const after = !isSymbol(added) && continuesWord(input, end);
  return { span: machine.span(hugs ? previousEnd : start, end), text: `${parts ? " " : ""}${text}${after ? " " : ""}` };
}
