import type { Workshop } from "../../workshop.js";
import type { Option, Role } from "../options.js";
import type { Site } from "../sites.js";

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

export const COST = {
  nearSpelling: 6,
  deleteJunk: 8,
  deleteDouble: 8,
  deletePunctuation: 10,
  deleteWord: 11,
  deleteOpener: 12,
  deleteKeyword: 14,
  /** Before `=` or the like, which only a rest-of-line terminal would take: it was meant in place of the insertion. */
  beforeStandIn: 5,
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

export function insertionCost({ role, text, name }: Option): number {
  const literalValue = role === "value" && text !== undefined;
  return INSERTION_COST[role] + (name || role === "layout" ? 0 : COST.hidden) + (literalValue ? COST.literalValue : 0);
}

/** Whether a terminator would cut a line in two, before something that does not look like a new start. */
export function endsMidLine({ machine, lines, lexicon }: Workshop, site: Site, option: Option, end: number): boolean {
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
