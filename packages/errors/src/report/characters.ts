/** A character that a reader cannot tell by looking, with the ASCII character that it passes for. */
export interface Confusable {
  readonly name: string | undefined;
  readonly codePoint: string;
  readonly looksLike: string | undefined;
}

const NAMED: Readonly<Record<number, readonly [name: string, looksLike?: string]>> = {
  0: ["null character"],
  8: ["backspace"],
  9: ["tab"],
  11: ["vertical tab"],
  12: ["form feed"],
  26: ["end-of-file mark"],
  27: ["escape character"],
  32: ["space"],
  133: ["next-line character"],
  160: ["no-break space", " "],
  173: ["soft hyphen"],
  180: ["acute accent", "'"],
  215: ["multiplication sign", "*"],
  894: ["Greek question mark", ";"],
  1548: ["Arabic comma", ","],
  8201: ["thin space", " "],
  8203: ["zero-width space"],
  8204: ["zero-width non-joiner"],
  8205: ["zero-width joiner"],
  8206: ["left-to-right mark"],
  8207: ["right-to-left mark"],
  8208: ["Unicode hyphen", "-"],
  8209: ["non-breaking hyphen", "-"],
  8211: ["en dash", "-"],
  8212: ["em dash", "-"],
  8216: ["left curly single quote", "'"],
  8217: ["right curly single quote", "'"],
  8218: ["low curly single quote", ","],
  8220: ["left curly quote", '"'],
  8221: ["right curly quote", '"'],
  8222: ["low curly quote", '"'],
  8232: ["line separator"],
  8233: ["paragraph separator"],
  8237: ["left-to-right override"],
  8238: ["right-to-left override"],
  8239: ["narrow no-break space", " "],
  8242: ["prime", "'"],
  8243: ["double prime", '"'],
  8260: ["fraction slash", "/"],
  8288: ["word joiner"],
  8722: ["Unicode minus sign", "-"],
  8758: ["ratio sign", ":"],
  12288: ["ideographic space", " "],
  12289: ["ideographic comma", ","],
  12290: ["ideographic full stop", "."],
  65279: ["byte-order mark"],
  65533: ["replacement character"],
};

const FULL_WIDTH_FIRST = 0xff01;
const FULL_WIDTH_LAST = 0xff5e;
const FULL_WIDTH_SHIFT = 0xfee0;
const INVISIBLE = /^[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

/** Says what a token is, if it starts with a character that is invisible or passes for another. */
export function confusable(text: string): Confusable | undefined {
  const code = text.codePointAt(0);
  if (code === undefined || /[\p{L}\p{N}]./u.test(text) || /^[ \t]+\S/.test(text)) return undefined;
  const codePoint = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const [name, looksLike] = NAMED[code] ?? [];
  if (name) return { name, codePoint, looksLike };
  if (code >= FULL_WIDTH_FIRST && code <= FULL_WIDTH_LAST) {
    const ascii = String.fromCharCode(code - FULL_WIDTH_SHIFT);
    return { name: `full-width \`${ascii}\``, codePoint, looksLike: ascii };
  }
  if (/^\p{Zs}/u.test(text)) return { name: "unusual space", codePoint, looksLike: " " };
  if (/^\p{Cs}/u.test(text)) return { name: "lone surrogate", codePoint, looksLike: undefined };
  return INVISIBLE.test(text) ? { name: undefined, codePoint, looksLike: undefined } : undefined;
}
