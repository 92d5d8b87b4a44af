import {
  type Applicability,
  didYouMean,
  type Edit,
  type Expectation,
  type RecoveryStep,
  type Slip,
} from "@darn/errors";
import { child, literalOf, unwrap } from "../../analysis/op.js";
import { isWord, type Lexeme } from "../../diagnosis/lexicon.js";
import { openerOf } from "../../diagnosis/misses.js";
import { continuesWord } from "../../graph/match.js";
import type { Frame, Patch } from "../../machine/state.js";
import { appendEdit, closerEdit, openerEdit, prependEdit, removalEdit, replacementEdit } from "../edits.js";
import { endsLine, headLine } from "../layout.js";
import type { Workshop } from "../workshop.js";
import type { Option, Role } from "./options.js";
import { isJunk, type Site } from "./sites.js";

/** One edit of one token. */
export interface Move {
  readonly patch: Patch;
  /** How unlikely it is that the author made the mistake that this undoes. */
  readonly cost: number;
  /** How many edits it counts as: replacing a token with an unlike one is two. */
  readonly weight: number;
  /** The brackets that it adds and takes away, such as `+}`. */
  readonly brackets: string;
  /** The surest that its fix can be. */
  readonly applicability: Applicability;
  /** It inserts a separator, which a list may lack many times over. */
  readonly separates?: boolean;
  /** The token shows the slip by itself, as wrong quotes do, so one more token that parses is proof enough. */
  readonly evident?: boolean;
  /** It deletes a name or a value. */
  readonly loses?: boolean;
  readonly steps: () => RecoveryStep[];
}

const INSERTION_COST: Readonly<Record<Role, number>> = {
  layout: 5,
  separator: 9,
  closer: 9,
  required: 9,
  opener: 12,
  leading: 12,
  value: 13,
};
export const CHEAPEST_INSERTION = INSERTION_COST.separator;
const COST = {
  nearSpelling: 6,
  deleteJunk: 8,
  deleteDouble: 8,
  deletePunctuation: 10,
  deleteWord: 11,
  deleteOpener: 12,
  replace: 4,
  /** A token that starts its line, under the head of an open block, stands where the closer belongs. */
  linesUp: -6,
  replaceUnlike: 7,
  perTokenBack: 1,
  /** A token that parsed, other than a separator, was most likely meant. */
  deleteAccepted: 4,
  splitWord: 10,
  endMidLine: 5,
  /** A word that parsed, and punctuation other than a closer, are worth two edits at the error to keep. */
  undoAccepted: 8,
  /** Another language's keyword, read as a name at the start of a line. */
  foreignKeyword: 8,
  likeSymbol: 7,
  hidden: 1,
  /** A stand-in claims less than one literal of many does. */
  literalValue: 0.5,
} as const;

export const STRATEGY = "repair";

/** Every single edit at a site. */
export function movesAt(shop: Workshop, site: Site, options: readonly Option[]): Move[] {
  const { token } = site;
  const moves = options.map((option) => insertion(shop, site, option));
  // A line break that ends a comment cannot go: the next line would join the comment.
  if (!token || (/^[\r\n]/.test(token.text) && shop.input.slice(site.previousEnd, site.offset).trim() !== ""))
    return moves;
  const pieces = [token];
  // Where there is no trivia, terminals are often single characters, and a word is not a token.
  const char = site.scope.trivia.length === 0 && !token.op ? shop.lexicon.charAt(token.start) : undefined;
  if (char && char.end < token.end) pieces.unshift(char);
  for (const piece of pieces) {
    moves.push(deletion(shop, site, piece));
    for (const option of options) {
      if (option.text !== piece.text && option.role !== "layout") moves.push(replacement(shop, site, piece, option));
    }
  }
  return [...moves, ...respellings(shop, site, options)];
}

