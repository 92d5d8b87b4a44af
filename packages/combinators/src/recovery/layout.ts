import type { Scope } from "../analysis/op.js";
import type { Workshop } from "./workshop.js";

/** How many lines the header of a block can take. */
const MAX_HEADER_LINES = 8;

/** How a closer disagrees with the indentation around it. */
export type Misfit =
  /** It stands further left than its opener's line, so it was meant for an outer group. */
  | "outdented"
  /** It stands further right, so it was meant for an inner group, which has no opener. */
  | "indented"
  /** It ends a line of the group's body, and the body goes on. */
  | "early";

/** Whether nothing but trivia follows `offset` on its line. */
export function endsLine({ lines, machine, input }: Workshop, scope: Scope, offset: number): boolean {
  const next = machine.skipTrivia(scope, offset);
  return next >= lines.end(lines.indexAt(offset)) || next >= input.length;
}

/** The line that a group's closer lines up with: its opener's, or the first of a header of several lines. */
export function headLine(shop: Workshop, scope: Scope, opener: number, openerEnd: number): number {
  const { lines, lexicon, input } = shop;
  const own = lines.indexAt(opener);
  const body = lines.neighbour(own, 1);
  if (body === undefined || lines.depth(body) > lines.depth(own) || !endsLine(shop, scope, openerEnd)) return own;
  if (lexicon.vocabulary.closers.has(input[lines.textStart(body)] ?? "")) return own;
  for (let line = own - 1; line >= Math.max(0, own - MAX_HEADER_LINES) && !lines.isBlank(line); line--) {
    if (lines.depth(line) >= lines.depth(body)) continue;
    const last = input.slice(lines.start(line), lines.end(line)).trimEnd().at(-1) ?? "";
    // A line that opens a block of its own is the parent of this header, not its start.
    return last === input[opener] ? own : line;
  }
  return own;
}

export function misfitOf(
  shop: Workshop,
  scope: Scope,
  opener: number,
  openerEnd: number,
  closer: number,
): Misfit | undefined {
  const { lines, lexicon } = shop;
  const line = lines.indexAt(closer);
  if (line === lines.indexAt(opener)) return undefined;
  const depth = lines.depth(line);
  if (depth === lines.depth(lines.indexAt(opener)) && lines.startsLine(closer)) return undefined;
  const base = lines.depth(headLine(shop, scope, opener, openerEnd));
  if (depth < base) return "outdented";
  if (depth === base) return undefined;
  if (lines.startsLine(closer)) return "indented";
  const next = lines.neighbour(line, 1);
  if (next === undefined || lines.depth(next) < base) return undefined;
  const closes = lexicon.vocabulary.closers.has(lexicon.at(lines.textStart(next))?.text ?? "");
  return (lines.depth(next) > base && endsLine(shop, scope, openerEnd)) || (lines.depth(next) === base && closes)
    ? "early"
    : undefined;
}

/** The first token after line `from`, and not past `limit`, that starts a line no deeper than `depth`. */
export function bodyEnd(
  { lines, machine }: Workshop,
  scope: Scope,
  from: number,
  depth: number,
  limit: number,
): number | undefined {
  for (let line = lines.neighbour(from, 1); line !== undefined; line = lines.neighbour(line, 1)) {
    machine.steps++;
    const start = lines.textStart(line);
    if (start > limit) return undefined;
    if (lines.depth(line) > depth) continue;
    const token = machine.skipTrivia(scope, start);
    if (token === start) return start;
    line = Math.max(line, lines.indexAt(token) - 1);
  }
  return undefined;
}

/** The first token of the run of lines, ending just above `line`, that are deeper than `depth`. */
export function blockStart({ lines, machine }: Workshop, line: number, depth: number): number {
  let first = line;
  for (let above = lines.neighbour(line, -1); above !== undefined && lines.depth(above) > depth; ) {
    machine.steps++;
    first = above;
    above = lines.neighbour(above, -1);
  }
  return lines.textStart(first);
}
