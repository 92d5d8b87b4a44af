import type { Random } from "../harness/random.js";

/**
 * Typing mistakes, each as the text that it strikes and what becomes of that. None loses a name or a value. The
 * generated documents have no punctuation inside their strings, so the patterns find only real tokens.
 */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/,(?=\n)/g, ""],
  [/:/g, ""],
  [/[\]}]/g, ""],
  [/[[{]/g, ""],
  [/[,:]/g, "$&$&"],
  [/\]/g, "}"],
  [/\}/g, "]"],
  [/,/g, ";"],
  [/(?=\n *[\]}])/g, ","],
  [/(?<=: )/g, "%"],
  [/(?<="\w+)"(?=[:,])/g, ""],
  [/\b(?:(t)ru(e)|(f)als(e)|(n)ul(l))\b/g, "$&$2$4$6"],
];

/** A valid, indented JSON text with one mistake put into it. */
function withMistake(text: string, random: Random): string {
  for (;;) {
    const [pattern, replacement] = random.pick(SLIPS);
    const sites = [...text.matchAll(pattern)];
    if (sites.length === 0) continue;
    const once = new RegExp(pattern.source, "y");
    once.lastIndex = random.pick(sites).index;
    const broken = text.replace(once, replacement);
    if (!isJson(broken)) return broken;
  }
}

/** A JSON array of the items, in which `count` evenly spaced ones have a mistake each. */
export function arrayWithMistakes(items: readonly unknown[], count: number, random: Random): string {
  const struck = new Set(Array.from({ length: count }, (_, index) => Math.floor((index * items.length) / count)));
  const texts = items.map((item, index) => {
    const text = JSON.stringify(item, null, 2);
    return (struck.has(index) ? withMistake(text, random) : text).replace(/^/gm, "  ");
  });
  return `[\n${texts.join(",\n")}\n]\n`;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
