import { child, OUTSIDE } from "../../../analysis/op.js";
import { leadingTokens, TAG_NAME } from "../../../analysis/spelling.js";
import type { Failure } from "../../../diagnosis/failure.js";
import { NEAR_CHARS } from "../../../diagnosis/failure.js";
import { groupsAt, type OpenGroup } from "../../../diagnosis/open-groups.js";
import { escapeRegExp } from "../../../graph/build.js";
import { OPEN_TAG, type OpenTag } from "../../../graph/node.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_SUSPECTS, NEAR_GAPS } from "../../budget.js";
import type { Change } from "../change.js";
import { gapFarBack } from "../gaps.js";
import { closerAfter } from "../options.js";
import { patchesFor } from "./tokens.js";

/**
 * A closer of several tokens that has lost some, as `td>` or `<td>` has, still parses: as text, or as an opener. So the
 * word of each closer that is due at a failure is looked for since its opener.
 */
export function damagedPhrases(parse: BrokenParse, failure: Failure): Change[] {
  const groups: OpenGroup[] = [];
  for (let { frame } = failure.latest; frame && groups.length < NEAR_GAPS; frame = frame.parent)
    groups.push(...groupsAt(frame).filter(({ group }) => group.phrase));
  let tag = failure.latest.place.state.get(OPEN_TAG) as OpenTag | undefined;
  return groups.flatMap((open) => {
    const phrase = open.group.phrase ?? [];
    const word = phrase.includes(TAG_NAME) ? tag?.name : wordOf(phrase);
    if (phrase.includes(TAG_NAME)) tag = tag?.outer;
    const start = Math.max(parse.lexicon.openerOf(open).end, failure.start.offset - NEAR_CHARS);
    return word ? likenesses(parse, failure, start, phrase, word) : [];
  });
}

function likenesses(
  parse: BrokenParse,
  failure: Failure,
  from: number,
  phrase: readonly string[],
  word: string,
): Change[] {
  const { input, lexicon } = parse;
  const marks = escapeRegExp(phrase.join("").replace(/[\w\s\0-]/g, ""));
  // The marks of a neighbour may touch it, as `}}` does in `{{ a }}td>`. So closers come only after it, and openers before.
  const [before, after] = [`(?![>}\\])])[${marks}([\\uff01-\\uff5e]`, `(?![<{[(])[${marks})\\]\\uff01-\\uff5e]`];
  const like = new RegExp(`(?:(?:${before}){1,3} ?)?\\b${escapeRegExp(word)}\\b(?: ?(?:${after}){1,3})?`, "g");
  const found = [...input.slice(from, failure.start.offset).matchAll(like)].filter(({ 0: text, index }) => {
    const isAtFailure = from + index + text.length >= failure.start.previousEnd && text.startsWith(phrase[0] ?? "");
    return !isAtFailure && !lexicon.phraseAt(from + index) && !(text === word && phrase.includes(TAG_NAME));
  });
  return found.slice(0, MAX_SUSPECTS).flatMap(({ 0: text, index }): Change[] => {
    const [start, end] = [from + index, from + index + text.length];
    const gap = gapFarBack(parse, failure.latest, start);
    const added = gap && closerAfter(parse, gap.after);
    if (!gap || !added?.text?.includes(word)) return [];
    const removed = { start, end, text, op: undefined, role: "unknown" } as const;
    return [{ kind: "replace", gap, removed, added, likeness: "jumbled", patches: patchesFor(added, start, end) }];
  });
}

/** Likewise, an opener without its first mark parses as text. It is looked for when its closer does not fit. */
export function damagedOpeners(parse: BrokenParse, failure: Failure): Change[] {
  const { input, lexicon, vocabulary } = parse;
  const closer = lexicon.phraseAt(failure.start.offset)?.text;
  const words = vocabulary.phrases.flatMap(({ op, open, phrase = [] }) => {
    if (phrase.includes(TAG_NAME)) return closer?.match(/[\p{L}\d-]+/gu)?.at(-1) ?? [];
    const isOwn = open !== OUTSIDE && closer?.includes(wordOf(phrase) ?? "");
    return (isOwn && wordOf(leadingTokens(child(op, open)))) || [];
  });
  if (!closer || words.length === 0) return [];
  const from = Math.max(parse.start, failure.start.offset - NEAR_CHARS);
  const like = new RegExp(`(?:[{%\\uff01-\\uff5e] ?){0,2}\\b(?:${words.map(escapeRegExp).join("|")})\\b`, "g");
  return [...input.slice(from, failure.start.offset).matchAll(like)]
    .slice(-MAX_SUSPECTS)
    .flatMap(({ 0: text, index }) => {
      const start = from + index;
      const end = start + text.search(/[\p{L}\d]/u);
      const gap = gapFarBack(parse, failure.latest, start);
      if (!gap || gap.scope.trivia.length > 0) return [];
      const removed = { start, end, text: input.slice(start, end), op: undefined, role: "unknown" } as const;
      return gap.options.flatMap((option): Change[] => {
        const mark = option.text;
        if (mark === undefined || option.phrase || mark[0] !== closer[0] || mark === removed.text.trim()) return [];
        const padded = /^\W+ /.test(closer) ? `${mark} ` : mark;
        const added = { ...option, role: "opener", text: padded, phrase: [mark] } as const;
        return [{ kind: "replace", gap, removed, added, likeness: "jumbled", patches: patchesFor(added, start, end) }];
      });
    });
}

const wordOf = (tokens: readonly string[]): string | undefined => tokens.join(" ").match(/\p{L}+/u)?.[0];
