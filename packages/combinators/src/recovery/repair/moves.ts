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
const COST = {
  nearSpelling: 6,
  deleteJunk: 8,
  deleteDouble: 8,
  deletePunctuation: 10,
  deleteWord: 11,
  deleteOpener: 12,
  replace: 4,
  perTokenBack: 1,
  /** A token that parsed, other than a separator, was most likely meant. */
  deleteAccepted: 4,
  splitWord: 10,
  hidden: 1,
  /** A stand-in claims less than one literal of many does. */
  literalValue: 0.5,
} as const;

export const STRATEGY = "repair";

/** Every single edit at a site. */
export function movesAt(shop: Workshop, site: Site, options: readonly Option[]): Move[] {
  const { token } = site;
  const moves = options.map((option) => insertion(shop, site, option));
  if (!token) return moves;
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
  const slip = INSERTION_SLIPS[role];
  const invents = role === "leading" && !isWord(text ?? "") && option.op.wanted;
  return {
    patch: patchFor(option, site.offset, site.offset),
    cost: insertionCost(option) + site.back * COST.perTokenBack + (splits ? COST.splitWord : 0),
    weight: 1,
    brackets: bracket(shop, "+", text),
    applicability: role === "value" ? "placeholder" : splits || invents || role === "leading" ? "maybe" : "safe",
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
  if (site.back > 0 && !doubled && !separators.has(text) && !closers.has(text)) cost += COST.deleteAccepted;

  const slip = (): Slip => {
    if (closers.has(text)) return "unmatched-closer";
    if (doubled && isLiteral(token) && !pairs.has(text)) return "doubled-token";
    const last = next >= shop.input.length || closers.has(shop.lexicon.at(next)?.text ?? "");
    return separators.has(text) && last && !pairs.has(shop.input[site.previousEnd - 1] ?? "")
      ? "trailing-separator"
      : "extra-token";
  };
  const harmless =
    separators.has(text) || closers.has(text) || (doubled && isLiteral(token)) || (isJunk(token) && !SIGNS.test(text));
  return {
    patch: shop.deletion(site.scope, start, end),
    cost: cost + site.back * COST.perTokenBack,
    weight: 1,
    brackets: bracket(shop, "-", text),
    applicability: harmless ? "safe" : "maybe",
    steps: () => [{ ...removal(shop, token, slip()), edit: removalEdit(shop, site.scope, start, end) }],
  };
}

/** Characters that change what a value beside them means, so that dropping one loses something. */
const SIGNS = /[-.%$\p{Sc}\p{Pd}\u2212]/u;

function replacement(shop: Workshop, site: Site, token: Lexeme, option: Option): Move {
  const { closers } = shop.lexicon.vocabulary;
  const { text, role } = option;
  const unknown = !token.op && site.back === 0;
  const alike =
    text === undefined || role === "value"
      ? unknown
      : isWord(text)
        ? isWord(token.text) && isLiteral(token)
        : isPunctuation(token);
  const slip = role === "closer" && closers.has(token.text) ? "wrong-closer" : "wrong-token";
  const sure = alike && isPunctuation(token) && (role === "separator" || role === "closer" || role === "required");
  return {
    patch: patchFor(option, token.start, token.end),
    cost: insertionCost(option) + (alike ? COST.replace : COST.deleteWord) + site.back * COST.perTokenBack,
    weight: alike ? 1 : 2,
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
  const word = didYouMean(token.text, options.flatMap(wordsOf));
  if (word === undefined) return [];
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
  return { partner: { span: machine.span(start, written ? start + text.length : start), text } };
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