export function insertion(shop: Workshop, site: Site, option: Option): Move {
  const { input } = shop;
  const { role, text } = option;
  const splits =
    site.scope.trivia.length > 0 && continuesWord(input, site.offset - 1) && continuesWord(input, site.offset);
  const midLine = endsMidLine(shop, site, option, site.offset);
  const slip = INSERTION_SLIPS[role];
  return {
    patch: patchFor(option, site.offset, site.offset),
    cost:
      insertionCost(option) +
      site.back * COST.perTokenBack +
      (splits ? COST.splitWord : 0) +
      (midLine ? COST.endMidLine : 0),
    weight: 1,
    brackets: bracket(shop, "+", text),
    applicability: role === "value" ? "placeholder" : splits || midLine || role === "leading" ? "maybe" : "safe",
    separates: role === "separator",
    steps: () => {
      const edit = insertionEdit(shop, site, option);
      const at = role === "closer" || !edit ? site.previousEnd : edit.span.start;
      const span = shop.machine.span(at, at);
      return [
        { strategy: STRATEGY, slip, span, ...inserted(option), ...partner(shop, option.group), ...(edit && { edit }) },
      ];
    },
  };
}

const INSERTION_SLIPS: Readonly<Record<Role, Slip>> = {
  layout: "missing-token",
  separator: "missing-separator",
  closer: "missing-closer",
  required: "missing-token",
  opener: "missing-opener",
  leading: "missing-token",
  value: "missing-value",
};

export function deletion(shop: Workshop, site: Site, token: Lexeme): Move {
  const { pairs, closers, separators } = shop.lexicon.vocabulary;
  const { text, start, end } = token;
  const next = shop.machine.skipTrivia(site.scope, end);
  const repeats =
    site.previousEnd >= text.length && shop.input.endsWith(text, site.previousEnd) && isWhole(shop, site, text);
  const doubled = repeats || shop.lexicon.at(next)?.text === text;
  const punctuation = isPunctuation(token);
  let cost: number = punctuation ? COST.deletePunctuation : COST.deleteWord;
  if (pairs.has(text)) cost = COST.deleteOpener;
  else if (isJunk(token)) cost = COST.deleteJunk;
  else if (doubled && !closers.has(text) && isLiteral(token)) cost = COST.deleteDouble;
  const accepted = site.back > 0 && !doubled && !separators.has(text) && !closers.has(text);
  const undoes = accepted && !punctuation;
  cost += (accepted ? COST.deleteAccepted : 0) + (undoes ? COST.undoAccepted : 0);

  const slip = (): Slip => {
    if (closers.has(text)) return "unmatched-closer";
    if (doubled && isLiteral(token) && !pairs.has(text)) return "doubled-token";
    const last = next >= shop.input.length || closers.has(shop.lexicon.at(next)?.text ?? "");
    return separators.has(text) && last && !pairs.has(shop.input[site.previousEnd - 1] ?? "")
      ? "trailing-separator"
      : "extra-token";
  };
  const harmless =
    separators.has(text) ||
    text === ";" ||
    closers.has(text) ||
    (doubled && isLiteral(token)) ||
    (isJunk(token) && !isSign(shop, token));
  return {
    patch: shop.deletion(site.scope, start, end),
    cost: cost + site.back * COST.perTokenBack,
    weight: undoes ? 2 : 1,
    brackets: bracket(shop, "-", text),
    applicability: harmless ? "safe" : "maybe",
    loses: token.op !== undefined && !isLiteral(token),
    steps: () => [{ ...removal(shop, token, slip()), edit: removalEdit(shop, site.scope, start, end) }],
  };
}

