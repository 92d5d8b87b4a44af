import { unwrap } from "../../../analysis/op.js";
import { EDGE, UNKNOWN } from "../../../diagnosis/vocabulary.js";
import { cached } from "../../../graph/cached.js";
import { continuesWord, isWord } from "../../../graph/match.js";
import { BAD_SPACING } from "../../../machine/gaps.js";
import type { Patch } from "../../../machine/state.js";
import { Break, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { NEAR_GAPS } from "../../budget.js";
import { type Change, rereading } from "../change.js";
import type { Gap, Written } from "../gaps.js";
import { kindsLike, likenessOf } from "../likeness.js";
import { nameOf, type Option } from "../options.js";
import { mayFollow, type Proposer } from "./proposer.js";

/** One token is put in. At the failure, it may be the first of several that are missing. */
export const insert: Proposer = (parse, gap) =>
  insertions(parse, gap, fitting(parse, gap, gap.back === 0 ? undefined : gap.ahead(0)));

export const remove: Proposer = (parse, gap) => piecesAt(parse, gap).map((piece) => deletion(parse, gap, piece));

/** One token is exchanged for another that is nothing like it. */
export const replace: Proposer = (parse, gap) =>
  piecesAt(parse, gap).flatMap((piece) => replacements(gap, piece, fitting(parse, gap, gap.aheadFrom(piece.end))));

/** One token is exchanged for its like; or two are made of one, or one of two. */
export const respell: Proposer = (parse, gap) => [
  ...[...piecesAt(parse, gap), ...joinedAt(parse, gap)].flatMap((piece) => respellings(parse, gap, piece)),
  ...partings(gap),
  ...joinings(parse, gap),
  ...uncommentings(parse, gap),
  ...respacings(parse, gap),
];

/** The options of a gap that `next` could follow. Where a value is missing, a stand-in speaks for `true` and its like. */
function fitting(parse: BrokenParse, { options, back }: Gap, next: Token | undefined): Option[] {
  const hasStandIn = options.some((option) => option.text === undefined && nameOf(option));
  return options.filter(({ role, text, kind, phrase }) => {
    if ((hasStandIn && role === "value" && text !== undefined) || (role === "operator" && back >= NEAR_GAPS))
      return false;
    return !next || phrase || next.kind.id === UNKNOWN || mayFollow(parse, kind, next.kind);
  });
}

export function patchesFor({ op, text, phrase }: Option, start: number, end: number): Patch[] {
  if (phrase) return phrase.map((token, index) => ({ start: index === 0 ? start : end, end, text: token }));
  return [text === undefined ? { start, end, node: op.node } : { start, end, text }];
}

export const insertion = (gap: Gap, added: Option, at: number): Change => ({
  move: "insert",
  gap,
  added,
  patches: patchesFor(added, at, at),
});

/** Where a line ends in a gap, a token can stand at the end of that line or at the start of the next. */
export function insertions({ lines }: BrokenParse, gap: Gap, options: readonly Option[]): Change[] {
  if (options.length === 0) return [];
  const { offset, previousEnd, token } = gap;
  const breaks = previousEnd < offset && (!token || !lines.sameLine(previousEnd, offset));
  return options.flatMap((option) => {
    const { role } = option;
    if (role === "line break") return token && gap.ahead(0).break !== Break.None ? [] : insertion(gap, option, offset);
    const opensBlock = role === "opener" && gap.ahead(0).break === Break.Deeper;
    const trails = !token || opensBlock || role === "closer" || role === "terminator" || role === "separator";
    const places = !breaks ? [offset] : trails ? [previousEnd] : [previousEnd, offset];
    return places.map((at) => insertion(gap, option, at));
  });
}

export function deletion({ machine }: BrokenParse, gap: Gap, removed: Written): Change {
  // What follows the last token of a scope does not skip the trivia before it.
  const isLast = [EDGE, UNKNOWN].includes(gap.ahead(1).kind.id) && removed.role !== "line break";
  const end = isLast ? machine.skipTrivia(gap.scope, removed.end) : removed.end;
  return { move: "delete", gap, removed, patches: [{ start: removed.start, end }] };
}

export function replacement(gap: Gap, removed: Written, added: Option, likeness?: Change["likeness"]): Change {
  const patches = patchesFor(added, removed.start, removed.end);
  return { move: likeness ? "respell" : "replace", gap, removed, added, likeness, patches };
}

/** Tokens that have nothing in common with the one that is written. One operator of many needs a symbol to go by. */
function replacements(gap: Gap, removed: Written, options: readonly Option[]): Change[] {
  const isSign = (text = ""): boolean => text.length === 1 && !continuesWord(text, 0);
  return options.flatMap((added) => {
    const { op, role, text, phrase } = added;
    const isSenseless =
      removed.role === "line break" ||
      /^["'`]$/.test(removed.text) ||
      text === removed.text ||
      (op.kind === "custom" && op.node.zeroWidth) ||
      (role === "operator" && !(isSign(text) && isSign(removed.text))) ||
      (role === "line break" && gap.ahead(0).break + gap.ahead(1).break > 0) ||
      (phrase ? removed.role !== "closer" : text !== undefined && likenessOf(removed.text, text));
    return isSenseless ? [] : replacement(gap, removed, added);
  });
}

function respellings({ vocabulary }: BrokenParse, gap: Gap, removed: Written): Change[] {
  const written = removed.text.replace(/ +/g, " ");
  const alike = kindsLike(vocabulary, written);
  return gap.options.flatMap((option) => {
    const isLike = !option.phrase && (alike.has(option.kind) || option.kind.ops.length === 0);
    return (option.text === undefined ? wordsOf(option) : isLike ? [option.text] : []).flatMap((text) => {
      const likeness = likenessOf(written, text);
      // Tokens that hold the right one are mended by a deletion.
      const isHeld = likeness === "longer" && removed.end > (gap.token?.end ?? 0);
      return likeness && !isHeld ? replacement(gap, removed, { ...option, text }, likeness) : [];
    });
  });
}

/** A space after a keyword that starts a word, as in `returnx`. */
function partings(gap: Gap): Change[] {
  const { token: removed, offset: start } = gap;
  if (!removed || !isWord(removed.text) || gap.scope.trivia.length === 0) return [];
  return gap.options.flatMap((added): Change[] => {
    const { text = "" } = added;
    if (text.length < 2 || text === removed.text || !removed.text.startsWith(text)) return [];
    const splices = [{ start, end: removed.end, text: `${text} ${removed.text.slice(text.length)}` }];
    return [{ move: "part", gap, removed, added, splices, patches: [{ start, end: start + text.length, text }] }];
  });
}

/** Where a grammar writes its white space out, the fault may be that there is some, or that there is none. */
function respacings({ input }: BrokenParse, gap: Gap): Change[] {
  const { token, offset: end, previousEnd: start } = gap;
  if (!token || gap.back > 0 || !gap.misses.some(({ failure }) => failure === BAD_SPACING)) return [];
  const space = input.slice(start, end);
  if (space.trim() !== "") return [];
  const patches = [{ start, end }];
  if (space !== "")
    return [{ move: "delete", gap, removed: { start, end, text: space, op: undefined, role: "unknown" }, patches }];
  return [{ move: "join", gap, removed: token, splices: [{ start, end, text: " " }], patches }];
}

/** The texts that may be one name or one number, and how each is then written. */
const JOINS: readonly (readonly [RegExp, (written: string) => string])[] = [
  [/^\p{L}\w*(?:-\w+)+|^\p{L}\w* \w+/u, (name) => name.replace(/[- ]/g, "_")],
  [/^\p{L}\w* \w+/u, (name) => name.replace(" ", "")],
  [/^-?\d+(?: +\.|\. +| +\. +|,)\d+/, (number) => number.replace(/[ ,.]+/, ".")],
  [/^-?[1-9]\d{0,2}(?:,\d{3}(?!\d))+(?:\.\d+)?/, (number) => number.replaceAll(",", "")],
  [/^-?(?:\d\d?(?=\s\d{3})|\d{3}(?=\s0))(?:[^\S\r\n]\d{3}(?!\d))+(?:\.\d+)?/, (number) => number.replace(/\s/g, "")],
];

function joinings(parse: BrokenParse, gap: Gap): Change[] {
  const { offset: start } = gap;
  const text = gap.token?.role === "value" ? parse.input.slice(start, gap.ahead(8).end) : "";
  const open = gap.options.filter((option) => option.text === undefined);
  return JOINS.flatMap(([pattern, join]) => {
    const [written] = pattern.exec(text) ?? [];
    if (!written || parse.vocabulary.keywords.has(written.split(" ")[1] ?? "")) return [];
    const end = start + written.length;
    return rereading(parse, gap, open, "join", end, [{ start, end, text: join(written) }]);
  });
}

/** The mark of a comment may have been meant as an operator, as `//` is for a division in some languages. */
function uncommentings({ input, vocabulary }: BrokenParse, gap: Gap): Change[] {
  const [, space = "", text] = /^( *)([^\w\s]+) /.exec(input.slice(gap.previousEnd, gap.offset)) ?? [];
  if (!text) return [];
  const start = gap.previousEnd + space.length;
  const removed = { start, end: start + text.length, text, op: undefined, role: "unknown" } as const;
  const alike = gap.options.filter(({ role, kind }) => role === "operator" && kindsLike(vocabulary, text).has(kind));
  return alike.map((added) => ({ ...replacement(gap, removed, added), move: "uncomment" }));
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
  for (let index = 1, end = token?.end ?? 0; token && index < 4; index++) {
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
function wordsOf({ op }: Option): readonly string[] {
  const inner = unwrap(op);
  if (inner.kind !== "regex") return [];
  const { pattern } = inner.node;
  return cached(spelt, pattern, () => pattern.source.match(/(?<=^|[|(:]|\\b)[A-Za-z]{2,}(?=$|[|)]|\\b)/g) ?? []);
}
