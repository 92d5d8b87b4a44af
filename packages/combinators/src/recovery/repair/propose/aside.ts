import type { Span } from "@darn/errors";
import { escapeRegExp } from "../../../graph/build.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LINE_CHARS, MAX_LINES, TOKEN_CHARS } from "../../budget.js";
import { removalEdit } from "../../write/edits.js";
import type { Change, Move, Splice } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Proposer, Scene } from "./proposer.js";
import { deletion } from "./token.js";

/** How comments start and end in one language or another. One with no closer ends with its line. */
const STYLES: readonly Style[] = [
  "/* */",
  "<!-- -->",
  "--[[ ]]",
  "(* *)",
  "{- -}",
  "{# #}",
  "//",
  "#",
  "--",
  ";",
  "%",
].map((marks) => ({ open: marks.split(" ")[0] as string, close: marks.split(" ")[1] }));

interface Style {
  readonly open: string;
  readonly close?: string | undefined;
}

const CODE_FENCE = /^[ \t]*(`{3,}|~{3,})[\w+#. -]*$/m;
/** Words in a row, and none of what code has and sentences have not: a call, an assignment, a brace. */
const PROSE = /^(?!.*(?:\w[([]|[={}]))\p{L}+[,:!.]?(?: [\p{L}'’-]+[,;:.]?){2}/u;

/** Text that is of no language, or of another, is passed over like trivia. No edit of tokens mends that. */
export const aside: Proposer = (parse, gap, scene) => {
  if (!gap.token || gap.attempt.patches.length > 0) return [];
  const all = [
    ...comments(parse, gap),
    ...ellipses(parse, gap),
    ...codeFences(parse, gap),
    ...otherText(parse, gap, scene),
  ];
  return all.filter(
    ({ asides, removed }) => ((asides?.at(-1) ?? removed)?.end ?? 0) >= scene.failure.start.previousEnd,
  );
};

/** `text` is what a message calls it by. */
function setAside(move: Move, gap: Gap, text: string, asides: readonly Span[], splices: readonly Splice[]): Change {
  const { start, end } = asides[0] as Span;
  return { move, gap, removed: { start, end, text, op: undefined, role: "unknown" }, asides, splices, patches: [] };
}

function removal(parse: BrokenParse, gap: Gap, { start, end }: Span): Splice {
  const { span, text } = removalEdit(parse, gap.scope, start, end);
  return { start: span.start, end: span.end, text };
}

/** From `start` to the end of its line, and on through the lines below for as long as they are alike. */
function linesFrom({ input, lines }: BrokenParse, start: number, isAlike: (text: string) => boolean): Span {
  const first = lines.indexAt(start);
  let last = first;
  while (
    last + 1 < Math.min(lines.count, first + MAX_LINES) &&
    isAlike(input.slice(lines.textStart(last + 1), lines.end(last + 1)))
  )
    last++;
  return { start, end: start + input.slice(start, lines.end(last)).trimEnd().length };
}

function comments(parse: BrokenParse, gap: Gap): Change[] {
  const { input } = parse;
  const { offset: start } = gap;
  const style = STYLES.find(({ open }) => input.startsWith(open, start));
  if (!style) return [];
  const { open, close } = style;
  const length = close ? input.slice(start, start + TOKEN_CHARS).indexOf(close, open.length) : 0;
  const span = close
    ? { start, end: start + length + close.length }
    : linesFrom(parse, start, (line) => gap.startsLine && line.startsWith(open));
  if (length < 0 || !/\p{L}/u.test(input.slice(start, span.end))) return [];
  return [setAside("comment", gap, open, [span], [asComment(parse, span, style) ?? removal(parse, gap, span)])];
}

/** A span that is written in one style, as a comment of this grammar, if it can be one. */
function asComment({ machine, vocabulary, lines, input }: BrokenParse, span: Span, from: Style): Splice | undefined {
  const inside = input.slice(span.start + from.open.length, span.end - (from.close?.length ?? 0));
  const endsLine = input.slice(span.end, lines.end(lines.indexAt(span.end))).trim() === "";
  const usable = STYLES.filter(
    ({ open, close = "" }) =>
      open !== from.open &&
      (close ? !inside.includes(close) : endsLine) &&
      vocabulary.trivia.some(
        (op) => machine.accepts(op, `${open} a ${close}`) && !(close && machine.accepts(op, `${open} a`)),
      ),
  );
  const to = usable.find(({ close }) => !close === !from.close) ?? usable[0];
  const marks = new RegExp(`(\\n[ \\t]*)${from.close ? "" : escapeRegExp(from.open)}`, "g");
  const open = from.close || from.open === "" ? `${to?.open} ` : to?.open;
  const text = to?.close
    ? `${to.open}${from.open ? "" : " "}${inside.replace(marks, "$1").trimEnd()} ${to.close}`
    : open + (from.close ? inside.trim() : inside).replace(marks, `$1${open}`);
  return to && { ...span, text };
}

/** Dots that stand for items or lines, alone or with the separator that goes with them. */
function ellipses(parse: BrokenParse, gap: Gap): Change[] {
  const { offset: start, before } = gap;
  const [dots] = /^(?:\.{3,}|…)/.exec(parse.input.slice(start, start + LINE_CHARS)) ?? [];
  if (!dots) return [];
  const end = start + dots.length;
  const next = gap.aheadFrom(end);
  const isLast = next.kind.role !== "separator";
  const spans = [{ start, end }, isLast ? { start: before.start, end } : { start, end: next.end }];
  return spans.slice(0, isLast && before.kind.role !== "separator" ? 1 : 2).map((span) => {
    const change = setAside("ellipsis", gap, dots, [span], [removal(parse, gap, span)]);
    return { ...change, removed: change.removed && { ...change.removed, start, end } };
  });
}

/** A Markdown code block that is the whole text, but for any prose round it. */
function codeFences(parse: BrokenParse, gap: Gap): Change[] {
  const { input } = parse;
  const isFirst = gap.after.place.previousEnd === parse.start;
  const top = isFirst ? CODE_FENCE.exec(input.slice(gap.offset, gap.offset + LINE_CHARS)) : undefined;
  if (!top?.[1] || /[;={}]/.test(input.slice(gap.offset, gap.offset + top.index))) return [];
  const [start, end] = [gap.offset + top.index, gap.offset + top.index + top[0].length];
  const bottom = input.slice(end).search(new RegExp(`(?<=\\n[ \\t]*)${top[1]}[ \\t]*$`, "m"));
  const spans = [
    { start: gap.offset, end },
    ...(bottom < 0 ? [] : [{ start: end + bottom, end: input.trimEnd().length }]),
  ];
  const splices = spans.map((span) => ({ ...span, ...parse.wholeLines(span), text: "" }));
  const change = setAside("code fence", gap, top[0], spans, splices);
  return [{ ...change, removed: change.removed && { ...change.removed, start } }];
}

/** Lines that are no code, and text before or after the one value that a text is. Only prose gets a fix. */
function otherText(parse: BrokenParse, gap: Gap, { failure }: Scene): Change[] {
  const { input, vocabulary, lines } = parse;
  const { offset: start } = gap;
  const { previousEnd } = gap.after.place;
  const rest = input.slice(start, start + LINE_CHARS);
  const isAfter = gap.back === 0 && failure.misses.every(({ op }) => op.kind === "end");
  const isBefore = previousEnd === parse.start && parse.machine.program.root.shortest > 0;
  const opener = Math.min(...vocabulary.openers.map(({ text = "" }) => `${rest}${text}`.indexOf(text)));
  const spans = [
    ...(gap.startsLine && lines.end(gap.lineIndex) - start < LINE_CHARS
      ? [linesFrom(parse, start, (line) => PROSE.test(rest) && PROSE.test(line))]
      : []),
    ...(isAfter ? [{ start, end: input.trimEnd().length }] : []),
    ...(isBefore && opener > 0 && opener < rest.length
      ? [{ start, end: start + rest.slice(0, opener).trimEnd().length }]
      : []),
  ];
  return spans.flatMap((span) => {
    const text = input.slice(start, Math.min(span.end, start + LINE_CHARS));
    const isProse = PROSE.test(text) || ((isAfter || isBefore) && /^\p{L}[\p{L} ]+[:!.]$/u.test(text));
    const comment = isProse && gap.startsLine ? asComment(parse, span, { open: "" }) : undefined;
    const blank = /\s*/y;
    blank.lastIndex = span.end;
    const around = isAfter
      ? { start: input.slice(previousEnd, start).trim() ? start : previousEnd, end: span.end }
      : { start, end: span.end + (blank.exec(input)?.[0].length ?? 0) };
    const splice = comment ?? (isProse && (isAfter || isBefore) ? { ...around, text: "" } : undefined);
    const change = setAside(splice ? "prose" : "junk", gap, text, [span], splice ? [splice] : []);
    // A few tokens that touch, such as `data=`, may simply go.
    const isPrefix = !splice && isBefore && !/[\s"']/.test(text) && span.end > (gap.token?.end ?? 0);
    return isPrefix && change.removed ? [change, deletion(parse, gap, change.removed)] : change;
  });
}
