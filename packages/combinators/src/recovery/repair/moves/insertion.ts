import type { Edit, Slip } from "@darn/errors";
import { isWord } from "../../../diagnosis/lexicon.js";
import { continuesWord } from "../../../graph/match.js";
import { appendEdit, closerEdit, openerEdit, prependEdit } from "../../edits.js";
import type { Workshop } from "../../workshop.js";
import type { Option, Role } from "../options.js";
import { isJunk, type Site } from "../sites.js";
import { COST, endsMidLine, insertionCost } from "./costs.js";
import type { Move } from "./move.js";
import { bracket, patchFor, STRATEGY } from "./move.js";
import { blockHead, inserted, partner, shownText } from "./steps.js";

const MAX_NAME_LENGTH = 64;

const INSERTION_SLIPS: Readonly<Record<Role, Slip>> = {
  layout: "missing-token",
  separator: "missing-separator",
  closer: "missing-closer",
  required: "missing-token",
  opener: "missing-opener",
  leading: "unexpected-token",
  value: "missing-value",
};

export function insertion(shop: Workshop, site: Site, option: Option): Move {
  const { input } = shop;
  const { role, text } = option;
  const splits =
    site.scope.trivia.length > 0 && continuesWord(input, site.offset - 1) && continuesWord(input, site.offset);
  const midLine = endsMidLine(shop, site, option, site.offset);
  const unknownNext =
    role !== "closer" && site.token !== undefined && isJunk(site.token) && site.token.text.trim() !== "";
  const cutOff = site.offset === input.length && role === "closer" && continuesWord(input, site.offset - 1);
  const guess =
    cutOff ||
    splits ||
    midLine ||
    unknownNext ||
    role === "leading" ||
    (role === "separator" && followsName(shop, site));
  const slip = midLine ? "unexpected-token" : INSERTION_SLIPS[role];
  return {
    patch: patchFor(option, site.offset, site.offset),
    cost:
      insertionCost(option) +
      site.back * COST.perTokenBack +
      (splits ? COST.splitWord : 0) +
      (midLine ? COST.endMidLine : 0) +
      (unknownNext && /^[=:;]$/.test(site.token?.text ?? "") ? COST.beforeStandIn : 0),
    weight: 1,
    brackets: bracket(shop, "+", text),
    applicability: role === "value" ? "placeholder" : guess ? "maybe" : "safe",
    separates: role === "separator",
    routine: !guess && (role === "separator" || option.terminates),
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

/** A name with more after it on the line may be a keyword that the grammar lacks, as in `TOP 10`. */
function followsName({ input, lines, lexicon }: Workshop, { previousEnd, offset }: Site): boolean {
  const word = /\p{L}[\p{L}\p{N}_]*$/u.exec(input.slice(Math.max(0, previousEnd - MAX_NAME_LENGTH), previousEnd))?.[0];
  const { hasNames, keywords } = lexicon.vocabulary;
  return hasNames && word !== undefined && !keywords.has(word) && lines.sameLine(previousEnd, offset);
}
