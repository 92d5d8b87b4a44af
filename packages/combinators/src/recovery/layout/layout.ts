import type { Group, Scope } from "../../analysis/op.js";
import { NEAR_CHARS } from "../../diagnosis/failure.js";
import type { Lexicon } from "../../diagnosis/lexicon.js";
import type { Lines } from "../../diagnosis/lines.js";
import { groupsAt, type OpenGroup } from "../../diagnosis/open-groups.js";
import { cached } from "../../graph/cached.js";
import { continuesWord, isWord } from "../../graph/match.js";
import type { Machine } from "../../machine/machine.js";
import type { Frame } from "../../machine/state.js";
import { INDENTATION_LINES, MAX_OPEN_GROUPS } from "../budget.js";

/** A group and where its two ends are. An end that a repair inserts is at the token before or after it. */
export interface Closing {
  readonly group: Group;
  readonly opener: number;
  readonly closer: number;
  readonly inserted: "opener" | "closer" | "both" | undefined;
}

/** How a group disagrees with the indentation. */
export interface Misfit {
  readonly kind:
    | /** Its lines end, and it goes on. */ "overrun"
    | /** Its closer stands further left than its opener's line, so it was meant for an outer group. */ "outdented"
    | /** Its closer stands further right, so it was meant for an inner group, which has no opener. */ "indented"
    | /** It closes, and its lines go on. */ "early"
    | /** An inserted opener is not at the top of the lines that its closer ends. */ "adrift";
  /** Whether it is laid out as a block, or begins in mid-line; and whether a repair closed it, or it is still open. */
  readonly shape: "block" | "inline" | "mended block" | "mended inline";
  readonly group: Group;
  readonly opener: number;
  /** Where that shows. */
  readonly closer: number;
  /** For a group that lacks its closer, the token before which that belongs. */
  readonly bodyEnd?: number | undefined;
}

/** The lines of a group, as far as they have been read. */
export interface Body {
  /** The line that its closer lines up with. */
  readonly headIndex: number;
  /** It starts on the line after the opener. */
  readonly isBlock: boolean;
  /** A line that is no deeper than this is outside it. */
  readonly outerDepth: number;
  lastIndex: number;
  end: number | undefined;
}

/** Compares groups with the indentation of the text. Each group's lines are read once. */
export class Layout {
  readonly #machine: Machine;
  readonly #lexicon: Lexicon;
  readonly #lines: Lines;
  readonly #bodies = new Map<number, Body>();
  /** By depth. */
  readonly #shallowLines = new Map<number, RegExp>();

  constructor(machine: Machine, lexicon: Lexicon, lines: Lines) {
    this.#machine = machine;
    this.#lexicon = lexicon;
    this.#lines = lines;
  }

  /** Whether nothing but trivia follows `offset` on its line. */
  endsLine(scope: Scope, offset: number): boolean {
    const machine = this.#machine;
    let end = machine.skipTrivia(scope, offset);
    while (machine.input[end] === " " || machine.input[end] === "\t") end++;
    return end >= this.#lines.end(this.#lines.indexAt(offset));
  }

