import { child, type Group, type Op, OUTSIDE } from "../analysis/op.js";
import { enclosing } from "../analysis/roles.js";
import { leadingTokens } from "../analysis/spelling.js";
import type { Machine } from "../machine/machine.js";
import { type Frame, openerPlace, type Place } from "../machine/state.js";

/** A group on a stack, whose opener is behind. */
export interface OpenGroup {
  readonly group: Group;
  readonly frame: Frame;
  /** That of its opener. */
  readonly place: Place;
}

const NONE: readonly OpenGroup[] = [];

/** The groups that a frame is inside, the inner first. With `isBetween`, its running child counts as matched. */
export function groupsAt(frame: Frame, isBetween = false): readonly OpenGroup[] {
  const { groups } = frame.op;
  if (groups.length === 0) return NONE;
  const index = frame.index + Number(isBetween);
  return groups
    .filter(({ head, close, last }) => index > head && index <= (isBetween ? close : last))
    .map((group) => ({ group, frame, place: openerPlace(frame, group) }));
}

/** The innermost group that is open at the token that `innermost` waits for, or with `isBetween` just after it. */
export function innermostGroup(innermost: Frame | undefined, isBetween = false): OpenGroup | undefined {
  for (let frame = enclosing(innermost); frame; frame = enclosing(frame.parent)) {
    const [open] = groupsAt(frame, isBetween);
    if (open) return open;
  }
  return undefined;
}

/** Where the opener at `start` ends, if it is more than the token there. */
export function openerEnd(machine: Machine, group: Group, start: number): number | undefined {
  const { op, open, head, opener, phrase } = group;
  if (open === OUTSIDE) {
    // It ends as the closer does, as `<b>` and `</b>` do.
    const mark = phrase && leadingTokens(child(op))[0];
    const at = mark && mark === phrase.at(-1) ? machine.input.indexOf(mark, start) : -1;
    return at < 0 ? undefined : at + (mark?.length ?? 0);
  }
  if (head === open && (opener !== undefined || !phrase))
    return opener === undefined ? undefined : start + opener.length;
  const end = partsEnd(machine, op, open, head, start);
  return end > start ? end : undefined;
}

/** Where the children of a sequence from `first` to `last` end if they are written at `start`, or `NO_MATCH`. */
export function partsEnd(machine: Machine, op: Op, first: number, last: number, start: number): number {
  let end = start;
  for (let index = first; index <= last && end >= start; index++) {
    const next = machine.skipTrivia(op.scope, end);
    const matched = machine.matchEnd(child(op, index), next);
    if (matched !== next) end = matched;
  }
  return end;
}
