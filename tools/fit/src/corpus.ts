import { readFileSync } from "node:fs";
import { ROOT } from "./languages.js";

/** One line of corpus/cases.jsonl. corpus/README.md explains the fields. */
export interface CorpusCase {
  readonly language: string;
  readonly kind: string;
  readonly broken: string;
  readonly fixed: string | null;
  readonly line?: number;
  readonly errors?: number;
  readonly says?: string;
  readonly offers?: string;
  readonly unsafe?: boolean;
  readonly neverSays?: string;
  readonly neverGives?: string;
  readonly law?: number;
}

export function readCorpus(): CorpusCase[] {
  const lines = readFileSync(new URL("tools/fit/corpus/cases.jsonl", ROOT), "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}
