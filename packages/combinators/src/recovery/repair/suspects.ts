import { closerText, literalOf, type Op, openerText } from "../../analysis/op.js";
import type { Failure } from "../../diagnosis/failure.js";
import { openerOf } from "../../diagnosis/misses.js";
import type { GroupLog } from "../group-log.js";
import { blockStart, bodyEnd, headLine, misfitOf } from "../layout.js";
import type { Workshop } from "../workshop.js";

/** How many of the groups that are open at a failure have their layout read. */
const MAX_OPEN_GROUPS = 16;
/** How many of the suspects in groups that are closed count at a failure, from the latest. */
const MAX_CLOSED = 64;
/** As much text as the input has may be parsed again in vain, and at least this much. */
const MIN_FAR_CHARS = 500_000;
/** How many levels of indentation around a failure are checked for an opener. */
const MAX_LEVELS = 2;

/** A place where the indentation says that a bracket is missing, or one too many. */
export interface Suspect {
  readonly kind: "missing-closer" | "missing-opener" | "surplus-closer";
  /** The token that the bracket belongs before, or the surplus closer itself. */
  readonly offset: number;
  /** The group's closer, where it is known. */
  readonly closer: string | undefined;
  /** The closer that gave it away. */
  readonly evidence: number;
  /** It follows from another suspect, as each group that takes its parent's closer makes the parent take the next. */
  readonly knockOn: boolean;
}

/** Reads the layout of the groups that the parse has been through, each group once. */
export class Suspects {
  readonly #shop: Workshop;
  readonly #log: GroupLog;
  readonly #closed: Suspect[] = [];
  /** How much more text may be parsed again in vain, for suspects that are far from their failure. */
  farChars: number;
  /** The closers that were taken by a group which lacks its own. */
  readonly #taken = new Set<number>();
  /** For open groups, by opener: the last line known to be in the body, or where the body ends. */
  readonly #bodies = new Map<number, { line: number; end: number | undefined }>();

  constructor(shop: Workshop, log: GroupLog) {
    this.#shop = shop;
    this.#log = log;
    this.farChars = Math.max(shop.input.length, MIN_FAR_CHARS);
  }

