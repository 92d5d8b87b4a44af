import type { Applicability, RecoveryStep } from "@darn/errors";
import type { Patch } from "../../../machine/state.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";

/** One edit of one token. */
export interface Move {
  readonly patch: Patch;
  /** How unlikely it is that the author made the mistake that this undoes. */
  readonly cost: number;
  /** How many edits it counts as: replacing a token with an unlike one is two. */
  readonly weight: number;
  /** The brackets that it adds and takes away, such as `+}`. */
  readonly brackets: string;
  /** The surest that its fix can be. */
  readonly applicability: Applicability;
  /** It inserts a separator, which a list may lack many times over. */
  readonly separates?: boolean;
  /** It inserts what people often leave out. A failure on a later line is then another mistake, however soon it comes. */
  readonly routine?: boolean;
  /** The token shows the slip by itself, as wrong quotes do, so one more token that parses is proof enough. */
  readonly evident?: boolean;
  /** It deletes a name or a value. */
  readonly loses?: boolean;
  readonly steps: () => RecoveryStep[];
}

export const STRATEGY = "repair";

export function patchFor({ op, text }: Option, start: number, end: number): Patch {
  return text === undefined ? { start, end, node: op.node } : { start, end, text };
}

export function bracket({ lexicon }: Workshop, sign: "+" | "-", text: string | undefined): string {
  const { pairs, closers } = lexicon.vocabulary;
  return text !== undefined && (pairs.has(text) || closers.has(text)) ? `${sign}${text}` : "";
}
