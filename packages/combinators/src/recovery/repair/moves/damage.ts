import type { RecoveryStep } from "@darn/errors";
import { classAt } from "../../../analysis/char-set.js";
import { fencesOf } from "../../../analysis/fences.js";
import { viability } from "../../../analysis/first.js";
import { type Op, unwrap } from "../../../analysis/op.js";
import { listMisses } from "../../../diagnosis/misses.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import type { Site } from "../sites.js";
import { type Move, STRATEGY } from "./move.js";
import { tokenStep } from "./quotes.js";

/** The longest token that is mended inside, and the most faults in it. */
const MAX_TOKEN_LENGTH = 20_000;
const MAX_FAULTS = 40;
/** A regular expression does not say where it failed, so its prefixes are tried: at most this many. */
const MAX_PREFIXES = 1_000;
const LONGEST_ESCAPE = 10;
const COST = { mend: 9, perLineJoined: 5, malformed: 8, leadingZero: 7 } as const;

/** A change inside a token, by offsets in the token's mended text so far. */
interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** How far a token gets: to its `end`, or to where it is `stuck`, with the literals that would have helped. */
type Progress = { end: number } | { stuck: number; literals: readonly string[] };

/** Edits that mend the inside of the token at a site: a bad escape, a control character, a stray letter. */
export function damageMoves(shop: Workshop, site: Site, options: readonly Option[]): Move[] {
  const charClass = classAt(shop.input, site.offset);
  return options.flatMap(({ op }) => {
    if (shop.input[site.offset] === ".") return withLeadingZero(shop, site, op);
    const mendable = op.kind === "token" || (op.kind === "regex" && fencesOf(op).length > 0);
    return (mendable && viability(op)[charClass] === 1 && mend(shop, site, op)) || [];
  });
}

/** Dropping the point of `.5` would make it ten times as much. */
function withLeadingZero(shop: Workshop, { offset }: Site, op: Op): Move[] {
  const fraction = /^\.\d+/.exec(shop.input.slice(offset, offset + MAX_PREFIXES))?.[0];
  if (fraction === undefined || !shop.machine.accepts(op, `0${fraction}`)) return [];
  const [end, text] = [offset + fraction.length, `0${fraction}`];
  const steps = (): RecoveryStep[] => [tokenStep(shop, op, "malformed-token", offset, end, text)];
  return [
    {
      patch: { start: offset, end, text },
      cost: COST.leadingZero,
      weight: 1,
      brackets: "",
      applicability: "maybe",
      steps,
    },
  ];
}

function mend(shop: Workshop, site: Site, op: Op): Move | undefined {
  let text = shop.input.slice(site.offset, site.offset + MAX_TOKEN_LENGTH);
  let progress = progressOf(shop, op, text);
  let growth = 0;
  const changes: Change[] = [];
  while ("stuck" in progress) {
    const { stuck } = progress;
    if (stuck === 0 || changes.length === MAX_FAULTS) return undefined;
    const mended = firstThatHelps(shop, op, text, stuck, changesAt(text, progress));
    if (!mended || mended.change.start - growth < (changes.at(-1)?.end ?? 0)) return undefined;
    const { change } = mended;
    changes.push({ start: change.start - growth, end: change.end - growth, text: change.text });
    growth += mended.text.length - text.length;
    ({ text, progress } = mended);
  }
  if (changes.length === 0) return undefined;
  const { offset } = site;
  const end = Math.max(progress.end - growth, changes.at(-1)?.end ?? 0);
  const joined = changes.filter((change) => change.text === "\\n").length;
  return {
    patch: { start: offset, end: offset + end, text: text.slice(0, progress.end) },
    cost: COST.mend + joined * COST.perLineJoined,
    weight: 1,
    brackets: "",
    applicability: joined === 0 && changes.every((change) => /^\\[^\\]/.test(change.text)) ? "safe" : "maybe",
    steps: () =>
      changes.map((change) =>
        tokenStep(shop, op, "damaged-token", offset + change.start, offset + change.end, change.text),
      ),
  };
}

