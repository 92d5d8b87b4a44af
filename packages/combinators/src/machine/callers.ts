import type { Op } from "../analysis/op.js";
import { cached } from "../graph/cached.js";
import type { Frame, Session, Undo } from "./state.js";

/**
 * A node of a trie of stacks, from which the frames that have no say in an error are left out. It leads to longer stacks
 * by the op of their next frame, and then by what that frame has to undo, or else by its offset.
 */
type Outline = Map<Op, Map<Undo | number, Outline>>;

/** By a stack's innermost frame; that of the empty stack, by its session. So a deep stack is walked only once. */
const outlines = new WeakMap<Frame | Session, Outline>();

/** The same object for two stacks just if a rule that starts at `offset` has its failures reported alike under both. */
export function outlineOf(session: Session, innermost: Frame | undefined, offset: number): Outline {
  // A label has a say only where it starts. So only the outline of a stack that ends before `offset` holds everywhere.
  const isBehind = ({ place }: Frame): boolean => place.offset < offset;
  const pending: Frame[] = [];
  let known = innermost;
  for (; known && !(isBehind(known) && outlines.has(known)); known = known.parent) pending.push(known);

  let outline = cached(outlines, known ?? session, (): Outline => new Map());
  for (const frame of pending.reverse()) {
    const { op, undo, place } = frame;
    const isNamed = op.kind === "label" ? !isBehind(frame) : op.kind === "context" || op.kind === "explain";
    if (isNamed || op.groups.length > 0 || undo) {
      const longer = cached(outline, op, () => new Map<Undo | number, Outline>());
      outline = cached(longer, undo ?? place.offset, (): Outline => new Map());
    }
    if (isBehind(frame)) outlines.set(frame, outline);
  }
  return outline;
}
