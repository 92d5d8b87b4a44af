import { closerText, type Op, openerText } from "../../analysis/op.js";
import { isDeletion, type Observer, type Patch, type Place } from "../../machine/state.js";
import { endsLine, misfitOf } from "../layout.js";
import type { Workshop } from "../workshop.js";

/** How many of the groups that a trial closes are looked at. */
const MAX_CLOSINGS = 8;

/** Watches a trial, and can then say how many groups it closed against the indentation. */
export class MisfitCounter implements Observer {
  readonly #shop: Workshop;
  readonly #closings: Closing[] = [];

  constructor(shop: Workshop) {
    this.#shop = shop;
  }

  closing(group: Op, opener: Place, closer: Place): void {
    const found = this.#closings.length < MAX_CLOSINGS ? closingOf(this.#shop, group, opener, closer) : undefined;
    if (found) this.#closings.push(found);
  }

  count(): number {
    return this.#closings.filter((closed) => isMisfit(this.#shop, closed)).length;
  }
}

/** A group and where its two ends are in the text. An end that was inserted is at the token before or after it. */
interface Closing {
  readonly group: Op;
  readonly opener: number;
  readonly openerEnd: number;
  readonly closer: number;
  readonly insertedOpener: boolean;
  readonly insertedCloser: boolean;
}

/** Where a group that is about to close has its ends, or nothing if its closer is not there. */
function closingOf(shop: Workshop, group: Op, opened: Place, closed: Place): Closing | undefined {
  if (group.scope.raw || group.scope.peeking) return undefined;
  const text = closerText(group);
  const close = resolve(shop, closed);
  if (text === undefined || !(close.patch ? close.patch.text === text : shop.input.startsWith(text, close.offset)))
    return undefined;
  const open = resolve(shop, opened);
  const insertedOpener = open.patch !== undefined && open.patch.end === open.patch.start;
  const length = openerText(group)?.length ?? 1;
  return {
    group,
    opener: insertedOpener ? Math.max(0, opened.previousEnd - 1) : open.offset,
    openerEnd: insertedOpener ? opened.previousEnd : open.offset + length,
    closer: close.offset,
    insertedOpener,
    insertedCloser: close.patch !== undefined && close.patch.end === close.patch.start,
  };
}

/** The offset of the token at a place once deletions are passed, and the patch that stands for it, if any. */
function resolve({ machine }: Workshop, place: Place): { offset: number; patch: Patch | undefined } {
  let { offset, patchIndex } = place;
  for (let patch = machine.patches[patchIndex]; patch && patch.start <= offset; patch = machine.patches[++patchIndex]) {
    if (!isDeletion(patch)) return { offset, patch };
    offset = Math.max(offset, patch.end);
  }
  return { offset, patch: undefined };
}

function isMisfit(shop: Workshop, closing: Closing): boolean {
  const { lines } = shop;
  const { group, opener, openerEnd, closer } = closing;
  if (closing.insertedCloser) {
    // The body seems to go on, at the next token or after a separator that ends the line.
    const line = lines.indexAt(closer);
    const afterSeparator = line > lines.indexAt(opener) && endsLine(shop, group.scope, closer + 1);
    const next = lines.startsLine(closer) ? line : afterSeparator ? lines.neighbour(line, 1) : undefined;
    return next !== undefined && closer < shop.input.length && lines.depth(next) > lines.depth(lines.indexAt(opener));
  }
  const misfit = misfitOf(shop, group.scope, opener, openerEnd, closer);
  return closing.insertedOpener ? misfit === "outdented" : misfit !== undefined;
}
