import type { Expectation } from "@darn/errors";
import { findWrapper, type Op } from "../analysis/op.js";
import { BAD_SPACING } from "../machine/gaps.js";
import type { Frame, Miss, Place } from "../machine/state.js";

/** A linked list of misses, in the order in which they happened. */
export function listMisses(last: Miss | undefined): Miss[] {
  const misses: Miss[] = [];
  for (let miss = last; miss; miss = miss.previous) misses.push(miss);
  return misses.reverse();
}

/** Whether no token lies between two places. */
export const adjoins = (a: Place, b: Place): boolean =>
  a.previousEnd === b.previousEnd && a.patchIndex === b.patchIndex;

/** The frames that began where the miss happened, innermost first. */
export function startingFrames(miss: Miss): Frame[] {
  const frames: Frame[] = [];
  for (let frame = miss.frame; frame && adjoins(frame.place, miss.place); frame = frame.parent) frames.push(frame);
  return frames;
}

/** What a miss adds to the expected set: the outermost label that began there, or else the terminal's own name. */
export function expectationsOf(miss: Miss): readonly Expectation[] {
  if (miss.op.kind === "mistake" || miss.failure === BAD_SPACING) return [];
  const outermost = startingFrames(miss).findLast(({ op }) => op.kind === "label")?.op;
  const label = outermost ?? (miss.op.kind === "filter" ? findWrapper(miss.op, "label") : undefined);
  if (label?.kind !== "label") return miss.failure?.expected ?? ownName(miss.op);
  return label.node.name === undefined ? [] : [{ kind: "label", label: label.node.name }];
}

function ownName(op: Op): readonly Expectation[] {
  if (op.kind === "text") return [{ kind: "text", text: op.node.text }];
  if (op.kind === "end") return [{ kind: "end" }];
  if (op.kind !== "regex") return [];
  const { source, flags } = op.node.pattern;
  return [{ kind: "pattern", pattern: `/${source}/${flags.replace("y", "")}` }];
}

/** The token that a miss lies in, if the miss is past its start. */
export function damagedToken(miss: Miss): Frame | undefined {
  let frame = miss.frame;
  if (miss.op.scope.raw) while (frame?.op.scope.raw) frame = frame.parent;
  else if (frame?.op !== miss.op) return undefined;
  return frame && !adjoins(frame.place, miss.place) ? frame : undefined;
}
