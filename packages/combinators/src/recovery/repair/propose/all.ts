import { fencesOf } from "../../../diagnosis/fences.js";
import { UNKNOWN } from "../../../diagnosis/vocabulary.js";
import { continuesWord } from "../../../graph/match.js";
import { Break, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { CROWDED_GAPS, NEAR_GAPS } from "../../budget.js";
import { type Change, isBracket } from "../change.js";
import type { Gap } from "../gaps.js";
import { partnerOf } from "../likeness.js";
import { assumed, closerAfter, type Option } from "../options.js";
import { bracketsAt } from "./brackets.js";
import { indentings } from "./indentation.js";
import { mendings } from "./inside-token.js";
import { quotings } from "./quotes.js";
import { deletions, insertions, isLikeAny, replacements, respellings, splits } from "./tokens.js";

/** The options of a gap that the grammar ever has before `next`, or with `fits` false, the others. */
function before({ habits }: BrokenParse, options: readonly Option[], next: Token, fits = true): Option[] {
  const { successors } = habits.reader;
  // A line break is no token to the statistics, and they know nothing of what a `.chain` makes or a token holds.
  const mayPrecede = ({ kind, role, phrase }: Option): boolean =>
    phrase !== undefined ||
    kind.ops.length === 0 ||
    (next.kind.id === UNKNOWN && (role === "value" || role === "separator")) ||
    successors.probability(kind.id, next.kind.id, true) > 0;
  return options.filter((option) => mayPrecede(option) === fits);
}

/** What mends a token whatever stands around it. */
const ofToken = (parse: BrokenParse, gap: Gap): Change[] => [
  ...respellings(parse, gap, gap.options),
  ...splits(gap, gap.options),
  ...quotings(parse, gap, gap.options),
  ...mendings(parse, gap, gap.options),
  ...indentings(parse, gap),
];

/** Every change at a gap that may get the parse on by itself. */
export function nearChanges(parse: BrokenParse, gap: Gap): Change[] {
  const { options } = gap;
  const afterToken = gap.ahead(gap.token?.role === "line break" ? 0 : 1);
  return [
    ...insertions(parse, gap, before(parse, options, gap.ahead(0))),
    ...deletions(parse, gap),
    ...replacements(parse, gap, before(parse, options, afterToken)),
    ...ofToken(parse, gap),
  ];
}

/** The insertions that need another change after them. */
export const firstHalves = (parse: BrokenParse, gap: Gap): Change[] =>
  insertions(parse, gap, before(parse, gap.options, gap.ahead(0), false));

/**
 * The changes at a gap further back that can alter what the parse expects at the failure: those of a bracket, a quote
 * or punctuation, and of the token that starts a line. `isEnclosed` says that a group round the gap has closed since.
 * Asking the parse for a gap's options is costly, so that is left to the few gaps where they matter.
 */
export function farChanges(parse: BrokenParse, gap: Gap, isEnclosed: boolean): Change[] {
  const { vocabulary } = parse;
  const { token, before: left } = gap;
  // Two values in a row on one line may parse, as two statements do in Lua, and are suspect all the same.
  const isCrowded = (first: Token, second: Token): boolean =>
    second.break === Break.None &&
    second.name !== undefined &&
    (first.kind.role === "value" || first.kind.role === "closer");
  if (
    !isEnclosed &&
    (isCrowded(left, gap.ahead(0)) || isCrowded(gap.ahead(0), gap.ahead(1))) &&
    gap.back < CROWDED_GAPS
  )
    return nearChanges(parse, gap);
  const changes = insertions(parse, gap, before(parse, bracketsAt(parse, gap), gap.ahead(0)));
  if (isBracket(token?.role) || (!isEnclosed && token?.role !== "value")) changes.push(...deletions(parse, gap));
  const isAfterFirstWord = left.break !== Break.None && vocabulary.keywords.has(left.kind.text ?? "");
  if (!isEnclosed && (gap.ahead(0).break !== Break.None || gap.before.kind.role === "leading" || isAfterFirstWord)) {
    const startsLine = gap.ahead(0).break !== Break.None;
    const starters = gap.options.filter(
      ({ role }) => role === "leading" || role === "opener" || role === (startsLine ? "value" : "required"),
    );
    changes.push(
      ...insertions(
        parse,
        gap,
        before(
          parse,
          starters.filter(({ text }) => !vocabulary.pairs.has(text ?? "")),
          gap.ahead(0),
        ),
      ),
    );
    changes.push(...replacements(parse, gap, before(parse, starters, gap.ahead(1))));
    return [...changes, ...(token?.role === "value" ? deletions(parse, gap) : []), ...ofToken(parse, gap)];
  }
  const strings = vocabulary.kinds
    .filter(({ ops: [op] }) => op && fencesOf(parse.machine, op).length > 0)
    .map((kind) => assumed(kind));
  changes.push(
    ...quotings(
      parse,
      gap,
      strings.filter(({ kind }) => parse.habits.reader.successors.probability(gap.before.kind.id, kind.id, true) > 0),
    ),
  );
  const mayBeMisspelt = token && (!isEnclosed || token.role === "opener") && isLikeAny(parse, gap);
  return mayBeMisspelt ? [...changes, ...respellings(parse, gap, gap.options)] : changes;
}

/** A number with a word glued to it may have parsed as two tokens, however far back. */
export function malformedNumbers(parse: BrokenParse, gaps: readonly Gap[]): Change[] {
  return gaps.flatMap((gap) =>
    gap.back >= NEAR_GAPS && gap.token?.op && gap.token.role === "value" && continuesWord(parse.input, gap.token.end)
      ? mendings(parse, gap, [{ ...assumed(parse.vocabulary.kindOf(gap.token.op)), op: gap.token.op }])
      : [],
  );
}

/** What may be the other half of `first`: the same for its partner, the same token taken out or put back, or the same again. */
export function secondHalves(parse: BrokenParse, gap: Gap, { added, removed }: Change): Change[] {
  const { vocabulary } = parse;
  const [into, out, written] = [added?.text ?? "", removed?.text ?? "", gap.token?.text];
  const isPartner = written !== undefined && written === partnerOf(vocabulary, out);
  const closer = closerAfter(parse, gap.after);
  const closers = closer && [vocabulary.pairs.get(into), into, out].includes(closer.text) ? [closer] : [];
  if (added && removed)
    return isPartner || written === out ? replacements(parse, gap, isPartner ? closers : [added], true) : [];
  const dropped = isPartner || written === out || written === into ? deletions(parse, gap) : [];
  return [...(gap.back < NEAR_GAPS ? insertions(parse, gap, closers) : []), ...dropped];
}
