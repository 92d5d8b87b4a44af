import { didYouMean, type RecoveryStep } from "@darn/errors";
import { unwrap } from "../../../analysis/op.js";
import { isWord } from "../../../diagnosis/lexicon.js";
import { matchPattern } from "../../../graph/match.js";
import { replacementEdit } from "../../edits.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import type { Site } from "../sites.js";
import { COST } from "./costs.js";
import type { Move } from "./move.js";
import { removal } from "./steps.js";
import { isLiteral } from "./tokens.js";

const NAME = /\w*/y;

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
      applicability: mayBeAnotherWord(token.text, word) ? "maybe" : "safe",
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

/** Wrong case, swapped letters and a letter too few are slips. With other letters, `full` may well not mean `null`. */
function mayBeAnotherWord(written: string, keyword: string): boolean {
  const letters = [...keyword.toLowerCase()];
  return (
    [...written.toLowerCase()].some((letter) => !letters.includes(letter)) || sameLengthOtherLetters(written, keyword)
  );
}

function sameLengthOtherLetters(a: string, b: string): boolean {
  const sorted = (word: string): string => [...word.toLowerCase()].sort().join("");
  return a.length === b.length && sorted(a) !== sorted(b);
}

/** Puts right a literal with symbols in it, which the input has as several tokens. */
export function symbolRespellings(shop: Workshop, site: Site, options: readonly Option[]): Move[] {
  const start = site.offset;
  return options.flatMap(({ text }): Move[] => {
    const written =
      text && !isWord(text) && !shop.input.startsWith(text, start) && nearlyWritten(shop.input, start, text);
    if (!written) return [];
    const end = start + written.length;
    const steps = (): RecoveryStep[] => [
      {
        ...removal(shop, shop.lexicon.over(start, end), "wrong-token"),
        inserted: { kind: "text", text },
        edit: replacementEdit(shop, site.scope, start, end, text),
      },
    ];
    return [
      { patch: { start, end, text }, cost: COST.likeSymbol, weight: 1, brackets: "", applicability: "maybe", steps },
    ];
  });
}

/** `=<` for `<=`, `! =` for `!=`, or `</c>` for `</b>`. */
function nearlyWritten(input: string, start: number, text: string): string | undefined {
  if (text.length === 2)
    return [`${text[1]}${text[0]}`, `${text[0]} ${text[1]}`].find((slip) => input.startsWith(slip, start));
  const [, open, close] = /^(\W+)\w+(\W+)$/.exec(text) ?? [];
  if (!open || !close || !input.startsWith(open, start)) return undefined;
  const nameEnd = matchPattern(NAME, input, start + open.length);
  return input.startsWith(close, nameEnd) ? input.slice(start, nameEnd + close.length) : undefined;
}
