import { isWord, type Lexeme } from "../../../diagnosis/lexicon.js";
import { replacementEdit } from "../../edits.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import { isJunk, type Site } from "../sites.js";
import { COST, endsMidLine, insertionCost } from "./costs.js";
import type { Move } from "./move.js";
import { bracket, patchFor } from "./move.js";
import { blockHead, inserted, partner, removal, shownText } from "./steps.js";
import { isLiteral, isPunctuation } from "./tokens.js";

export function replacement(shop: Workshop, site: Site, token: Lexeme, given: Option): Move {
  // One of many operators is a guess, unless it looks like what was written.
  const option: Option =
    given.role === "value" && isLikeSymbol(token.text, given.text ?? "x") ? { ...given, role: "leading" } : given;
  const { text, role } = option;
  const { cost, weight } = replacementPrice(shop, site, token, option);
  const slip = role === "closer" && shop.lexicon.vocabulary.closers.has(token.text) ? "wrong-closer" : "wrong-token";
  const fixed = role === "separator" || role === "closer" || role === "required";
  const kin = /^[,;:=)\]}]$/.test(token.text) || isLikeSymbol(token.text, text ?? "x");
  const sure = weight === 1 && kin && fixed && !endsMidLine(shop, site, option, token.end);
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
