import type { Source } from "@darn/errors";
import { byFile } from "../../resolve/entries.js";
import type { Place } from "../../resolve/files.js";

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = "\uffff";

/**
 * The fingerprints by which GitHub knows an alert again after lines have moved. They equal those of its upload action,
 * which warns of any other: a hash of 100 characters from the line's start, less spaces and tabs, and how many lines
 * up to this one have that hash.
 */
export function lineHashes(places: readonly Place[]): Map<Place, string | undefined> {
  const hashes = new Map<Place, string | undefined>();
  for (const [{ source }, group] of byFile(places)) {
    if (!source) continue;
    const byStart = hashesAt(source.text, new Set(group.map((place) => lineStartOf(source, place))));
    for (const place of group) hashes.set(place, byStart.get(lineStartOf(source, place)));
  }
  return hashes;
}

function lineStartOf(source: Source, { start }: Place): number {
  return source.lineSpan(source.lineIndexAt(start)).start;
}

function hashesAt(text: string, starts: ReadonlySet<number>): Map<number, string> {
  const packed = text.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
  const forEachLine = (visit: (start: number, window: string) => void): void => {
    let at = 0;
    visit(0, packed.slice(0, WINDOW));
    for (const found of text.matchAll(/\r\n?|\n/g)) {
      at = packed.indexOf("\n", at) + 1;
      visit(found.index + found[0].length, packed.slice(at, at + WINDOW));
    }
  };
  // Only the windows that are asked for are counted, so that memory does not grow with the lines.
  const counts = new Map<string, number>();
  forEachLine((start, window) => starts.has(start) && counts.set(window, 0));
  const hashes = new Map<number, string>();
  forEachLine((start, window) => {
    const count = counts.get(window);
    if (count === undefined) return;
    counts.set(window, count + 1);
    if (starts.has(start)) hashes.set(start, `${hashOf(window)}:${count + 1}`);
  });
  return hashes;
}

function hashOf(window: string): string {
  let hash = 0n;
  for (let index = 0; index < WINDOW; index++)
    hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(index) || 0));
  return hash.toString(16);
}
