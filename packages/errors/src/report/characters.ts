/** A character that a reader cannot tell by looking, with the ASCII character that it passes for. */
export interface Confusable {
  readonly name: string | undefined;
  readonly codePoint: string;
  readonly looksLike: string | undefined;
}

const NAMED: Readonly<Record<string, readonly [name: string, looksLike?: string]>> = {
  "U+0000": ["null character"],
  "U+0008": ["backspace"],
  "U+0009": ["tab"],
  "U+000B": ["vertical tab"],
  "U+000C": ["form feed"],
  "U+000D": ["carriage return"],
  "U+001A": ["end-of-file mark"],
  "U+001B": ["escape character"],
  "U+0020": ["space"],
  "U+0085": ["next-line character"],
  "U+00A0": ["no-break space", " "],
  "U+00AD": ["soft hyphen"],
  "U+00B4": ["acute accent", "'"],
  "U+00D7": ["multiplication sign", "*"],
  "U+034F": ["combining grapheme joiner"],
  "U+037E": ["Greek question mark", ";"],
  "U+060C": ["Arabic comma", ","],
  "U+2009": ["thin space", " "],
  "U+200B": ["zero-width space"],
  "U+200C": ["zero-width non-joiner"],
  "U+200D": ["zero-width joiner"],
  "U+200E": ["left-to-right mark"],
  "U+200F": ["right-to-left mark"],
  "U+2010": ["Unicode hyphen", "-"],
  "U+2011": ["non-breaking hyphen", "-"],
  "U+2013": ["en dash", "-"],
  "U+2014": ["em dash", "-"],
  "U+2018": ["left curly single quote", "'"],
  "U+2019": ["right curly single quote", "'"],
  "U+201A": ["low curly single quote", ","],
  "U+201C": ["left curly quote", '"'],
  "U+201D": ["right curly quote", '"'],
  "U+201E": ["low curly quote", '"'],
  "U+2028": ["line separator"],
  "U+2029": ["paragraph separator"],
  "U+202D": ["left-to-right override"],
  "U+202E": ["right-to-left override"],
  "U+202F": ["narrow no-break space", " "],
  "U+2032": ["prime", "'"],
  "U+2033": ["double prime", '"'],
  "U+2044": ["fraction slash", "/"],
  "U+2060": ["word joiner"],
  "U+2212": ["Unicode minus sign", "-"],
  "U+2236": ["ratio sign", ":"],
  "U+3000": ["ideographic space", " "],
  "U+3001": ["ideographic comma", ","],
  "U+3002": ["ideographic full stop", "."],
  "U+FE0E": ["text variation selector"],
  "U+FE0F": ["emoji variation selector"],
  "U+FEFF": ["byte-order mark"],
  "U+FFFD": ["replacement character"],
};

const FULL_WIDTH_FIRST = 0xff01;
const FULL_WIDTH_LAST = 0xff5e;
const FULL_WIDTH_SHIFT = 0xfee0;
const INVISIBLE = /^[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

/** Says what a token is, if it starts with a character that is invisible or passes for another. */
export function confusable(text: string): Confusable | undefined {
  const code = text.codePointAt(0);
  if (code === undefined || (code > 32 && code < 127) || /[\p{L}\p{N}]./u.test(text) || /^[ \t]+\S/.test(text))
    return undefined;
  const codePoint = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const [name, looksLike] = NAMED[codePoint] ?? [];
  if (name) return { name, codePoint, looksLike };
  if (code >= FULL_WIDTH_FIRST && code <= FULL_WIDTH_LAST) {
    const ascii = String.fromCharCode(code - FULL_WIDTH_SHIFT);
    return { name: `full-width \`${ascii}\``, codePoint, looksLike: ascii };
  }
  if (/^\p{Zs}/u.test(text)) return { name: "unusual space", codePoint, looksLike: " " };
  if (/^\p{M}/u.test(text)) return { name: "combining mark", codePoint, looksLike: undefined };
  if (/^\p{Cs}/u.test(text)) return { name: "lone surrogate", codePoint, looksLike: undefined };
  if (/^[\u{e0020}-\u{e007f}]/u.test(text)) return { name: "tag character", codePoint, looksLike: undefined };
  return INVISIBLE.test(text) ? { name: undefined, codePoint, looksLike: undefined } : undefined;
}

/** The first invisible character inside a token, if it joins nothing there, as after an ASCII character. */
export function hiddenIn(text: string): string | undefined {
  return /(?<=[!-~])\p{Default_Ignorable_Code_Point}(?!\u20e3)/u.exec(text)?.[0];
}
