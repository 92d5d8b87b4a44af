import type { Edit } from "@darn/errors";
import { triviaName } from "../../diagnosis/describe.js";
import type { Failure, Unclosed } from "../../diagnosis/failure.js";
import { fenceAt } from "../../diagnosis/fences.js";
import type { Attempt, BrokenParse, Plan } from "../broken-parse.js";
import { HORIZON_TOKENS, MAX_FENCED_LINES } from "../budget.js";
import { STRATEGY } from "../write/steps.js";
import type { Splice } from "./change.js";
import type { Gap } from "./gaps.js";
import { closingsOf } from "./propose/closings.js";

/**
 * Ends a string or a comment of several lines that has lost its closer, at the first place after which the text parses.
 * That is evidence enough, so nothing is scored. `gaps` run back from the failure.
 */
export function closeFenced(parse: BrokenParse, failure: Failure, gaps: readonly Gap[]): Plan | undefined {
  const { unclosed } = failure;
  if (unclosed) return close(parse, failure, unclosed, parse.input.trimEnd().length, true);
  // A string that ran on to the next one's opener turns the text after it inside out.
  for (const { token, after } of gaps.slice(1).toReversed()) {
    const op = token?.op;
    if (!op || parse.lines.sameLine(token.start, token.end - 1)) continue;
    const fence = fenceAt(parse.machine, op, token.start);
    if (!fence || fence.open.length === 1) continue;
    const runaway = { from: after, start: token.start, op, fence, missing: fence.close, isTrivia: false };
    const plan = close(parse, failure, runaway, token.end - fence.close.length, false);
    if (plan) return plan;
  }
  return undefined;
}

function close(parse: BrokenParse, failure: Failure, open: Unclosed, limit: number, isLast: boolean): Plan | undefined {
  const { machine, input, lines } = parse;
  const { from, start, op, fence, missing, isTrivia } = open;
  const first = lines.indexAt(start);
  const inside = start + fence.open.length;
  const places = closingsOf(input.slice(0, Math.min(limit, lines.end(first))), inside, fence).filter(
    ({ start: at }) => at > inside,
  );
  for (let line = first + 1; line < lines.count && lines.end(line) < limit && line - first < MAX_FENCED_LINES; line++) {
    if (!lines.isBlank(line)) places.push(...closingsOf(input.slice(0, lines.end(line)), lines.start(line), fence, 1));
  }
  const attemptAt = ({ start: at, end }: Splice): Attempt => {
    const text = input.slice(start, at) + missing;
    return {
      from,
      patches: [
        ...machine.patches.slice(from.place.patchIndex),
        isTrivia ? parse.deletion(from.scope, start, end) : { start, end, text },
      ],
    };
  };
  const goesOn = (place: Splice): boolean => {
    const { outcome } = parse.trial(attemptAt(place), failure.place.offset, HORIZON_TOKENS);
    return outcome === "finished" || outcome === "paused";
  };
  const last = { start: limit, end: limit, text: missing };
  const fits = isLast && (isTrivia || parse.trial(attemptAt(last), limit, 1).latest.place.offset >= limit);
  const place = places.find(goesOn) ?? (fits ? last : undefined);
  if (!place) return undefined;
  const within = triviaName(op);
  const span = machine.span(place.start, place.end);
  const step = {
    strategy: STRATEGY,
    slip: "unclosed-token",
    span,
    inserted: { kind: "text", text: fence.close },
    partner: { span: machine.span(start, inside), text: fence.open },
    ...(within !== undefined && { within }),
    edit: spaced(parse, open, place),
  } as const;
  return { ...attemptAt(place), records: [{ steps: [step], applicability: "maybe", regroups: true }] };
}

/** A closer is set off as its opener is: by a space, or on a line of its own. */
function spaced(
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
