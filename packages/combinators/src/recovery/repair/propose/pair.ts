import { child, OUTSIDE, unwrap } from "../../../analysis/op.js";
import type { Program } from "../../../analysis/program.js";
import { enclosing } from "../../../analysis/roles.js";
import { leadingTokens, TAG_NAME } from "../../../analysis/spelling.js";
import { NEAR_CHARS } from "../../../diagnosis/failure.js";
import { groupsAt } from "../../../diagnosis/open-groups.js";
import { escapeRegExp } from "../../../graph/build.js";
import { cached } from "../../../graph/cached.js";
import { isWord } from "../../../graph/match.js";
import { OPEN_TAG, type OpenTag } from "../../../graph/node.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_SUSPECTS, NEAR_GAPS } from "../../budget.js";
import type { Change } from "../change.js";
import { type Gap, gapFarBack } from "../gaps.js";
import { assumed, closerAfter, type Option } from "../options.js";
import { mayFollow, type Proposer, type Scene } from "./proposer.js";
import { deletion, insertions, replacement } from "./token.js";

/**
 * One half of a pair: a bracket, or a keyword that goes with another, as `let` does with `in`. Such a slip often shows
 * far on, so these are found without asking the machine what could stand at a gap.
 */
export const pair: Proposer = (parse, gap, scene) => {
  const { vocabulary } = parse;
  const { token } = gap;
  const partners = partnersOf(parse.machine.program, scene.at.token?.text);
  const kinds = [...vocabulary.openers, ...partners.flatMap((text) => vocabulary.literal(text) ?? [])];
  const options = [closerAfter(parse, gap.after), keywordDue(parse, gap), ...kinds.map((kind) => assumed(kind))];
  const fitting = options.filter(
    (option) => option && (option.phrase || mayFollow(parse, gap.before.kind, option.kind)),
  );
  const isHalf = token?.role === "opener" || token?.role === "closer";
  const others = token?.role === "opener" && !isWord(token.text) ? vocabulary.openers : [];
  return [
    ...insertions(parse, gap, fitting as Option[]),
    ...(isHalf ? [deletion(parse, gap, token)] : []),
    ...others.flatMap((kind) =>
      token && kind.text !== token.text && !isWord(kind.text ?? "")
        ? replacement(gap, token, assumed(kind), "other bracket")
        : [],
    ),
    ...(gap.offset === scene.failure.start.offset && vocabulary.phrases.length > 0 ? damagedTags(parse, scene) : []),
  ];
};

const partners = new WeakMap<Program, Map<string, string[]>>();

/** The keywords that come earlier in a sequence with this one, as `if` and `then` do with `else`. */
export function partnersOf(program: Program, keyword: string | undefined): readonly string[] {
  const all = cached(partners, program, () => {
    const found = new Map<string, string[]>();
    for (const { kind, scope, children } of program.ops) {
      if (kind !== "seq" || scope.raw) continue;
      const words = children
        .flatMap((item) => leadingTokens(unwrap(item).kind === "optional" ? child(unwrap(item)) : item).slice(0, 1))
        .filter(isWord);
      for (const [index, word] of words.entries())
        found.set(word.toLowerCase(), [
          ...new Set([...(found.get(word.toLowerCase()) ?? []), ...words.slice(0, index)]),
        ]);
    }
    return found;
  });
  return all.get(keyword?.toLowerCase() ?? "") ?? [];
}

/** The keyword that the innermost unfinished sequence waits for. */
function keywordDue({ vocabulary }: BrokenParse, { after }: Gap): Option | undefined {
  for (let frame = enclosing(after.frame); frame; frame = enclosing(frame.parent)) {
    const { op, index } = frame;
    const next = op.kind === "seq" ? op.children.find((item, at) => at > index && item.shortest > 0) : undefined;
    if (!next) continue;
    const kind = vocabulary.literal(leadingTokens(next)[0] ?? "");
    return kind && kind.role !== "closer" && isWord(kind.text ?? "") ? assumed(kind, "required", frame) : undefined;
  }
  return undefined;
}

/** The marks that can start a tag, and those that can end one, in their usual and their full-width forms. */
const [BEFORE, AFTER] = ["(?:[<{[%/\\uff01-\\uff5e] ?){0,3}", "(?: ?[>}\\]%\\uff01-\\uff5e]){0,3}"];

/**
 * A tag that has lost some of its marks, as `td>` has, still parses: as text, or as another tag. So the text before a
 * failure is searched for the word of each closer that is due, and for the opener of a closer that does not fit.
 */
function damagedTags(parse: BrokenParse, { failure, at }: Scene): Change[] {
  const { input, lexicon, vocabulary } = parse;
  const from = Math.max(parse.start, at.offset - NEAR_CHARS);
  const wordOf = (tokens: readonly string[] = []): string[] => tokens.join(" ").match(/\p{L}[\w-]*/u) ?? [];
  const found = (words: readonly string[], start: number, after: string) =>
    [
      ...input
        .slice(start, at.offset)
        .matchAll(new RegExp(`(${BEFORE})\\b(?:${words.map(escapeRegExp).join("|")})\\b${after}`, "g")),
    ]
      .filter(({ index }) => words.length > 0 && !lexicon.phraseAt(start + index))
      .slice(-MAX_SUSPECTS)
      .flatMap(({ 0: whole, 1: marks = "", index }) => {
        const gap = gapFarBack(parse, failure.latest, start + index);
        const text = after ? whole : marks;
        const span = { start: start + index, end: start + index + text.length };
        return gap ? { gap, removed: { ...span, text, op: undefined, role: "unknown" } as const } : [];
      });

  const changes: Change[] = [];
  let tag = failure.latest.place.state.get(OPEN_TAG) as OpenTag | undefined;
  for (let frame = failure.latest.frame, count = 0; frame && count < NEAR_GAPS; frame = frame.parent) {
    for (const open of groupsAt(frame).filter(({ group }) => group.phrase)) {
      const isNamed = open.group.phrase?.includes(TAG_NAME);
      const words = wordOf(isNamed ? [tag?.name ?? ""] : open.group.phrase);
      [tag, count] = [isNamed ? tag?.outer : tag, count + 1];
      for (const { gap, removed } of found(words, Math.max(from, lexicon.openerOf(open).end), AFTER)) {
        const added = closerAfter(parse, gap.after);
        if (added?.text?.includes(words[0] ?? "")) changes.push(replacement(gap, removed, added, "jumbled"));
      }
    }
  }
  const closer = lexicon.phraseAt(at.offset)?.text ?? "";
  const words = vocabulary.phrases.flatMap(({ op, open, phrase }) => {
    if (phrase?.includes(TAG_NAME)) return wordOf([closer]);
    return open !== OUTSIDE && closer.includes(wordOf(phrase)[0] ?? TAG_NAME)
      ? wordOf(leadingTokens(child(op, open)))
      : [];
  });
  for (const { gap, removed } of found(words, from, "")) {
    for (const { text: mark = "", ...option } of gap.scope.trivia.length === 0 ? gap.options : []) {
      if (option.phrase || mark[0] !== closer[0] || mark === removed.text.trim()) continue;
      const text = /^\W+ /.test(closer) ? `${mark} ` : mark;
      changes.push(replacement(gap, removed, { ...option, role: "opener", text, phrase: [mark] }, "jumbled"));
    }
  }
  return changes;
}
