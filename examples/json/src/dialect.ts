export const DIALECTS = ["json", "jsonc", "jsonl"] as const;

/** Strict JSON; JSON with comments and trailing commas; or JSON Lines, which has a strict value on each line. */
export type Dialect = (typeof DIALECTS)[number];

/** The dialect that the name of a file promises, in any letter case. */
export function dialectOf(path: string): Dialect {
  if (/\.(?:jsonl|ndjson)$/i.test(path)) return "jsonl";
  return /\.jsonc$|(?:^|[\\/])tsconfig[^\\/]*\.json$/i.test(path) ? "jsonc" : "json";
}