  /** Those that could explain a failure, in source order. `everything` reads all open groups, however deep. */
  at(failure: Failure, everything: boolean): Suspect[] {
    this.#log.drain((group, opener, closer) => this.#readClosed(group, opener, closer));
    const open = this.#readOpen(failure, everything ? Infinity : MAX_OPEN_GROUPS);
    return [...(everything ? this.#closed : this.#closed.slice(-MAX_CLOSED)), ...open].sort(
      (a, b) => a.offset - b.offset,
    );
  }

  /** Forgets what a repair at `offset` makes the machine parse again. */
  rewind(offset: number): void {
    while ((this.#closed.at(-1)?.evidence ?? -1) >= offset)
      this.#taken.delete((this.#closed.pop() as Suspect).evidence);
    this.#log.rewind(offset);
  }

  #readClosed(group: Op, logged: number, evidence: number): void {
    const opener = logged < 0 ? Math.max(0, ~logged - 1) : logged;
    const shop = this.#shop;
    const { lines } = shop;
    const [open, closer] = bracketsOf(group);
    const misfit = misfitOf(shop, group.scope, opener, opener + open.length, evidence);
    if (!misfit || (logged < 0 && misfit !== "outdented")) return;
    const before = this.#closed.at(-1);
    const add = (kind: Suspect["kind"], offset: number, knockOn: boolean): void => {
      this.#closed.push({ kind, offset, closer, evidence, knockOn });
    };
    if (misfit === "outdented") {
      const depth = lines.depth(headLine(shop, group.scope, opener, opener + open.length));
      const end = this.#bodyEnd(group, lines.indexAt(opener), depth, evidence) ?? evidence;
      add("missing-closer", end, this.#taken.has(end));
      this.#taken.add(evidence);
      return;
    }
    const knockOn = before !== undefined && before.kind !== "missing-closer" && before.evidence > opener;
    const line = lines.indexAt(evidence);
    const start = misfit === "indented" && !knockOn ? blockStart(shop, line, lines.depth(line)) : undefined;
    // Under an indented block, a closer lacks its opener. With no such block, it may also be one too many.
    if (start !== undefined) add("missing-opener", start, false);
    add("surplus-closer", evidence, knockOn || (start ?? evidence) < evidence);
  }

  #readOpen(failure: Failure, most: number): Suspect[] {
    const shop = this.#shop;
    const { lines } = shop;
    const limit = failure.start.offset;
    const suspects: Suspect[] = [];
    const headLines: number[] = [];
    let count = 0;
    for (let frame = failure.latest.frame; frame && count < most; frame = frame.parent) {
      const place = frame.op.scope.raw ? undefined : openerOf(frame);
      if (!place) continue;
      count++;
      const [open, closer] = bracketsOf(frame.op);
      const patched = shop.machine.patchAt(place);
      const opener = patched ? Math.max(0, place.previousEnd - 1) : place.offset;
      headLines.push(lines.indexAt(opener));
      const end = closer === undefined ? undefined : this.#openBodyEnd(frame.op, opener, open, limit);
      if (end !== undefined)
        suspects.push({
          kind: "missing-closer",
          offset: end,
          closer,
          evidence: limit,
          knockOn: this.#taken.has(end),
        });
    }
    return [...suspects, ...this.#unopenedBlocks(limit, headLines)];
  }

  #openBodyEnd(group: Op, opener: number, open: string, limit: number): number | undefined {
    const { lines } = this.#shop;
    const body = this.#bodies.get(opener) ?? { line: lines.indexAt(opener), end: undefined };
    if (body.end === undefined) {
      const depth = lines.depth(headLine(this.#shop, group.scope, opener, opener + open.length));
      body.end = this.#bodyEnd(group, body.line, depth, limit);
      body.line = Math.max(body.line, lines.indexAt(limit) - 1);
      this.#bodies.set(opener, body);
    }
    return body.end !== undefined && body.end <= limit ? body.end : undefined;
  }

  /** Passes over lines such as `else`, which stand at a group's own level and are part of it. */
  #bodyEnd(group: Op, line: number, depth: number, limit: number): number | undefined {
    const shop = this.#shop;
    const { lines } = shop;
    let end = bodyEnd(shop, group.scope, line, depth, limit);
    while (
      end !== undefined &&
      lines.depth(lines.indexAt(end)) === depth &&
      continues(group, shop.lexicon.at(end)?.text)
    ) {
      end = bodyEnd(shop, group.scope, lines.indexAt(end), depth, limit);
    }
    return end;
  }

  /** The indented blocks around a failure whose head opens no group. */
  #unopenedBlocks(offset: number, headLines: readonly number[]): Suspect[] {
    const shop = this.#shop;
    const { lines } = shop;
    const suspects: Suspect[] = [];
    let line = lines.indexAt(offset);
    const closes = lines.startsLine(offset) && shop.lexicon.vocabulary.closers.has(shop.lexicon.at(offset)?.text ?? "");
    let depth = closes ? lines.depth(line) : lines.depth(line) - 1;
    for (let level = 0; level < MAX_LEVELS && depth >= 0 && offset < shop.input.length; level++) {
      if (headLines.some((head) => lines.depth(head) <= depth && depth < lines.depth(lines.neighbour(head, 1) ?? head)))
        break;
      const start = blockStart(shop, line, depth);
      const head = lines.neighbour(lines.indexAt(start), -1);
      suspects.push({
        kind: "missing-opener",
        offset: start,
        closer: undefined,
        evidence: offset,
        knockOn: false,
      });
      if (head === undefined) break;
      [line, depth] = [head, lines.depth(head) - 1];
    }
    return suspects;
  }
}

function bracketsOf(op: Op): [open: string, close: string | undefined] {
  return [openerText(op) ?? " ", closerText(op)];
}

/** Whether `word` starts a later part of the group itself. */
function continues(group: Op, word: string | undefined): boolean {
  const starts = (op: Op, depth: number): boolean =>
    literalOf(op) === word ||
    (depth > 0 && op.children[0] !== undefined && op.kind !== "rule" && starts(op.children[0], depth - 1));
  return /^\p{L}/u.test(word ?? "") && group.children.slice(1, -1).some((part) => starts(part, 4));
}
