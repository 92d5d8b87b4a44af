import type { Failure } from "../../../diagnosis/failure.js";
import { NEAR_CHARS } from "../../../diagnosis/failure.js";
import type { Kind } from "../../../diagnosis/vocabulary.js";
import { isWord } from "../../../graph/match.js";
import type { Suspect } from "../../brackets/suspects.js";
import type { BrokenParse } from "../../broken-parse.js";
import { NEAR_GAPS, SAME_MISTAKE_TOKENS } from "../../budget.js";
import { attemptWith } from "../candidate.js";
import { type Change, isBracket, nestingOf } from "../change.js";
import { type Gap, gapFarBack } from "../gaps.js";
import { kindsLike } from "../likeness.js";
import { assumed, closerAfter, missesAt, type Option, optionsOf } from "../options.js";
import { deletions, insertion, insertions, respellings } from "./tokens.js";

/** The gap at a suspect. A closer that was left out at the end of a line belongs before the punctuation there. */
export function gapsAt(gap: Gap | undefined, { unclosed }: Suspect): Gap[] {
  const gaps = gap ? [gap] : [];
  for (let earlier = unclosed && gap?.earlier(); earlier?.token; earlier = earlier.earlier()) {
    const { role } = earlier.token;
    if (role !== "separator" && role !== "terminator" && role !== "line break") break;
    earlier.byLayout = true;
    gaps.push(earlier);
  }
  return gaps;
}

/** The closer that is due at a gap, and each opener that the grammar ever has after the token before. */
export function bracketsAt(parse: BrokenParse, gap: Gap, nesting = 0): Option[] {
  const { vocabulary, habits } = parse;
  const mayFollow = (kind: Kind): boolean =>
    habits.reader.successors.probability(gap.before.kind.id, kind.id, true) > 0;
  const closer = nesting > 0 ? undefined : closerAfter(parse, gap.after);
  const options = closer && (closer.phrase || mayFollow(closer.kind)) ? [closer] : [];
  for (const kind of nesting < 0 ? [] : vocabulary.openers) if (mayFollow(kind)) options.push(assumed(kind));
  return options;
}

/** Each bracket that could be put in or taken out at a gap. With `nesting`, those that leave one more open, or one less. */
export function bracketings(parse: BrokenParse, gap: Gap, nesting = 0): Change[] {
  const dropped = isBracket(gap.token?.role) ? deletions(parse, gap) : [];
  const fitting = nesting === 0 ? dropped : dropped.filter((change) => nestingOf(change) === nesting);
  return [...insertions(parse, gap, bracketsAt(parse, gap, nesting)), ...fitting];
}

/** A closer whose whole line is lost, with the separator, terminator or line break that stood after it. */
export function closingLines(parse: BrokenParse, gap: Gap): Change[] {
  const closer = gap.startsLine || !gap.token ? closerAfter(parse, gap.after) : undefined;
  if (!closer?.closes || !parse.layout.bodyOf(closer.closes.group, closer.closes.place.offset).isBlock) return [];
  const alone = insertion(gap, closer, gap.previousEnd);
  const attempt = attemptWith(parse, gap.attempt, [alone]);
  if (parse.trial(attempt, gap.offset, 1).outcome !== "failed") return [];
  return optionsOf(parse, missesAt(parse, attempt, gap.offset)).flatMap((trailer) => {
    if (trailer.role !== "separator" && trailer.role !== "terminator" && trailer.role !== "line break") return [];
    const patches = [...alone.patches, ...insertion(gap, trailer, gap.previousEnd).patches];
    return { ...insertion(gap, { ...closer, trailer }, gap.previousEnd), patches };
  });
}

/**
 * A closer at every place where the indentation says that one is missing. Where several are, no one of them alone gets
 * the parse further, so each is kept if the text after it still parses.
 */
export function allClosers(parse: BrokenParse, failure: Failure, suspects: readonly Suspect[], most: number): Change[] {
  const { machine } = parse;
  const original = [...machine.patches];
  const changes: Change[] = [];
  let { latest } = failure;
  for (const suspect of suspects) {
    const { unclosed } = suspect;
    if (!unclosed || changes.length === most) continue;
    const attemptOf = (change: Change) => attemptWith(parse, change.gap.attempt, [change]);
    const fits = (change: Change): boolean => {
      const group = change.added?.closes?.group;
      if (!group || (group !== unclosed.group && (group.phrase || group.closer !== unclosed.group.closer)))
        return false;
      const { outcome, latest: last } = parse.trial(attemptOf(change), 0, SAME_MISTAKE_TOKENS, {
        goalOffset: suspect.offset,
      });
      return outcome !== "failed" || last.place.offset >= failure.start.offset;
    };
    const change = gapsAt(gapFarBack(parse, latest, suspect.offset), suspect)
      .flatMap((gap) => [...bracketings(parse, gap, -1), ...closingLines(parse, gap)])
      .find(fits);
    if (!change) continue;
    changes.push(change);
    const attempt = attemptOf(change);
    parse.apply(attempt);
    latest = attempt.from;
  }
  machine.patches.length = 0;
  for (const patch of original) machine.patches.push(patch);
  return changes;
}

/** A misspelt keyword may parse as a name, so that only its closer fails. It is looked for on the lines that head blocks. */
export function respeltOpeners(parse: BrokenParse, failure: Failure, gaps: readonly Gap[]): Change[] {
  const { lines, layout, vocabulary, input } = parse;
  const [{ token, lineIndex, startsLine }] = gaps as [Gap];
  if (token?.role !== "closer" || !startsLine || !isWord(token.text)) return [];
  const opens = ({ text }: Kind): boolean =>
    vocabulary.groups.some(({ opener, closer }) => closer === token.text && opener === text);
  const body = lines.indexAt(layout.blockStart(lineIndex, lines.depth(lineIndex)));
  const head = lines.neighbour(body, -1);
  const start = head === undefined ? 0 : lines.textStart(head);
  const words =
    head === undefined ? [] : input.slice(start, Math.min(lines.end(head), start + NEAR_CHARS)).matchAll(/\p{L}+/gu);
  return [...words].flatMap(({ 0: word, index }) => {
    if (vocabulary.literal(word) || start < parse.start || ![...kindsLike(vocabulary, word)].some(opens)) return [];
    // Those that are near have been proposed.
    const gap =
      start + index < (gaps[NEAR_GAPS - 1]?.offset ?? 0) ? gapFarBack(parse, failure.latest, start + index) : undefined;
    return gap
      ? respellings(
          parse,
          gap,
          gap.options.filter(({ kind }) => opens(kind)),
        )
      : [];
  });
}
