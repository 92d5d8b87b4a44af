import type { Slip } from "@darn/errors";
import type { Patch } from "../../machine/state.js";
import type { BrokenParse } from "../broken-parse.js";
import type { Gap, Written } from "./gaps.js";
import type { Likeness } from "./likeness.js";
import type { Option } from "./options.js";

/** One edit that a proposer thinks of. It says what is done, and nothing of how likely that is. */
export type Change = { readonly gap: Gap; readonly patches: readonly Patch[] } & (
  | { readonly kind: "insert"; readonly removed?: undefined; readonly added: Option }
  | { readonly kind: "delete"; readonly removed: Written; readonly added?: undefined }
  | {
      readonly kind: "replace";
      readonly removed: Written;
      readonly added: Option;
      readonly likeness: Likeness | undefined;
    }
  /** A keyword that has the next word glued to it. */
  | { readonly kind: "split"; readonly removed: Written; readonly added: Option }
  | { readonly kind: "indent"; readonly removed?: undefined; readonly added?: undefined }
  | {
      readonly kind: "mend";
      readonly how: Mending;
      readonly removed?: undefined;
      /** The terminal that takes the mended text. */
      readonly added: Option;
      readonly splices: readonly Splice[];
      /** The opener of a token that is closed, and the label of one that becomes another. */
      readonly opener?: string;
      readonly within?: string | undefined;
    }
);

export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;

/** The ways to mend the inside of a token, each with the slip that it undoes. */
export const MENDINGS = {
  "add closing quote": "unclosed-token",
  "add closing quote far on": "unclosed-token",
  "exchange closing quote": "unclosed-token",
  "move closing quote": "damaged-token",
  "add opening quote": "wrong-quotes",
  "add both quotes": "wrong-quotes",
  "quote several words": "wrong-quotes",
  "exchange quotes": "wrong-quotes",
  "escape quotes": "damaged-token",
  "escape doubled quotes": "damaged-token",
  "double backslashes": "damaged-token",
  "mend characters": "damaged-token",
  "add leading zero": "malformed-token",
  "quote a code": "malformed-token",
  "cut off tail": "malformed-token",
} as const satisfies Record<string, Slip>;

export type Mending = keyof typeof MENDINGS;

/** Text in place of a part of a token. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Makes one token of `[gap.offset, end)`, with `splices` applied. */
export function mending(
  input: string,
  gap: Gap,
  added: Option,
  how: Mending,
  end: number,
  splices: readonly Splice[],
): ChangeOf<"mend"> {
  let [text, at] = ["", gap.offset];
  for (const splice of splices) [text, at] = [text + input.slice(at, splice.start) + splice.text, splice.end];
  return {
    kind: "mend",
    how,
    gap,
    added,
    splices,
    patches: [{ start: gap.offset, end, text: text + input.slice(at, end) }],
  };
}

/** The brackets that a change opens, less those that it closes. */
export function nestingOf({ removed, added }: Change): number {
  const sign = (role: string | undefined): number => Number(role === "opener") - Number(role === "closer");
  return sign(added?.role) - sign(removed?.role);
}

export const isBracket = (role: string | undefined): boolean => role === "opener" || role === "closer";

export const movesBracket = ({ removed, added }: Change): boolean => isBracket(removed?.role) || isBracket(added?.role);

/** Whether a change puts in or takes out a whole closer of several tokens. */
export const isOfPhrase = ({ lexicon }: BrokenParse, { added, removed }: Change): boolean =>
  added ? added.phrase !== undefined : removed !== undefined && lexicon.phraseAt(removed.start)?.end === removed.end;

/** Whether a change alters which group or string some text lies in. */
export const regroups = (change: Change): boolean => movesBracket(change) || change.kind === "mend";

/** The same for the same slip, wherever it is made. */
export const slipKey = (change: Change): string =>
  `${change.kind === "mend" ? change.how : change.kind} ${change.removed?.text} ${change.added?.text}`;
