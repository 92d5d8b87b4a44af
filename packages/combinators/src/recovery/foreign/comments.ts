import type { Span } from "@darn/errors";
import type { Failure } from "../../diagnosis/failure.js";
import { escapeRegExp } from "../../graph/build.js";
import type { Snapshot } from "../../machine/state.js";
import type { BrokenParse, Plan } from "../broken-parse.js";
import { BACK_TOKENS, MAX_PROSE_CHARS, MAX_TOKEN_CHARS } from "../budget.js";
import { removalEdit } from "../write/edits.js";
import { STRATEGY } from "../write/steps.js";
import { failsAt, settingAside } from "./aside.js";

/** How comments start and end in one language or another. One with no closer ends with its line. */
const STYLES: readonly Style[] = [
  { open: "/*", close: "*/" },
  { open: "<!--", close: "-->" },
  { open: "--[[", close: "]]" },
  { open: "(* ", close: "*)" },
  { open: "{- ", close: "-}" },
  { open: "{# ", close: "#}" },
  ...["//", "#", "--", ";", "%"].map((open) => ({ open })),
];

interface Style {
  readonly open: string;
  readonly close?: string;
}

const TWO_WORDS = /^\S*\s+\S*\p{L}[,.:]? \p{L}/u;

/** A comment of another language at a failure, or just before it. */
export function foreignComment(parse: BrokenParse, failure: Failure): Plan | undefined {
  const snapshots: Snapshot[] = [];
  const { patchIndex } = failure.start;
  for (let at = failure.latest as Snapshot | undefined; at && snapshots.length < BACK_TOKENS; at = at.previous)
    if (at.place.patchIndex === patchIndex) snapshots.push(at);
    else break;
  for (const { place, scope } of snapshots.reverse()) {
    const start = place.offset;
    const style = STYLES.find(({ open }) => parse.input.startsWith(open, start));
    const span = style && (style.close ? blockAt(parse, failure, start, style) : lineAt(parse, failure, start, style));
    if (!span) continue;
    const written = parse.input.slice(span.start, span.end);
    const own = ownStyle(parse, span, style);
    const step = {
      strategy: STRATEGY,
      slip: "foreign-comment",
      span,
      removed: { kind: "token", text: style.open.trim() },
      ...(own && { inserted: { kind: "text", text: own.open.trim() } as const }),
      edit: own ? { span, text: restyled(written, style, own) } : removalEdit(parse, scope, span.start, span.end),
    } as const;
    return {
      ...settingAside(parse, failure, [span]),
      records: [{ steps: [step], applicability: "maybe", separate: true }],
    };
  }
  return undefined;
}

function blockAt(
  { input, machine }: BrokenParse,
  { start: place }: Failure,
  start: number,
  style: Style,
): Span | undefined {
  const { open, close = "" } = style;
  const at = input.slice(start, start + MAX_TOKEN_CHARS).indexOf(close, open.length);
  const end = start + at + close.length;
  return at >= 0 && end >= place.previousEnd ? machine.span(start, end) : undefined;
}

/** The marks of a line comment are operators elsewhere, so what follows has to look like a remark. */
function lineAt(parse: BrokenParse, failure: Failure, start: number, { open }: Style): Span | undefined {
  const { input, lines, machine } = parse;
  let line = lines.indexAt(start);
  if (lines.end(line) - start > MAX_PROSE_CHARS) return undefined;
  const rest = input.slice(start + open.length, lines.end(line)).trimEnd();
  const end = start + open.length + rest.length;
  const isAtFailure = failure.start.offset < start + open.length;
  const isSetOff = /^\W*\s/.test(rest) || (open === "//" && isAtFailure);
  if (end < failure.start.previousEnd || !isSetOff || !/\p{L}/u.test(rest)) return undefined;
  const isOrdinary = open.length === 1 && parse.vocabulary.literal(open) !== undefined;
  if ((!isAtFailure || isOrdinary) && !TWO_WORDS.test(rest)) return undefined;
  if (!lines.startsLine(start)) {
    if (!TWO_WORDS.test(rest) && !/^[\p{L}\p{N}\s.!?]+$/u.test(rest)) return undefined;
    if (open !== "//" && !/\s/.test(input[start - 1] ?? "")) return undefined;
    if ((open === ";" || open === "%") && (isOrdinary || !isAtFailure)) return undefined;
    const span = machine.span(start, end);
    const failsWithout = (hidden: Span): boolean =>
      failsAt(parse, settingAside(parse, failure, [hidden]), end) !== undefined;
    return failsWithout({ start, end: start + open.length }) && !failsWithout(span) ? span : undefined;
  }
  while (line + 1 < lines.count && input.startsWith(open, lines.textStart(line + 1))) line++;
  return machine.span(start, start + input.slice(start, lines.end(line)).trimEnd().length);
}

/** How this grammar would write the comment, if it can. */
function ownStyle({ machine, vocabulary, lines, input }: BrokenParse, span: Span, foreign: Style): Style | undefined {
  const endsLine = input.slice(span.end, lines.end(lines.indexAt(span.end))).trim() === "";
  const own = STYLES.filter(({ open, close = "" }) =>
    vocabulary.trivia.some(
      (op) => machine.accepts(op, `${open} a ${close}`) && !(close && machine.accepts(op, `${open} a`)),
    ),
  ).filter(
    ({ open, close }) =>
      open !== foreign.open && (close ? !input.slice(span.start, span.end).includes(close) : endsLine),
  );
  return own.find(({ close }) => !close === !foreign.close) ?? own[0];
}

function restyled(written: string, from: Style, to: Style): string {
  const open = to.open.trim();
  const inside = written.slice(from.open.trim().length, written.length - (from.close?.length ?? 0));
  const bare = from.close ? inside : inside.replace(new RegExp(`(\\n[ \\t]*)${escapeRegExp(from.open)}`, "g"), "$1");
  if (to.close) return `${open}${bare.trimEnd()} ${to.close}`;
  if (from.close) return inside.trim().replace(/(?:^|\n)[ \t]*/g, `$&${open} `);
  return written.replace(new RegExp(`(^|\\n[ \\t]*)${escapeRegExp(from.open)}`, "g"), `$1${open}`);
}
