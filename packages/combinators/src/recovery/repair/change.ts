import type { Slip, Span } from "@darn/errors";
import type { Patch } from "../../machine/state.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { NEAR_GAPS, SAME_MISTAKE_TOKENS } from "../budget.js";
import type { Gap, Written } from "./gaps.js";
import { type Likeness, partnerOf } from "./likeness.js";
import type { Option } from "./options.js";

/** What a change can do, each with the slip that it undoes. For the first five, that depends on the tokens. */
export const MOVES = {
  insert: undefined,
  delete: undefined,
  replace: undefined,
  respell: undefined,
  uncomment: undefined,
  part: "wrong-token",
  join: "wrong-token",
  indent: "bad-indentation",
  "close quote": "unclosed-token",
  "exchange closer": "unclosed-token",
  "open quote": "wrong-quotes",
  quote: "wrong-quotes",
  requote: "wrong-quotes",
  unquote: "wrong-token",
  "move quote": "damaged-token",
  "drop quote": "damaged-token",
  "escape quotes": "damaged-token",
  "escape doubled quotes": "damaged-token",
  escape: "damaged-token",
  unescape: "damaged-token",
  "double backslashes": "damaged-token",
  "join lines": "damaged-token",
  "join strings": "damaged-token",
  "mend character": "damaged-token",
  "mend number": "malformed-token",
  "give up number": "malformed-token",
  comment: "foreign-comment",
  "code fence": "code-fence",
  ellipsis: "ellipsis",
  prose: "prose",
  junk: "skipped",
} as const satisfies Record<string, Slip | undefined>;

export type Move = keyof typeof MOVES;

/** Text in place of a span of the input. */
export interface Splice extends Span {
  readonly text: string;
}

/** One slip that a proposer thinks of undoing. It says what is done, and nothing of how likely that is. */
export interface Change {
  readonly move: Move;
  readonly gap: Gap;
  /** The text that goes or is read anew, and the token that stands there instead. */
  readonly removed?: Written | undefined;
  readonly added?: Option | undefined;
  readonly likeness?: Likeness | undefined;
  /** How the machine sees it. Asides are taken for trivia. */
  readonly patches: readonly Patch[];
  readonly asides?: readonly Span[];
  /** Its very edits, where those are not simply of the tokens `removed` and `added`. */
  readonly splices?: readonly Splice[];
  /** The further changes that undo the same slip, and what that slip is. */
  readonly along?:
    | {
        readonly why: "again" | "cut off" | "short line" | "no closers";
        readonly changes: readonly Change[];
      }
    | undefined;
}

/** One or more changes, in source order, that together may be what the author meant. */
export type Candidate = readonly [Change, ...Change[]];

/** Every single change of a candidate. */
export const allOf = (changes: readonly Change[]): Change[] =>
  changes.flatMap((change) => (change.along ? [change, ...change.along.changes] : change));

/** How to parse on with some changes made. */
export function attemptWith(parse: BrokenParse, changes: Candidate): Attempt {
  const [{ gap, asides }] = changes;
  if (asides) return parse.settingAside(gap.after, asides);
  const patches = [...gap.attempt.patches];
  for (const change of allOf(changes)) for (const patch of change.patches) patches.push(patch);
  if (patches.length > 1) patches.sort((a, b) => a.start - b.start);
  const { from } = gap.attempt;
  const [first] = patches;
  if (!first || first.start >= from.place.offset || (first.text ?? first.node) === undefined) return { from, patches };
  // The snapshot has skipped the trivia that the patch stands before, and has noted what is wrong with that.
  const { trail, program } = parse.machine;
  const noted = program.validatesTrivia && from.trail >= 0 && trail.start(from.trail) === first.start;
  const place = { ...from.place, offset: first.start };
  return { from: { ...from, place, trail: noted ? trail.previous(from.trail) : from.trail }, patches };
}

/** The text of `[start, end)` with some splices made. */
export function spliced(input: string, start: number, end: number, splices: readonly Splice[]): string {
  let [text, at] = ["", start];
  for (const splice of splices) [text, at] = [text + input.slice(at, splice.start) + splice.text, splice.end];
  return text + input.slice(at, end);
}

/** Reads the text from a gap to `end` as one token, with `splices` made, if one of `options` then takes it. */
export function rereading(
  { input, machine }: BrokenParse,
  gap: Gap,
  options: readonly Option[],
  move: Move,
  end: number,
  splices: readonly Splice[],
): Change[] {
  const { offset: start } = gap;
  const text = spliced(input, start, end, splices);
  const added = options.find(({ op }) => machine.accepts(op, text));
  const removed = { start, end, text: input.slice(start, end), op: undefined, role: "unknown" } as const;
  return added ? [{ move, gap, removed, added, splices, patches: [{ start, end, text }] }] : [];
}

const signOf = (role: string | undefined): number => Number(role === "opener") - Number(role === "closer");

/** The brackets that a change opens, less those that it closes. */
export const nestingOf = ({ removed, added }: Change): number => signOf(added?.role) - signOf(removed?.role);

export const movesBracket = ({ removed, added }: Change): boolean =>
  signOf(removed?.role) !== 0 || signOf(added?.role) !== 0;

/** Whether a change alters which group or string some text lies in. */
export const regroups = (change: Change): boolean =>
  movesBracket(change) || /quote|closer/.test(change.move) || /^["'`]$/.test(change.removed?.text ?? "");

/** The same for the same slip, wherever it is made. */
export const slipKey = ({ move, removed, added, splices }: Change): string =>
  splices ? move : `${move} ${removed?.text} ${added?.text}`;

/** Whether the same slip at a later gap is a mistake of its own, since a line break or enough tokens lie between. */
export const isApart = ({ gap }: Change, { after, lineIndex }: Gap): boolean =>
  lineIndex > gap.lineIndex || (gap.back < NEAR_GAPS && after.serial - gap.after.serial > SAME_MISTAKE_TOKENS);

/** Why two changes are one slip, if they are. */
export function linkOf({ vocabulary }: BrokenParse, first: Change, second: Change) {
  if (slipKey(first) === slipKey(second)) return "again";
  if (first.splices || second.splices) return undefined;
  const [out, into] = [first.removed?.text, first.added?.text];
  const pairs = (a: string | undefined, b: string | undefined): boolean =>
    a === undefined ? b === undefined : b !== undefined && partnerOf(vocabulary, a) === b;
  if ((out ?? into) && pairs(out, second.removed?.text) && pairs(into, second.added?.text))
    return !out ? "insert pair" : !into ? "delete pair" : "replace pair";
  if (!out !== !into && out === second.added?.text && into === second.removed?.text)
    return movesBracket(first) ? "move bracket" : "move";
  return second.gap.offset === first.gap.offset || first.removed?.end === second.gap.offset ? "touching" : undefined;
}
