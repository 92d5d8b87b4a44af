import { Store } from "@darn/drafts";
import type { Mode } from "../protocol.js";

export type Key =
  | "mode"
  | "tab"
  | "theme"
  | "unfinished"
  // "Your text", and its grammar.
  | `text/${Mode}`
  | "grammar"
  // The name of the open sample, and the edits of each.
  | `sample/${Mode}`
  | `edited/${"text" | "grammar"}/${Mode}/${string}`;

export type PageStore = Store<Key>;

/** The number is the version of what is stored: a plain string under each key, so none can spoil another. */
export const openStore = (): PageStore => new Store("darn-playground/1/");