  misfitOf({ group, opener, closer, inserted }: Closing): Misfit | undefined {
    const lines = this.#lines;
    const [top, bottom] = [lines.indexAt(opener), lines.indexAt(closer)];
    if (inserted === "both" || (top === bottom && inserted !== "closer")) return undefined;
    const depth = lines.depth(bottom);
    const leadsLine = inserted !== "closer" && lines.textStart(bottom) === closer;
    if (inserted === "opener") {
      const first = lines.indexAt(this.blockStart(bottom, depth));
      const fits = leadsLine ? top === (lines.neighbour(first, -1) ?? first) : depth >= lines.depth(top);
      return fits ? undefined : { kind: "adrift", shape: "mended block", group, opener, closer };
    }
    if (leadsLine && depth === lines.depth(top)) return undefined;
    const body = this.bodyOf(group, opener);
    const headDepth = lines.depth(body.headIndex);
    if (leadsLine && depth === headDepth) return undefined;
    const bodyEnd = leadsLine && depth > headDepth ? undefined : this.#bodyEnd(group, body, closer);
    let kind: Misfit["kind"] | undefined = bodyEnd === undefined ? undefined : "overrun";
    if (leadsLine) kind = depth < headDepth ? "outdented" : "indented";
    else if (!kind && (inserted || depth > headDepth) && this.#goesOn(body, bottom, !inserted)) kind = "early";
    return kind && { kind, shape: shapeOf(body, inserted !== undefined), group, opener, closer, bodyEnd };
  }

  /** The groups that are open on a stack although their lines have ended before `offset`, the innermost first. */
  overruns(innermost: Frame | undefined, offset: number, most = MAX_OPEN_GROUPS): Misfit[] {
    const misfits: Misfit[] = [];
    for (let frame = innermost, count = 0; frame && count < most; frame = frame.parent) {
      for (const { group, place } of frame.op.scope.raw ? [] : groupsAt(frame)) {
        if (frame.index === group.last && frame === innermost) continue;
        count++;
        if (this.#lines.sameLine(place.offset, offset)) continue;
        const body = this.bodyOf(group, place.offset);
        const bodyEnd = this.#bodyEnd(group, body, offset);
        if (bodyEnd === undefined) continue;
        const shape = shapeOf(body, true);
        misfits.push({ kind: "overrun", shape, group, opener: place.offset, closer: offset, bodyEnd });
      }
    }
    return misfits;
  }

  /** The innermost group on a stack that began above the line of `offset`, unless it is laid out as a block. */
  inlineGroupAbove(innermost: Frame | undefined, offset: number): OpenGroup | undefined {
    for (let frame = innermost; frame; frame = frame.parent) {
      const open = groupsAt(frame, frame === innermost).find(
        ({ place }) => !this.#lines.sameLine(place.offset, offset),
      );
      if (open && !frame.op.scope.raw) return this.bodyOf(open.group, open.place.offset).isBlock ? undefined : open;
      if (innermost && innermost.depth - frame.depth > MAX_OPEN_GROUPS) break;
    }
    return undefined;
  }

  bodyOf(group: Group, opener: number): Body {
    const known = this.#bodies.get(opener);
    if (known) return known;
    const lines = this.#lines;
    const end = this.#lexicon.openerEnd(group, opener);
    const own = lines.indexAt(end - 1);
    const endsLine = this.endsLine(group.op.scope, end);
    const headIndex = endsLine && !group.phrase ? this.#headOf(own, opener) : lines.indexAt(opener);
    const depth = lines.depth(headIndex);
    const isIndented = lines.depth(lines.neighbour(own, 1) ?? own) > depth;
    const isBlock = endsLine || (isIndented && isWord(group.closer ?? ""));
    // A block that is not indented ends only where the text moves further left.
    const outerDepth = isBlock && !isIndented ? depth - 1 : depth;
    const body = { headIndex, isBlock, outerDepth, lastIndex: own, end: undefined };
    this.#bodies.set(opener, body);
    return body;
  }

  /** The first token of the run of lines, ending just above `lineIndex`, that are deeper than `depth`. */
  blockStart(lineIndex: number, depth: number): number {
    const lines = this.#lines;
    let first = lineIndex;
    for (let above = lines.neighbour(first, -1); above !== undefined && lines.depth(above) > depth; ) {
      this.#machine.steps++;
      first = above;
      above = lines.neighbour(above, -1);
    }
    return lines.textStart(first);
  }

  /** The line of an opener that ends it, or the first line of a header that takes several. */
  #headOf(own: number, opener: number): number {
    const lines = this.#lines;
    const { input } = this.#machine;
    const body = lines.neighbour(own, 1);
    if (body === undefined || lines.depth(body) > lines.depth(own) || this.#startsWithCloser(body)) return own;
    for (let line = own - 1; line >= Math.max(0, own - INDENTATION_LINES) && !lines.isBlank(line); line--) {
      if (lines.depth(line) >= lines.depth(body)) continue;
      // A line that opens a block of its own is the parent of this header, not its start.
      return input.slice(lines.start(line), lines.end(line)).trimEnd().at(-1) === input[opener] ? own : line;
    }
    return own;
  }

  /** The first token, and not past `limit`, that starts a line outside a body. */
  #bodyEnd(group: Group, body: Body, limit: number): number | undefined {
    const lines = this.#lines;
    while (body.end === undefined) {
      if (limit - lines.end(body.lastIndex) > NEAR_CHARS) this.#passDeeperLines(body, limit);
      const line = lines.neighbour(body.lastIndex, 1);
      if (line === undefined || lines.textStart(line) > limit) return undefined;
      this.#machine.steps++;
      body.lastIndex = line;
      if (lines.depth(line) > body.outerDepth) continue;
      const start = lines.textStart(line);
      const token = this.#machine.skipTrivia(group.op.scope, start);
      if (token > start) body.lastIndex = Math.max(line, lines.indexAt(token) - 1);
      else if (lines.depth(line) < body.outerDepth || !this.#belongs(group, body, line)) body.end = start;
    }
    return body.end <= limit ? body.end : undefined;
  }

  /** Moves on to the line before the first that may be outside a body, without measuring each. */
  #passDeeperLines(body: Body, limit: number): void {
    const lines = this.#lines;
    const from = lines.end(body.lastIndex);
    const shallow = cached(
      this.#shallowLines,
      body.outerDepth,
      () => new RegExp(`[\\r\\n][ \\t]{0,${body.outerDepth}}[^ \\t\\r\\n]`),
    );
    const found = body.outerDepth < 0 ? -1 : this.#machine.input.slice(from, limit).search(shallow);
    body.lastIndex = Math.max(body.lastIndex, lines.indexAt(found < 0 ? limit : from + found + 1) - 1);
  }

  /** Whether a line at a group's own level is part of it, as `else` is, or the `})` that ends an argument. */
  #belongs(group: Group, { isBlock }: Body, lineIndex: number): boolean {
    if (!isBlock) return this.#startsWithCloser(lineIndex);
    const { input } = this.#machine;
    return group.middles.some((tokens) => {
      let offset = this.#lines.textStart(lineIndex);
      for (const token of tokens.map((text) => text.trim().toLowerCase())) {
        while (input[offset] === " ") offset++;
        if (input.slice(offset, offset + token.length).toLowerCase() !== token) return false;
        offset += token.length;
      }
      return !(continuesWord(input, offset - 1) && continuesWord(input, offset));
    });
  }

  #goesOn(body: Body, lineIndex: number, isWritten: boolean): boolean {
    const lines = this.#lines;
    const next = lines.neighbour(lineIndex, 1);
    if (next === undefined) return false;
    const deeper = lines.depth(next) - lines.depth(body.headIndex);
    return deeper > 0 ? body.isBlock || !isWritten : deeper === 0 && isWritten && this.#startsWithCloser(next);
  }

  #startsWithCloser(lineIndex: number): boolean {
    return this.#lexicon.isCloserAt(this.#lines.textStart(lineIndex));
  }
}

function shapeOf({ isBlock }: Body, isMended: boolean): Misfit["shape"] {
  if (isMended) return isBlock ? "mended block" : "mended inline";
  return isBlock ? "block" : "inline";
}
