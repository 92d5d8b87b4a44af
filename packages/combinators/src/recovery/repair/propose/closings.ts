import type { Fence } from "../../../diagnosis/fences.js";
import { MAX_QUOTE_CHARS, MAX_QUOTE_PLACES } from "../../budget.js";
import type { Splice } from "../change.js";

/** An escape that stops short. */
const CUT_ESCAPE = /(?<!\\)(?:\\\\)*(\\(?:[uUx]\{?[\da-fA-F]{0,7})?)$/;

/**
 * Where a closer may belong between `from` and the end of `text`, the last place first: after a word or a symbol, in
 * place of something that was meant for it, or in place of an escape that is cut off.
 */
export function closingsOf(text: string, from: number, fence: Fence, most = MAX_QUOTE_PLACES): Splice[] {
  const { close } = fence;
  const inside = text.slice(from, from + MAX_QUOTE_CHARS);
  const ends = [0, ...Array.from(inside.matchAll(/[\p{L}\p{N}_]+|\S/gu), (piece) => piece.index + piece[0].length)];
  const places = new Set([...ends.slice(0, most - 1), ...ends.slice(-most)]);
  return [...places].reverse().flatMap((end) => {
    const content = inside.slice(0, end);
    const cut = fence.hasEscapes && end === ends.at(-1) ? CUT_ESCAPE.exec(content)?.[1] : undefined;
    const old =
      (/[\p{L}\p{N}]/u.test(inside[end] ?? "") ? undefined : wrongCloser(content, close)) ??
      (cut && !/^\\u[\da-f]{4}|^\\x../i.test(cut) ? cut : "");
    const instead = { start: from + end - old.length, end: from + end, text: close };
    return old === "" ? instead : [instead, { ...instead, start: instead.end }];
  });
}

/** The end of `content`, if it is a quote with no mate there, or a fence of another length. */
function wrongCloser(content: string, close: string): string | undefined {
  if (close.length > 1) {
    const run = /[^\p{L}\p{N}\s]*$/u.exec(content)?.[0] ?? "";
    const start = run.indexOf(close[0] ?? "");
    return start >= 0 && [...run.slice(start)].every((char) => close.includes(char)) ? run.slice(start) : undefined;
  }
  const last = content.at(-1) ?? "";
  const mates = /[”“]/.test(last)
    ? /[“„]/
    : last === "’"
      ? /‘/
      : /['"`]/.test(last)
        ? new RegExp(`(?<![\\p{L}\\p{N}])${last}`, "u")
        : undefined;
  return mates && last !== close && /['"`]/.test(close) && !mates.test(content.slice(0, -1)) && content.at(-2) !== "\\"
    ? last
    : undefined;
}
