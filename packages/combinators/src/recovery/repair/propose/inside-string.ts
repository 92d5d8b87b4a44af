/** The changes to a string or a comment whose opening fence is there. The `fence` proposer calls them. */
import { isTerminal, unwrap } from "../../../analysis/op.js";
import type { Fence } from "../../../diagnosis/fences.js";
import { escapeRegExp } from "../../../graph/build.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LINE_CHARS, LINE_TOKENS, MAX_LINES, NEAR_GAPS, TOKEN_CHARS } from "../../budget.js";
import { type Change, type Move, rereading, type Splice, spliced } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Option } from "../options.js";

/** An escape that stops short, at the end of a text. */
const CUT_ESCAPE = /(?<=(?<!\\)(?:\\\\)*)\\(?:u[\da-f]{0,3}|x[\da-f]?|u\{[\da-f]*)?$/i;
const ESCAPE_OR_CONTROL = /\\(?:[uUx]\{[\da-fA-F]*\}|[uUx][\da-fA-F]*|\r\n|[\s\S])|\r?\n[ \t]*|[^ -\uffff]/g;

/** A lost closer often shows late, since the token runs on to the next opener. So it is tried at every likely place. */
export function closings(parse: BrokenParse, gap: Gap, option: Option, fence: Fence): Change[] {
  const { input, lines, machine } = parse;
  const { open, close, isMultiline } = fence;
  const { offset, lineIndex } = gap;
  const matched = machine.matchEnd(option.op, offset);
  const inside = offset + open.length;
  const limit = matched >= inside + close.length ? matched - close.length : input.trimEnd().length;
  const lineEnd = Math.min(limit, lines.end(lineIndex), inside + LINE_CHARS);
  const pieces = input.slice(inside, lineEnd).matchAll(/[\p{L}\p{N}_]+|\S/gu);
  const own = [inside, ...Array.from(pieces, ({ 0: piece, index }) => inside + index + piece.length)];
  const places = new Set([...own.slice(-LINE_TOKENS).reverse(), ...own.slice(0, LINE_TOKENS)]);
  for (let line = lineIndex + 1; isMultiline && line < Math.min(lines.count, lineIndex + MAX_LINES); line++) {
    if (lines.end(line) > limit) break;
    if (!lines.isBlank(line))
      places.add(lines.start(line) + input.slice(lines.start(line), lines.end(line)).trimEnd().length);
  }
  if (isMultiline && limit > matched) places.add(limit);
  // What may have been meant for the closer: another quote, a part of the fence, or an escape that is cut off.
  const wrong = new RegExp(
    close.length > 1
      ? `${escapeRegExp(close[0] ?? "")}[${escapeRegExp(close).replaceAll("-", "\\-")}]*$`
      : "['\"`“”’]$",
  );
  return [...places].flatMap((end) => {
    const tail = input.slice(Math.max(inside, end - LINE_TOKENS), end);
    const old = wrong.exec(tail)?.[0] ?? (fence.hasEscapes && end === limit ? CUT_ESCAPE.exec(tail)?.[0] : undefined);
    const exchanged = old
      ? closed(parse, gap, option, fence, "exchange closer", { start: end - old.length, end, text: close })
      : [];
    return [...exchanged, ...closed(parse, gap, option, fence, "close quote", { start: end, end, text: close })];
  });
}

function closed(parse: BrokenParse, gap: Gap, added: Option, fence: Fence, move: Move, place: Splice): Change[] {
  const { input, lines, machine } = parse;
  const { offset: start, lineIndex } = gap;
  const isTrivia = gap.after.scope.trivia.includes(added.op);
  const written = input.slice(start, place.start);
  // Comments that nest need a closer for each opener. It is set off as the opener is: by a space, or on a line of its own.
  const count = isTrivia ? Math.max(1, written.split(fence.open).length - written.split(fence.close).length) : 1;
  const isBlock =
    place.start > lines.end(lineIndex) && input.slice(start + fence.open.length, lines.end(lineIndex)).trim() === "";
  const space = isBlock
    ? lines.lineBreak + lines.indentation(lineIndex)
    : isTrivia && written[fence.open.length] === " "
      ? " "
      : "";
  const texts = [fence.close, fence.close.repeat(count)].map((text) => (place.end > place.start ? text : space + text));
  const text = texts.find((closer) => machine.accepts(added.op, written + closer));
  if (text === undefined) return [];
  const removed = {
    start,
    end: place.end,
    text: input.slice(start, place.end),
    op: undefined,
    role: "unknown",
  } as const;
  const patch = isTrivia
    ? { start, end: machine.skipTrivia(gap.after.scope, place.end) }
    : isTerminal(unwrap(added.op))
      ? { start, end: place.end, text: written + text }
      : { ...place, text: fence.close };
  return [{ move, gap, removed, added, splices: [{ ...place, text }], patches: [patch] }];
}

/** Quotes, backslashes and line breaks that were meant as text, or that stand on the wrong side of something. */
export function insideString(parse: BrokenParse, gap: Gap, option: Option, fence: Fence): Change[] {
  const { input, machine, lines } = parse;
  const { open, close, hasEscapes } = fence;
  if (close.length > 1) return [];
  const { offset } = gap;
  const inside = offset + open.length;
  const text = input.slice(inside, inside + TOKEN_CHARS);
  const as = (move: Move, last: number, splices: readonly Splice[]): Change[] =>
    splices.length > 0 && last >= inside ? rereading(parse, gap, [option], move, last + 1, splices) : [];
  const over = (start: number, length: number, by: string): Splice => ({ start, end: start + length, text: by });

  const quotes: number[] = [];
  const lineEnd = lines.end(gap.lineIndex);
  for (
    let at = 0;
    at < text.length && quotes.length < 2 * LINE_TOKENS && (quotes.length === 0 || inside + at < lineEnd);
    at++
  ) {
    if (text[at] === "\\" && hasEscapes) at++;
    else if (text[at] === close) quotes.push(inside + at);
  }
  const [first = -1, second = -1] = quotes;
  const stray = { start: offset, end: inside, text: open, op: undefined, role: "unknown" } as const;
  const changes: Change[] =
    open === close ? [{ move: "delete", gap, removed: stray, patches: [{ start: offset, end: inside }] }] : [];

  // The pieces that the token refuses are escaped, or lose their backslash; or every backslash is taken for itself.
  const bad = [...text.slice(0, Math.max(0, first - inside)).matchAll(ESCAPE_OR_CONTROL)]
    .filter(([piece]) => !machine.accepts(option.op, open + piece + close))
    .map(({ 0: piece, index }) => ({ piece, start: inside + index }));
  const escaped = bad.map(({ piece, start }) => {
    const char = piece.startsWith("\r\n") ? "\r\n" : (piece[0] as string);
    return over(start, char.length, hasEscapes ? JSON.stringify(char.at(-1)).slice(1, -1) : " ");
  });
  const joined = bad.map(({ piece, start }) => {
    const isSpaced = /\s/.test(input[start - 1] ?? "") || start + piece.length === first || start === inside;
    return over(start, piece.length, isSpaced ? "" : " ");
  });
  changes.push(...as("escape", first, escaped));
  if (bad.every(({ piece }) => /^\r?\n/.test(piece))) changes.push(...as("join lines", first, joined));
  if (bad.every(({ piece }) => /^\\\W/.test(piece)))
    changes.push(
      ...as(
        "unescape",
        first,
        bad.map(({ start }) => over(start, 1, "")),
      ),
    );
  const raw = text.slice(0, Math.max(0, text.indexOf(close)));
  if (hasEscapes && (bad.length > 0 || raw.endsWith("\\")) && !/.\\\\|[\r\n]/.test(raw)) {
    const doubled = Array.from(raw.matchAll(/\\/g), ({ index }) => over(inside + index, 1, "\\\\"));
    changes.push(...as("double backslashes", inside + raw.length, doubled));
  }
  if (gap.back === 0 || first < 0 || first > lineEnd) return changes;

  // The string ends at a later quote, and those between are text or are stray.
  const mark = (hasEscapes ? "\\" : close) + close;
  for (const [count, last] of quotes.entries()) {
    const inner = quotes.slice(0, count);
    const firsts = inner.filter((_, at) => at % 2 === 0);
    const isDoubled = count % 4 === 0 && firsts.every((at, index) => inner[2 * index + 1] === at + 1);
    const splices = isDoubled ? firsts.map((at) => over(at, 2, mark)) : inner.map((at) => over(at, 1, mark));
    changes.push(...as(isDoubled ? "escape doubled quotes" : "escape quotes", last, splices));
  }
  if (second > 0) changes.push(...as("drop quote", second, [over(first, 1, "")]));
  const plus = /^\s*[-+&.|]{1,2}\s*/.exec(input.slice(first + 1, first + LINE_CHARS))?.[0] ?? "";
  const next =
    plus && input.startsWith(open, first + 1 + plus.length) ? machine.matchEnd(option.op, first + 1 + plus.length) : -1;
  changes.push(...as("join strings", next - 1, [over(first, 1 + plus.length + open.length, "")]));
  if (gap.back >= NEAR_GAPS) return changes;

  // The closing quote belongs after the text that touches it, or before the punctuation that it has taken in.
  const touching = /^[^\s"'`,;)\]}]+/.exec(input.slice(first + 1, first + LINE_CHARS))?.[0].length ?? 0;
  if (touching > 0)
    changes.push(...as("move quote", first + touching, [over(first, 1, ""), over(first + 1 + touching, 0, close)]));
  const taken = /(?<=[^\s\\])[,:;)\]] ?$/.exec(input.slice(Math.max(inside, first - 3), first))?.[0].length ?? 0;
  const early = over(first - taken, 0, close);
  const token = { start: offset, end: early.start, text: spliced(input, offset, early.start, [early]) };
  for (const change of taken > 0 ? as("move quote", early.start - 1, [early]) : [])
    changes.push({
      ...change,
      splices: [early, over(first, 1, "")],
      patches: [token, { start: first, end: first + 1 }],
    });
  return changes;
}
