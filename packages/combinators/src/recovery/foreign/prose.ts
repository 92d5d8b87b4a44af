import type { Failure } from "../../diagnosis/failure.js";
import type { BrokenParse, Plan } from "../broken-parse.js";
import { HORIZON_TOKENS, MAX_PROSE_CHARS, SAME_MISTAKE_TOKENS } from "../budget.js";
import { STRATEGY } from "../write/steps.js";
import { failsAt, settingAside } from "./aside.js";

/** Three words in a row. */
const WORDS = /\p{L}[,;:.]? \p{L}+[,;:.]? \p{L}/u;
/** Three words at the start, with nothing between them, or more with some punctuation. */
const SENTENCE = /^(?:\p{L}+ \p{L}+ \p{L}+|(?:[\p{L}'’-]+[,;:.]? ){4}\p{L})/u;
/** What code has and sentences have not: a call, an assignment, a brace. */
const CODE = /\w[([]|[={}]|^\W/u;

/** Whether a line reads like a sentence, and does not start as the language's own statements do. */
export function isProse(
  { input, lines, vocabulary, lexicon }: BrokenParse,
  lineIndex: number,
  isSure = false,
): boolean {
  const start = lines.textStart(lineIndex);
  const text = input.slice(start, lines.end(lineIndex));
  if (text.length > MAX_PROSE_CHARS || !WORDS.test(text) || CODE.test(text.replace(/^\p{L}/u, "a"))) return false;
  return !isSure || (vocabulary.kindOf(lexicon.at(start)?.op).text === undefined && SENTENCE.test(text));
}

/** Drops a line that fails at its first token, and would fail again after `skipping`: no part of it is code. */
export function junkLine(parse: BrokenParse, failure: Failure, skipping: Plan): Plan | undefined {
  const { lines } = parse;
  const { offset } = failure.start;
  const end = lines.end(lines.indexAt(offset));
  if (!lines.startsLine(offset) || end - offset > MAX_PROSE_CHARS) return undefined;
  const again = failsAt(parse, skipping, offset, end - offset);
  return again !== undefined && again <= end ? droppedLines(parse, failure, HORIZON_TOKENS) : undefined;
}

/** Drops the lines of prose that a failure lies in, so that no part of them is taken for code. */
export function proseLines(parse: BrokenParse, failure: Failure): Plan | undefined {
  return isProse(parse, parse.lines.indexAt(failure.start.offset)) ? droppedLines(parse, failure, 1) : undefined;
}

/** Drops the line of a failure and any prose below it, if so many `tokens` then parse. */
function droppedLines(parse: BrokenParse, failure: Failure, tokens: number): Plan | undefined {
  const { lines, machine, input } = parse;
  const first = lines.indexAt(failure.start.offset);
  const start = lines.textStart(first);
  if ((machine.patches.at(-1)?.end ?? 0) > start) return undefined;
  for (let last = first; ; ) {
    const span = machine.span(start, start + input.slice(start, lines.end(last)).trimEnd().length);
    const attempt = settingAside(parse, failure, [span]);
    const offset = failsAt(parse, attempt, span.end, SAME_MISTAKE_TOKENS);
    const next = lines.neighbour(last, 1);
    if (offset !== undefined && next !== undefined && lines.indexAt(offset) === next && isProse(parse, next)) {
      last = next;
      continue;
    }
    const { outcome, latest } = parse.trial(attempt, span.end, tokens);
    // Groups may be left open at the end. But if no token is left at all, these lines were the text.
    const { offset: reached, previousEnd } = latest.place;
    if (outcome === "failed" && (reached < input.length || previousEnd <= parse.start)) return undefined;
    const step = { strategy: "skip", slip: "skipped", span } as const;
    return { ...attempt, records: [{ steps: [step], applicability: "maybe", separate: true }] };
  }
}

/** Words before or after the one value that a text is, as when it was copied from a message. */
export function proseAround(parse: BrokenParse, failure: Failure): Plan | undefined {
  const { input, machine, vocabulary } = parse;
  const { offset: start, previousEnd } = failure.start;
  const isAfter = failure.misses.every(({ op }) => op.kind === "end");
  if (!isAfter && (previousEnd > parse.start || machine.program.root.shortest === 0)) return undefined;
  const rest = input.slice(start, start + MAX_PROSE_CHARS);
  const length = Math.min(rest.length, ...vocabulary.openers.map(({ text = "" }) => `${rest}${text}`.indexOf(text)));
  const text = rest.slice(0, length).trimEnd();
  const isBounded = isAfter ? start + length === input.length : length < rest.length;
  if (!isBounded || !/^\p{L}+(?:[,!.]? \p{L}|[:!.]$)/u.test(text) || CODE.test(text)) return undefined;
  const span = machine.span(start, start + text.length);
  const attempt = settingAside(parse, failure, [span]);
  if (failsAt(parse, attempt, span.end) !== undefined) return undefined;
  const removed = isAfter ? machine.span(previousEnd, span.end) : machine.span(start, start + length);
  const edit =
    isAfter && input.slice(previousEnd, start).trim() !== "" ? { span, text: "" } : { span: removed, text: "" };
  const step = { strategy: STRATEGY, slip: "prose", span, edit } as const;
  return { ...attempt, records: [{ steps: [step], applicability: "maybe", separate: true }] };
}
