import { unwrap } from "../../../analysis/op.js";
import { EDGE, UNKNOWN } from "../../../diagnosis/vocabulary.js";
import { continuesWord, isWord } from "../../../graph/match.js";
import type { Patch } from "../../../machine/state.js";
import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_JOINED_TOKENS } from "../../budget.js";
import type { Change } from "../change.js";
import type { Gap, Written } from "../gaps.js";
import { kindsLike, likenessOf, synonymsOf } from "../likeness.js";
import { nameOf, type Option } from "../options.js";

export function patchesFor({ op, text, phrase }: Option, start: number, end: number): Patch[] {
  if (phrase) return phrase.map((token, index) => ({ start: index === 0 ? start : end, end, text: token }));
  return [text === undefined ? { start, end, node: op.node } : { start, end, text }];
}

const isSymbol = (text: string | undefined): boolean => text?.length === 1 && !continuesWord(text, 0);

export const insertion = (gap: Gap, added: Option, at: number): Change => ({
  kind: "insert",
  gap,
  added,
  patches: patchesFor(added, at, at),
});

/** Each token that could stand in a gap: at the end of the line above it, and at the start of the line below. */
export function insertions({ lines, input }: BrokenParse, gap: Gap, options: readonly Option[]): Change[] {
  if (options.length === 0) return [];
  const { offset, previousEnd, token } = gap;
  const breaks = previousEnd < offset && (offset === input.length || !lines.sameLine(previousEnd, offset));
  const endsHeader = gap.ahead(0).break === Break.Deeper && !["opener", "separator"].includes(gap.before.kind.role);
  const changes: Change[] = [];
  for (const option of withoutLiteralValues(options)) {
    // Before its twin, a token gives the same text as after it.
    if (gap.back > 0 && !gap.byLayout && option.text === token?.text) continue;
    const { role } = option;
    if (role === "line break" && gap.ahead(0).break !== Break.None && gap.token !== undefined) continue;
    if (breaks && role !== "line break") changes.push(insertion(gap, option, previousEnd));
    const belongsAbove =
      !token || role === "closer" || role === "terminator" || role === "separator" || (role === "opener" && endsHeader);
    if (!breaks || !belongsAbove) changes.push(insertion(gap, option, offset));
  }
  return changes;
}

/** Where a value is missing, `true` is no likelier than any other. A stand-in speaks for them all. */
function withoutLiteralValues(options: readonly Option[]): readonly Option[] {
  const hasStandIn = options.some((option) => option.text === undefined && nameOf(option));
  return hasStandIn ? options.filter(({ role, text }) => role !== "value" || text === undefined) : options;
}

export function deletions(parse: BrokenParse, gap: Gap): Change[] {
  // Of two twins on a line, the second is the one too many.
  const { back, byLayout, token } = gap;
  if (
    back > 0 &&
    !byLayout &&
    gap.ahead(1).break === Break.None &&
    parse.input.slice(gap.ahead(1).start, gap.ahead(1).end) === token?.text
  )
    return [];
  // What follows the last token of a scope does not skip the trivia before it.
  const isLast = [EDGE, UNKNOWN].includes(gap.ahead(1).kind.id) && token?.role !== "line break";
  return piecesAt(parse, gap).map((removed) => ({
    kind: "delete",
    gap,
    removed,
    patches: [
      isLast ? parse.deletion(gap.scope, removed.start, removed.end) : { start: removed.start, end: removed.end },
    ],
  }));
}

/**
 * Another token in place of the one after a gap. Those that are like it are left to `respellings`, unless `evenAlike`.
 * With nothing in common, only a single symbol at the failure is a slip for one operator of many.
 */
