import type { Edit } from "@darn/errors";
import { isTerminal } from "../../analysis/op.js";
import { triviaName } from "../../diagnosis/describe.js";
import type { Failure, Unclosed } from "../../diagnosis/failure.js";
import { fenceAt } from "../../diagnosis/fences.js";
import type { Patch } from "../../machine/state.js";
import type { Attempt, BrokenParse, Plan } from "../broken-parse.js";
import { HORIZON_TOKENS, MAX_FENCED_LINES } from "../budget.js";
import { STRATEGY } from "../write/steps.js";
import type { Splice } from "./change.js";
import type { Gap } from "./gaps.js";
import { closingsOf } from "./propose/closings.js";

// A string or a comment of several lines that has lost its closer ends at the first place after which the text parses.
// That is evidence enough, so nothing here is scored.

/** Ends one that runs to the end of the input. */
export function closeUnclosed(parse: BrokenParse, failure: Failure, open: Unclosed): Plan | undefined {
  const end = parse.input.trimEnd().length;
  const last = { start: end, end, text: open.missing };
  const fits = (): boolean =>
    open.isTrivia || parse.trial(attemptOf(parse, open, last), end, 1).latest.place.offset >= end;
  const place = placeOf(parse, failure, open, end) ?? (fits() ? last : undefined);
  return place && planOf(parse, open, place);
}

/** Ends one that ran on to the next one's opener, and so turned the text after it inside out. `gaps` run back from the failure. */
export function closeRunaway(parse: BrokenParse, failure: Failure, gaps: readonly Gap[]): Plan | undefined {
  const { machine, lines, vocabulary, input } = parse;
  for (const { token, after } of gaps.slice(1).toReversed()) {
    if (!token?.op) continue;
    const { start, text, role } = token;
    // A string that is no token is a group with a quote at each end.
    const quotes =
      role === "opener" && vocabulary.groups.find(({ opener, closer }) => opener === text && closer === text);
    const op = quotes ? quotes.op : token.op;
    const matched = quotes ? machine.matchEnd(op, start) : token.end;
    const fence = lines.sameLine(start, matched < 0 ? input.length : matched - 1)
      ? undefined
      : fenceAt(machine, op, start);
    if (!fence?.isMultiline) continue;
    const open = { from: after, start, op, fence, missing: fence.close, isTrivia: false };
    const place = placeOf(parse, failure, open, matched < 0 ? input.length : matched - fence.close.length);
    // On its own line, a single quote has many places, which the score tells apart.
    const isScored = place && !quotes && fence.open.length === 1 && lines.sameLine(start, place.start);
    if (place && !isScored) return planOf(parse, open, place);
  }
  return undefined;
}

function placeOf(parse: BrokenParse, failure: Failure, open: Unclosed, limit: number): Splice | undefined {
  const { input, lines } = parse;
  const { start, fence } = open;
  const first = lines.indexAt(start);
  const inside = start + fence.open.length;
  const own = closingsOf(input.slice(0, Math.min(limit, lines.end(first))), inside, fence);
  const places = own.filter((place) => place.start > inside);
  for (let line = first + 1; line < lines.count && lines.end(line) < limit && line - first < MAX_FENCED_LINES; line++) {
    if (!lines.isBlank(line)) places.push(...closingsOf(input.slice(0, lines.end(line)), lines.start(line), fence, 1));
  }
  return places.find((place) => {
    const { outcome } = parse.trial(attemptOf(parse, open, place), failure.place.offset, HORIZON_TOKENS);
    return outcome === "finished" || outcome === "paused";
  });
}

function attemptOf(parse: BrokenParse, { from, start, op, missing, isTrivia }: Unclosed, place: Splice): Attempt {
  const { end } = place;
  let patch: Patch = { start: place.start, end, text: missing };
  if (isTrivia) patch = parse.deletion(from.scope, start, end);
  else if (isTerminal(op)) patch = { start, end, text: parse.input.slice(start, place.start) + missing };
  return { from, patches: [...parse.machine.patches.slice(from.place.patchIndex), patch] };
}

function planOf(parse: BrokenParse, open: Unclosed, place: Splice): Plan {
  const { machine } = parse;
  const { start, fence } = open;
  const within = triviaName(open.op);
  const step = {
    strategy: STRATEGY,
    slip: "unclosed-token",
    span: machine.span(place.start, place.end),
    inserted: { kind: "text", text: fence.close },
    partner: { span: machine.span(start, start + fence.open.length), text: fence.open },
    ...(within !== undefined && { within }),
    edit: editOf(parse, open, place),
  } as const;
  return { ...attemptOf(parse, open, place), records: [{ steps: [step], applicability: "maybe", regroups: true }] };
}

/** A closer is set off as its opener is: by a space, or on a line of its own. */
function editOf(
  { input, lines, machine }: BrokenParse,
  { start, fence, missing, isTrivia }: Unclosed,
  place: Splice,
): Edit {
  const inside = start + fence.open.length;
  const line = lines.indexAt(start);
  const isBlock = input.slice(inside, lines.end(line)).trim() === "" && place.start > lines.end(line);
  const space = isBlock ? lines.lineBreak + lines.indentation(line) : isTrivia && input[inside] === " " ? " " : "";
  return { span: machine.span(place.start, place.end), text: (place.end > place.start ? "" : space) + missing };
}
