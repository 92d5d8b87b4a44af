import type { Slip } from "@darn/errors";
import { isWord, type Lexeme } from "../../../diagnosis/lexicon.js";
import { continuesWord } from "../../../graph/match.js";
import { removalEdit } from "../../edits.js";
import { endsLine } from "../../layout.js";
import type { Workshop } from "../../workshop.js";
import { isJunk, type Site } from "../sites.js";
import { COST } from "./costs.js";
import type { Move } from "./move.js";
import { bracket } from "./move.js";
import { removal } from "./steps.js";
import { isLiteral, isPunctuation } from "./tokens.js";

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
  else if (isLiteral(token) && !punctuation && site.back === 0) cost = COST.deleteKeyword;
  const accepted = site.back > 0 && !doubled && !separators.has(text) && !closers.has(text);
  const undoes = accepted && !punctuation;
  cost += (accepted ? COST.deleteAccepted : 0) + (undoes ? COST.undoAccepted : 0);

  const slip = slipOf(shop, site, token, doubled);
  return {
    patch: shop.deletion(site.scope, start, end),
    cost: cost + site.back * COST.perTokenBack,
    weight: undoes ? 2 : 1,
    brackets: bracket(shop, "-", text),
    applicability: isHarmless(shop, site, token, doubled, slip) ? "safe" : "maybe",
    loses: token.op !== undefined && !isLiteral(token),
    steps: () => [{ ...removal(shop, token, slip), edit: removalEdit(shop, site.scope, start, end) }],
  };
}

function slipOf(shop: Workshop, site: Site, token: Lexeme, doubled: boolean): Slip {
  const { pairs, closers, separators, keywords } = shop.lexicon.vocabulary;
  const { text } = token;
  if (closers.has(text)) return "unmatched-closer";
  if (doubled && isLiteral(token) && !pairs.has(text)) return "doubled-token";
  if (!separators.has(text)) return "extra-token";
  const following = shop.lexicon.at(shop.machine.skipTrivia(site.scope, token.end))?.text;
  const last = following === undefined || following === ";" || closers.has(following) || keywords.has(following);
  return last && !pairs.has(shop.input[site.previousEnd - 1] ?? "") ? "trailing-separator" : "extra-token";
}

/** Whether dropping a token can lose nothing. An unknown `!` or `.` may change a meaning, and `//` may be meant. */
function isHarmless(shop: Workshop, site: Site, token: Lexeme, doubled: boolean, slip: Slip): boolean {
  const { input, lexicon } = shop;
  const { closers, separators } = lexicon.vocabulary;
  const { text, start, end } = token;
  if (separators.has(text) || text === ";") return site.back === 0 || slip !== "extra-token";
  // In mid-expression, a closer is as likely to lack its opener.
  if (closers.has(text)) return doubled || endsLine(shop, site.scope, end);
  if (doubled && isLiteral(token)) return isWord(text) || text === ":";
  if (!isJunk(token) || /[-+*/<>=!&|^.%"'`\\\p{Pd}\p{Pi}\p{Pf}\u2212]/u.test(text)) return false;
  return /^[\p{C}\p{Z}]+$/u.test(text) || !(continuesWord(input, start - 1) || continuesWord(input, end));
}

/** Whether the token before a site is `text`, and does not merely end with it. */
function isWhole({ input }: Workshop, site: Site, text: string): boolean {
  return !isWord(text) || !continuesWord(input, site.previousEnd - text.length - 1);
}