export function replacements(parse: BrokenParse, gap: Gap, options: readonly Option[], evenAlike = false): Change[] {
  const changes: Change[] = [];
  const isMidLine = gap.ahead(0).break === Break.None && gap.ahead(1).break === Break.None;
  for (const removed of gap.token?.role === "line break" ? [] : piecesAt(parse, gap)) {
    const synonyms = isWord(removed.text) && !parse.vocabulary.literal(removed.text) ? synonymsOf(removed.text) : [];
    if (!evenAlike && gap.options.some(({ text }) => text !== removed.text && synonyms.includes(text ?? ""))) continue;
    if (removed.role === "unknown" && /^["'\p{Pi}]/u.test(removed.text) && continuesWord(parse.input, removed.end))
      continue;
    const isTwin = gap.before.kind === gap.ahead(0).kind;
    for (const added of withoutLiteralValues(options)) {
      const { op, role, text } = added;
      if (isTwin && role === "value") continue;
      if (
        (role === "operator" && (gap.back > 0 || !isSymbol(text) || !isSymbol(removed.text))) ||
        text === removed.text ||
        (role === "line break" && !isMidLine)
      )
        continue;
      if (added.phrase && removed.role !== "closer") continue;
      const likeness = text === undefined || added.phrase ? undefined : likenessOf(removed.text, text);
      if ((op.kind === "custom" && op.node.zeroWidth) || (likeness && !evenAlike)) continue;
      changes.push({
        kind: "replace",
        gap,
        removed,
        added,
        likeness,
        patches: patchesFor(added, removed.start, removed.end),
      });
    }
  }
  return changes;
}

/** Whether some literal of the grammar is like the token after a gap, or like the next few together. */
export const isLikeAny = (parse: BrokenParse, gap: Gap): boolean =>
  [...piecesAt(parse, gap), ...joinedAt(parse, gap)].some(({ text, role }) =>
    [...kindsLike(parse.vocabulary, text)].some(
      (kind) => role !== "value" || text.length > 1 || kind.text?.length === 2,
    ),
  );

/** A token that is like the one after a gap, or like the next few together. */
export function respellings(parse: BrokenParse, gap: Gap, options: readonly Option[]): Change[] {
  const changes: Change[] = [];
  const pieces = piecesAt(parse, gap);
  for (const removed of [...pieces, ...joinedAt(parse, gap)]) {
    const { start, end } = removed;
    const written = removed.text.includes(" ") ? removed.text.replace(/ +/g, " ") : removed.text;
    const alike = kindsLike(parse.vocabulary, written);
    for (const option of options) {
      if (option.phrase) continue;
      const isForeign = option.text !== undefined && option.kind.ops.length === 0;
      for (const text of option.text === undefined
        ? wordsOf(option, written)
        : isForeign || alike.has(option.kind)
          ? [option.text]
          : []) {
        const likeness = likenessOf(written, text);
        // Tokens that hold the right one are mended by a deletion.
        if (!likeness || (likeness === "longer" && !pieces.includes(removed))) continue;
        const added = text === option.text ? option : { ...option, text };
        changes.push({ kind: "replace", gap, removed, added, likeness, patches: [{ start, end, text }] });
      }
    }
  }
  return changes;
}

/** A space after a keyword that starts a word, as in `returnx`. */
export function splits(gap: Gap, options: readonly Option[]): Change[] {
  const { token } = gap;
  if (!token || !isWord(token.text) || gap.scope.trivia.length === 0) return [];
  return options.flatMap((added): Change[] => {
    const { text } = added;
    if (!text || text.length < 2 || text === token.text || !token.text.startsWith(text)) return [];
    return [
      {
        kind: "split",
        gap,
        removed: token,
        added,
        patches: [{ start: token.start, end: token.start + text.length, text }],
      },
    ];
  });
}

/** The token after a gap. Where there is no trivia, terminals are often single characters, so its first is one too. */
function piecesAt({ input, lexicon }: BrokenParse, { token, scope, after, offset }: Gap): Written[] {
  // A line break that ends a comment cannot go: the next line would join the comment.
  if (!token || (token.role === "line break" && input.slice(after.place.previousEnd, offset).trim() !== "")) return [];
  const isCut = scope.trivia.length === 0 || (token.role === "unknown" && /^[)\]}>%]/.test(token.text));
  const char = isCut && !token.op ? lexicon.charAt(token.start) : undefined;
  return char && char.end < token.end ? [{ ...char, role: "unknown" }, token] : [token];
}

/** The token after a gap with the next few, as far as they touch; or two that only spaces part. */
function joinedAt({ input }: BrokenParse, gap: Gap): Written[] {
  const { token } = gap;
  const joined: Written[] = [];
  for (let index = 1, end = token?.end ?? 0; token && index < MAX_JOINED_TOKENS; index++) {
    const next = gap.ahead(index);
    const touches = next.start <= end;
    const alike = continuesWord(input, token.start) === continuesWord(input, next.start);
    if (next.end === next.start || next.break > 0 || (!touches && (index > 1 || !alike))) break;
    if (next.end > end)
      joined.push({ ...token, end: next.end, text: input.slice(token.start, next.end), role: "unknown" });
    if (!touches) break;
    end = Math.max(end, next.end);
  }
  return joined;
}

const spelt = new WeakMap<RegExp, string[]>();

/** The words that a pattern such as /true|false/ spells out. */
function wordsOf({ op }: Option, written: string): readonly string[] {
  const inner = unwrap(op);
  if (inner.kind !== "regex" || !continuesWord(written, 0)) return [];
  const { pattern } = inner.node;
  const words =
    spelt.get(pattern) ??
    (pattern.source.replace(/\\p\{\w+\}|\\.|\[[^\]]*\]/g, " ").match(/[A-Za-z]{2,}/g) ?? []).filter(
      (word) => word.replace(new RegExp(pattern), "") === "",
    );
  spelt.set(pattern, words);
  return words;
}
