import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import { literalOf, type Op } from "../analysis/op.js";
import { samplesOf } from "../analysis/samples.js";
import type { Machine } from "../machine/machine.js";

/** The text at both ends of a token with free text between them: the quotes of a string or a comment. */
export interface Fence {
  /** With any prefix, as in `r"`. */
  readonly open: string;
  readonly close: string;
  readonly isMultiline: boolean;
  /** A backslash between them is more than itself. */
  readonly hasEscapes: boolean;
}

const MAX_OPENER_LENGTH = 24;
/** How many openers are remembered for a terminal. */
const MAX_OPENERS_KEPT = 500;

const PIECES = /[\p{L}\p{N}_]+|\S/gu;
const MIRRORS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

interface Known {
  readonly samples: readonly string[];
  readonly byOpener: Map<string, Fence | undefined>;
  usual: readonly Fence[];
}

const known = new WeakMap<Op, Known>();

// Fences are found by asking the terminal what it accepts. So it does not matter how it is written.

/** The fences of a terminal or of an alternative of trivia, each in its shortest form. */
export const fencesOf = (machine: Machine, op: Op): readonly Fence[] => knownOf(machine, op).usual;

/** The fence that opens at `offset`, as it is written there. */
export function fenceAt(machine: Machine, op: Op, offset: number): Fence | undefined {
  if (viability(op)[classAt(machine.input, offset)] === 0 || fencesOf(machine, op).length === 0) return undefined;
  return fenceIn(machine, op, machine.input.slice(offset, offset + MAX_OPENER_LENGTH));
}

function knownOf(machine: Machine, op: Op): Known {
  let own = known.get(op);
  if (own) return own;
  const isPlain = literalOf(op) !== undefined || op.kind === "mistake";
  own = { samples: isPlain ? [] : samplesOf(op), byOpener: new Map(), usual: [] };
  known.set(op, own);
  const { steps } = machine;
  own.usual = [...new Set(own.samples.flatMap((sample) => fenceIn(machine, op, sample) ?? []))];
  machine.steps = steps;
  return own;
}

/** The shortest opener that `text` starts with, unless a longer one has another closer, as `"""` has. */
function fenceIn(machine: Machine, op: Op, text: string): Fence | undefined {
  let fence: Fence | undefined;
  for (const { 0: piece, index } of (/^\S*/.exec(text)?.[0] ?? "").matchAll(PIECES)) {
    if (fence && piece !== text[index - 1]) break;
    const open = text.slice(0, index + piece.length);
    if (fence && machine.accepts(op, `${open}a${fence.close}`)) break;
    fence = fenceOf(machine, op, open) ?? fence;
  }
  return fence;
}

function fenceOf(machine: Machine, op: Op, open: string): Fence | undefined {
  const { samples, byOpener } = knownOf(machine, op);
  if (byOpener.has(open)) return byOpener.get(open);
  // What is remembered must not show in the steps, or a result would depend on what was parsed before.
  const { steps } = machine;
  const holds = (body: string, close: string): boolean => machine.accepts(op, open + body + close);
  const mirrored = (open.match(PIECES) ?? []).map((piece) => MIRRORS[piece] ?? piece).reverse();
  const closers = [
    ...mirrored.map((_, count) => mirrored.slice(0, count + 1).join("")),
    ...samples.flatMap((sample) => Array.from(sample, (_, count) => sample.slice(-1 - count))),
  ];
  const close =
    /\W/.test(open) && !holds("a", "")
      ? closers.find((text) => /\W/.test(text) && holds("a", text) && holds("f", text))
      : undefined;
  const fence =
    close === undefined
      ? undefined
      : { open, close, isMultiline: holds("a\na", close), hasEscapes: !holds("\\", close) };
  machine.steps = steps;
  if (byOpener.size >= MAX_OPENERS_KEPT) byOpener.clear();
  byOpener.set(open, fence);
  return fence;
}
