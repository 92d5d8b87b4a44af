import { isWord, type Lexeme } from "../../../diagnosis/lexicon.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import type { Site } from "../sites.js";
import { deletion } from "./deletion.js";
import { insertion } from "./insertion.js";
import { bracket, type Move } from "./move.js";
import { replacement } from "./replacement.js";
import { respellings, symbolRespellings } from "./spelling.js";

/** Every single edit at a site. Without `unlikely`, replacements that are sure to count as two edits are left out. */
export function movesAt(shop: Workshop, site: Site, options: readonly Option[], unlikely = true): Move[] {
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
    for (const option of unlikely || mayBeReplaced(shop, piece) ? options : []) {
      if (option.text !== piece.text && option.role !== "layout") moves.push(replacement(shop, site, piece, option));
    }
  }
  return [...moves, ...respellings(shop, site, options), ...symbolRespellings(shop, site, options)];
}

/** Of the tokens that parsed, only a bracket or a word is replaced in one edit. */
function mayBeReplaced(shop: Workshop, { text }: Lexeme): boolean {
  return bracket(shop, "-", text) !== "" || isWord(text);
}
