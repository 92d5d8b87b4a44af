import stringWidth from "string-width";

/** Code units given to the segmenter at once, as its time is quadratic. A longer grapheme is taken as several. */
const SEGMENTER_CHUNK = 128;
/** Entries that a memo holds before it starts afresh. */
const MEMO_SIZE = 50_000;

let segmenter: Intl.Segmenter | undefined;

const segments = memoized((text: string): readonly string[] => {
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
});

/** The terminal cells that one grapheme takes. */
export const graphemeWidth: (grapheme: string) => number = memoized((grapheme: string) => stringWidth(grapheme));

const joinsNeighbours = memoized((code: number): boolean => {
  const character = String.fromCodePoint(code);
  return segments(`a${character}${character}a`).length < 4;
});

export function isPrintableAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** The terminal cells that a safe text takes. */
export function textWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length;
  let width = 0;
  forEachGrapheme(text, (grapheme) => {
    width += graphemeWidth(grapheme);
  });
  return width;
}

/** Visits the graphemes of `text` in linear time. Only where characters may join is the slow segmenter asked. */
export function forEachGrapheme(text: string, visit: (grapheme: string) => void): void {
  let start = 0;
  let count = 0;
  let previousJoins = false;
  const flush = (end: number): void => {
    if (count === 1) visit(text.slice(start, end));
    else if (count > 1) segmentInChunks(text.slice(start, end), visit);
    start = end;
    count = 0;
  };
  for (let offset = 0; offset < text.length; count++) {
    const code = text.codePointAt(offset) ?? 0;
    const joins = code >= 0x300 && joinsNeighbours(code);
    if (!joins && !previousJoins) flush(offset);
    previousJoins = joins;
    offset += code > 0xffff ? 2 : 1;
  }
  flush(text.length);
}

function segmentInChunks(text: string, visit: (grapheme: string) => void): void {
  for (let start = 0; start < text.length; ) {
    const limit = start + SEGMENTER_CHUNK;
    const end = splitsPair(text, limit) ? limit + 1 : limit;
    const graphemes = segments(text.slice(start, end));
    // A chunk's last grapheme may go on in the next chunk.
    const complete = end < text.length && graphemes.length > 1 ? graphemes.slice(0, -1) : graphemes;
    for (const grapheme of complete) {
      visit(grapheme);
      start += grapheme.length;
    }
  }
}

/** Whether `offset` lies between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const memo = new Map<Key, Value>();
  return (key) => {
    const known = memo.get(key);
    if (known !== undefined) return known;
    if (memo.size >= MEMO_SIZE) memo.clear();
    const value = compute(key);
    memo.set(key, value);
    return value;
  };
}