function firstThatHelps(
  shop: Workshop,
  op: Op,
  original: string,
  stuck: number,
  changes: readonly Change[],
): { change: Change; text: string; progress: Progress } | undefined {
  for (const change of changes) {
    const text = original.slice(0, change.start) + change.text + original.slice(change.end);
    const progress = progressOf(shop, op, text);
    const past = Math.max(change.start + change.text.length, stuck + text.length - original.length);
    if ("end" in progress ? progress.end >= past : progress.stuck >= past && change.end > change.start)
      return { change, text, progress };
  }
  return undefined;
}

/** What may be wrong where a token is stuck, the likeliest first. */
function changesAt(text: string, { stuck, literals }: Extract<Progress, { stuck: number }>): Change[] {
  const changes: Change[] = [];
  const backslash = text.lastIndexOf("\\", stuck);
  const char = text.startsWith("\r\n", stuck) ? "\r\n" : String.fromCodePoint(text.codePointAt(stuck) ?? 32);
  const inEscape =
    backslash === stuck ||
    (backslash > 0 && /^\\[\w{]*$/.test(text.slice(backslash, stuck)) && stuck - backslash <= LONGEST_ESCAPE);
  if (inEscape && /['"`]/.test(text[backslash + 1] ?? ""))
    changes.push({ start: backslash, end: backslash + 1, text: "" });
  if ((inEscape && char >= " ") || stuck === backslash + 1)
    changes.push({ start: backslash, end: backslash + 1, text: "\\\\" });
  if (char < " ")
    changes.push({ start: stuck, end: stuck + char.length, text: JSON.stringify(char.at(-1)).slice(1, -1) });
  if (literals.length === 1 && !/^["'`]$/.test(literals[0] ?? ""))
    changes.push({ start: stuck, end: stuck, text: literals[0] ?? "" });
  if (stuck < text.length && /[^\s"'`,;)\]}]/u.test(char))
    changes.push({ start: stuck, end: stuck + char.length, text: "" });
  if (stuck > 1 && /[^\w\s"'`]/.test(text[stuck - 1] ?? "")) changes.push({ start: stuck - 1, end: stuck, text: "" });
  return changes;
}

function progressOf({ machine }: Workshop, op: Op, text: string): Progress {
  return machine.on(text, (on): Progress => {
    const result = on.run(on.startAt(op, 0, on.state), { diagnosing: true });
    const stuck = result.misses?.place.offset ?? 0;
    const end = result.place.previousEnd;
    if (result.outcome === "finished" && (stuck <= end || stuck >= result.place.offset + LONGEST_ESCAPE))
      return { end };
    if (op.kind === "regex") return { stuck: longestPrefix(op, text), literals: [] };
    return {
      stuck,
      literals: listMisses(result.misses).flatMap((miss) => (miss.op.kind === "text" ? miss.op.node.text : [])),
    };
  });
}

/** The length of the longest start of `text` that a closing quote would make a whole token of. */
function longestPrefix(op: Op & { kind: "regex" }, text: string): number {
  const fence = fencesOf(op).find(({ open }) => text.startsWith(open));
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

/** Takes a token with more glued to it, such as `12abc` or `1.`, for one malformed token. */
export function malformedMoves(shop: Workshop, site: Site, errorOffset: number): Move[] {
  const { token } = site;
  const op = token?.op && unwrap(token.op);
  if (!token || !op || op.kind === "text" || token.end !== errorOffset || site.scope.trivia.length === 0) return [];
  const glued = /^(?:[\p{L}\p{N}_.]|[-:/](?=\d))+/u.exec(
    shop.input.slice(errorOffset, errorOffset + MAX_PREFIXES),
  )?.[0];
  if (!glued || !/\d$/.test(token.text)) return [];
  const end = errorOffset + glued.length;
  const span = shop.machine.span(token.start, end);
  const removed = shop.lexicon.found(shop.lexicon.over(token.start, end));
  return [
    {
      patch: { start: token.start, end, text: token.text },
      cost: COST.malformed,
      weight: 1,
      brackets: "",
      applicability: "placeholder",
      steps: () => [
        {
          strategy: STRATEGY,
          slip: "malformed-token",
          span,
          removed,
          ...(op.name !== undefined && { within: op.name }),
        },
      ],
    },
  ];
}
