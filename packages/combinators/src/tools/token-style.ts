import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import type { Op } from "../analysis/op.js";
import { fencesOf } from "../diagnosis/fences.js";
import { vocabularyOf } from "../diagnosis/vocabulary.js";
import type { Machine } from "../machine/machine.js";

/** What a token is to a highlighter. `text` is free text, as between the tags of a template. */
export type TokenStyle =
  | ("keyword" | "constant" | "operator" | "punctuation")
  | ("string" | "number" | "name" | "text" | "comment" | "invalid");

const CONSTANT = /^[+-]?(?:true|false|null|nil|none|undefined|nan|inf|infinity)$/i;
const SEPARATING = /^[()[\]{},;:.]+$/;

const BY_LABEL: readonly (readonly [RegExp, TokenStyle])[] = [
  [/\bcomment$/i, "comment"],
  [/\bstring$/i, "string"],
  [/\b(?:number|integer|float|numeral)$/i, "number"],
  [/\boperator$/i, "operator"],
];

export function styleOfLiteral(text: string): TokenStyle {
  if (CONSTANT.test(text)) return "constant";
  if (/\p{L}/u.test(text)) return "keyword";
  return SEPARATING.test(text) ? "punctuation" : "operator";
}

/** The style of a terminal: by its text if it has but one, then by its own label, and then by what it can match. */
export function styleOf(machine: Machine, op: Op): TokenStyle {
  const vocabulary = vocabularyOf(machine);
  const { text, role } = vocabulary.kindOf(op);
  if (text !== undefined) {
    const style = styleOfLiteral(text);
    return style === "operator" && (role === "opener" || role === "closer") ? "punctuation" : style;
  }
  const labelled = BY_LABEL.find(([pattern]) => pattern.test(op.name ?? ""));
  if (labelled) return labelled[1];
  const starts = (chars: string): boolean => [...chars].some((char) => viability(op)[classAt(char, 0)] === 1);
  if (fencesOf(machine, op).length > 0) return "string";
  if (vocabulary.freeText.has(op.node)) return "text";
  if (starts("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_")) return "name";
  if (starts("0123456789")) return "number";
  if (starts(`"'\``)) return "string";
  return [..."+-*/%<>=!&|^~"].some((mark) => machine.accepts(op, mark) || machine.accepts(op, `${mark}=`))
    ? "operator"
    : "name";
}
