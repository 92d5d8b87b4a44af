import { didYouMean } from "@darn/errors";
import { unwrap } from "../../../analysis/op.js";
import { isWord } from "../../../diagnosis/lexicon.js";
import { replacementEdit } from "../../edits.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import type { Site } from "../sites.js";
import { COST } from "./costs.js";
import type { Move } from "./move.js";
import { removal } from "./steps.js";
import { isLiteral } from "./tokens.js";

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
