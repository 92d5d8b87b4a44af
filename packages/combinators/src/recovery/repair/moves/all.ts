import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import type { Site } from "../sites.js";
import { deletion } from "./deletion.js";
import { insertion } from "./insertion.js";
import type { Move } from "./move.js";
import { replacement } from "./replacement.js";
import { respellings } from "./spelling.js";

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
