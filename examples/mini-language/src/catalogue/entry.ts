import type { CatalogueEntry } from "@darn/errors";

/** An entry of the catalogue, with all that `mini explain` shows. */
export interface Entry extends CatalogueEntry {
  readonly title: string;
  readonly explanation: string;
  /** A program, `example.mini`, that raises the code. */
  readonly example: string;
  /** The limit that the example must be run with. */
  readonly limit?: { readonly maxDepth?: number; readonly maxSteps?: number };
}

export type Entries = Readonly<Record<string, Entry>>;

/** The fields of a message, all of them text. */
export type Fields<Names extends string> = Readonly<Record<Names, string>>;

/** A number with its thousands marked. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** @example counted(2, "argument") // "2 arguments" */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
