const IGNORABLE = String.raw`\p{Default_Ignorable_Code_Point}`;
const EMOJI = String.raw`\p{Extended_Pictographic}`;

/** Scripts whose letters neither join nor form conjuncts. */
const SEPARATE = ["Latin", "Greek", "Cyrillic", "Han", "Hiragana", "Katakana", "Hangul", "Common", "Inherited"]
  .map((script) => String.raw`\p{scx=${script}}`)
  .join("");

/** The subdivision flags, such as Scotland's: a black flag, a region's code in tags, and a cancel tag. */
const TAG = String.raw`[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]`;

/** Where an invisible character does its work. Each pattern is tried at the character. */
const AT_WORK: readonly string[] = [
  String.raw`(?<=[\p{L}\p{M}])(?<![${SEPARATE}])[\u200c\u200d]`,
  String.raw`(?<=${EMOJI}[\ufe0f\p{Emoji_Modifier}]?)\u200d${EMOJI}`,
  String.raw`(?<=${EMOJI})[\ufe0e\ufe0f]`,
  String.raw`(?<=[\d#*])\ufe0f\u20e3`,
  String.raw`(?<=[\p{sc=Han}\p{sc=Mongolian}\p{sc=Myanmar}\u2200-\u2aff])\p{Variation_Selector}`,
  String.raw`(?<=[\p{L}\p{M}])\u034f(?!${IGNORABLE})\p{M}`,
  String.raw`(?<=\u{1f3f4}${TAG}{0,6})${TAG}{1,7}\u{e007f}`,
  String.raw`(?<=\u{1f3f4}${TAG}{3,7})\u{e007f}`,
];

/** The pattern of an invisible character that does nothing where it stands, as a joiner between Latin letters. */
export const IDLE = `(?=${IGNORABLE})(?!${AT_WORK.join("|")})[^]`;

const AROUND_IDLE = new RegExp(`(${IDLE})`, "u");

/** The parts of a grapheme that are shown apart: each idle character, and what lies between them. */
export function splitAtIdle(grapheme: string): string[] {
  return grapheme.length === 1 ? [grapheme] : grapheme.split(AROUND_IDLE).filter(Boolean);
}