/** Whether a character changes what the value beside it means, so that dropping it loses something. */
function isSign({ input }: Workshop, { text, start, end }: Lexeme): boolean {
  return /[-.%#\p{Sc}\p{Pd}\u2212]/u.test(text) && (continuesWord(input, start - 1) || continuesWord(input, end));
}

/** What it costs to put an option in place of a token, and how many edits that counts as. */
function replacementPrice(shop: Workshop, site: Site, token: Lexeme, option: Option): { cost: number; weight: number } {
  const { lines, lexicon } = shop;
  const { text, role } = option;
  const base = insertionCost(option) + (endsMidLine(shop, site, option, token.end) ? COST.endMidLine : 0);
  const head = role === "closer" && lines.startsLine(token.start) ? blockHead(shop, option.group) : undefined;
  const linesUp = head !== undefined && lines.depth(head) === lines.depth(lines.indexAt(token.start));
  const cost = base + (linesUp ? COST.linesUp : 0);
  const keyword = text !== undefined && role !== "value" && isWord(text) && isWord(token.text);
  if (site.back > 0 && !lexicon.vocabulary.closers.has(token.text) && !lexicon.vocabulary.pairs.has(token.text)) {
    const foreign = keyword && !isLiteral(token) && lines.startsLine(token.start);
    return foreign
      ? { cost: COST.foreignKeyword, weight: 1 }
      : { cost: cost + COST.replace + COST.undoAccepted, weight: 2 };
  }
  if (text !== undefined && isLikeSymbol(token.text, text)) return { cost: COST.likeSymbol, weight: 1 };
  let alike = text === undefined || role === "value" ? !token.op : isLikePunctuation(shop, token, text);
  if (isWord(text ?? "") && role !== "value") alike = keyword && isLiteral(token);
  if (alike) return { cost: cost + COST.replace, weight: 1 };
  return { cost: cost + (role === "separator" ? COST.deleteWord : COST.replaceUnlike), weight: 2 };
}

function replacement(shop: Workshop, site: Site, token: Lexeme, given: Option): Move {
  // One of many operators is a guess, unless it looks like what was written.
  const option: Option =
    given.role === "value" && isLikeSymbol(token.text, given.text ?? "x") ? { ...given, role: "leading" } : given;
  const { text, role } = option;
  const { cost, weight } = replacementPrice(shop, site, token, option);
  const slip = role === "closer" && shop.lexicon.vocabulary.closers.has(token.text) ? "wrong-closer" : "wrong-token";
  const fixed = role === "separator" || role === "closer" || role === "required";
  const sure = weight === 1 && isPunctuation(token) && fixed && !endsMidLine(shop, site, option, token.end);
  return {
    patch: patchFor(option, token.start, token.end),
    cost: cost + site.back * COST.perTokenBack,
    weight,
    brackets: bracket(shop, "-", token.text) + bracket(shop, "+", text),
    applicability: role === "value" ? "placeholder" : sure ? "safe" : "maybe",
    steps: () => {
      const shown = shownText(option);
      const edit = shown === undefined ? undefined : replacementEdit(shop, site.scope, token.start, token.end, shown);
      return [
        { ...removal(shop, token, slip), ...inserted(option), ...partner(shop, option.group), ...(edit && { edit }) },
      ];
    },
  };
}

/** Replaces a word with an expected keyword that is spelt nearly alike. */
export function respellings(shop: Workshop, site: Site, options: readonly Option[]): Move[] {
  const { token } = site;
  if (!token || !isWord(token.text) || isLiteral(token)) return [];
  const near = didYouMean(token.text, options.flatMap(wordsOf));
  if (near === undefined) return [];
  const caseless = options.some(({ op, text }) => text === near && op.kind === "text" && op.node.caseless);
  const word = caseless && token.text === token.text.toUpperCase() ? near.toUpperCase() : near;
  const edit = replacementEdit(shop, site.scope, token.start, token.end, word);
  return [
    {
      patch: { start: token.start, end: token.end, text: word },
      cost: COST.nearSpelling + Math.min(site.back, 2) * COST.perTokenBack,
      weight: 1,
      brackets: "",
      applicability: "safe",
      steps: () => [{ ...removal(shop, token, "misspelt-keyword"), inserted: { kind: "text", text: word }, edit }],
    },
  ];
}

function wordsOf({ op, text }: Option): string[] {
  if (text !== undefined) return isWord(text) ? [text] : [];
  const inner = unwrap(op);
  if (inner.kind !== "regex") return [];
  const { pattern } = inner.node;
  const words = pattern.source.replace(/\\.|\[[^\]]*\]/g, " ").match(/[A-Za-z]{2,}/g) ?? [];
  return words.filter((word) => word.replace(new RegExp(pattern), "") === "");
}

function insertionCost({ role, text, name }: Option): number {
  const literalValue = role === "value" && text !== undefined;
  return INSERTION_COST[role] + (name || role === "layout" ? 0 : COST.hidden) + (literalValue ? COST.literalValue : 0);
}

function patchFor({ op, text }: Option, start: number, end: number): Patch {
  return text === undefined ? { start, end, node: op.node } : { start, end, text };
}

/** The text that a fix shows for an option: itself, or the name of a value that a person must supply. */
function shownText({ op, text, name, role }: Option): string | undefined {
  if (op.kind === "custom" && op.node.zeroWidth) return undefined;
  if (role === "value" && name?.kind === "label") return `<${name.label.replace(/^an? /, "")}>`;
  return text ?? "<…>";
}

function insertionEdit(shop: Workshop, site: Site, option: Option): Edit | undefined {
  const text = shownText(option);
  if (text === undefined) return undefined;
  if (option.op.scope.raw) return { span: shop.machine.span(site.offset, site.offset), text };
  if (option.role === "opener") return openerEdit(shop, site, text);
  if (option.role === "closer") return closerEdit(shop, site, text, blockHead(shop, option.group));
  const leads =
    option.role === "leading"
      ? isWord(text)
      : option.role === "value" && shop.lines.sameLine(site.previousEnd, site.offset);
  return leads && site.offset < shop.input.length && site.offset > site.previousEnd
    ? prependEdit(shop, site, text)
    : appendEdit(shop, site, text);
}

/** The line that the closer of a group lines up with, if the group is laid out as a block. */
function blockHead(shop: Workshop, group: Frame | undefined): number | undefined {
  const { span, text } = partner(shop, group).partner ?? {};
  if (!group || !span || !(isWord(text ?? "") || endsLine(shop, group.op.scope, span.end))) return undefined;
  return headLine(shop, group.op.scope, span.start, span.end);
}

function partner({ machine, lexicon, input }: Workshop, group: Frame | undefined): Pick<RecoveryStep, "partner"> {
  const place = group && openerOf(group);
  if (!place || !group.op.group) return {};
  const start = group.op.leadingScopes.reduce((at, scope) => machine.skipTrivia(scope, at), place.offset);
  const text = literalOf(child(group.op, group.op.group.open)) ?? lexicon.at(start)?.text ?? "";
  const written = input.slice(start, start + text.length).toLowerCase() === text.toLowerCase();
  return written ? { partner: { span: machine.span(start, start + text.length), text } } : {};
}

function inserted({ text, name, role }: Option): { inserted?: Expectation } {
  if (text !== undefined && role !== "value") return { inserted: { kind: "text", text } };
  return name ? { inserted: name } : {};
}

function removal({ machine, lexicon }: Workshop, token: Lexeme, slip: Slip): RecoveryStep {
  return { strategy: STRATEGY, slip, span: machine.span(token.start, token.end), removed: lexicon.found(token) };
}

function bracket({ lexicon }: Workshop, sign: "+" | "-", text: string | undefined): string {
  const { pairs, closers } = lexicon.vocabulary;
  return text !== undefined && (pairs.has(text) || closers.has(text)) ? `${sign}${text}` : "";
}

const isLiteral = (token: Lexeme): boolean => token.op !== undefined && literalOf(token.op) !== undefined;

const isPunctuation = (token: Lexeme): boolean =>
  isJunk(token) || (!/[\p{L}\p{N}"'`]/u.test(token.text) && token.text.length <= 3);

/** Whether the token before a site is `text`, and does not merely end with it. */
function isWhole({ input }: Workshop, site: Site, text: string): boolean {
  return !isWord(text) || !continuesWord(input, site.previousEnd - text.length - 1);
}

/** A slip of the finger turns a bracket into another bracket, and other punctuation into other punctuation. */
function isLikePunctuation(shop: Workshop, token: Lexeme, text: string): boolean {
  const isBracket = (piece: string): boolean => bracket(shop, "+", piece) !== "";
  return isJunk(token) || (isPunctuation(token) && isBracket(token.text) === isBracket(text));
}

/** `&` for `&&`, or a character that only looks like the right one. */
function isLikeSymbol(written: string, wanted: string): boolean {
  if (isWord(wanted) || written.trim() === "") return false;
  return written + written === wanted || written.normalize("NFKC").replace(/[\p{Pd}\u2212]/u, "-") === wanted;
}

/** Whether a terminator would cut a line in two, before something that does not look like a new start. */
function endsMidLine({ machine, lines, lexicon }: Workshop, site: Site, option: Option, end: number): boolean {
  if (!option.terminates || site.scope.trivia.length === 0) return false;
  const next = lexicon.at(machine.skipTrivia(site.scope, end));
  const { closers, keywords } = lexicon.vocabulary;
  return (
    next !== undefined &&
    lines.sameLine(site.previousEnd, next.start) &&
    !closers.has(next.text) &&
    !keywords.has(next.text)
  );
}
