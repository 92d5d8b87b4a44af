import type { Expectation, IndentationLevel } from "@darn/errors";
import { pickNode, regexNode } from "../graph/build.js";
import type { Cursor, Node, ScanFailure, Scanned } from "../graph/node.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { choice, lookahead, optional, preceded, repeat, separated, seq } from "./structure.js";
import { end } from "./terminals.js";

/** An open block. `stray` is an indentation that recovery let into it, so that one slip is not an error on each line. */
interface Level extends IndentationLevel {
  readonly stray: string | undefined;
  readonly outer: Level | undefined;
}

const LEVEL = {};
const INDENTED_BLOCK: readonly Expectation[] = [{ kind: "label", label: "indented block" }];

const levelAt = ({ state }: Cursor): Level | undefined => state.get(LEVEL) as Level | undefined;
const isBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";

function lineStart({ input, offset }: Cursor): number {
  let start = offset;
  while (start > 0 && !isBreak(input[start - 1])) start--;
  return start;
}

function indentationAt(cursor: Cursor): IndentationLevel {
  const start = lineStart(cursor);
  let end = start;
  while (cursor.input[end] === " " || cursor.input[end] === "\t") end++;
  return { indentation: cursor.input.slice(start, end), span: { start: end, end: end + 1 } };
}

const pass = ({ offset, state }: Cursor): Scanned => ({ ok: true, end: offset, value: undefined, state });
const refuse = ({ offset }: Cursor, expected: readonly Expectation[] = []): ScanFailure => ({
  ok: false,
  offset,
  expected,
});
const guard = (scan: (cursor: Cursor) => Scanned | ScanFailure): Parser<undefined> =>
  parserOf({ kind: "custom", zeroWidth: true, scan });

function setLevel(next: (level: Level | undefined, here: IndentationLevel) => Level | undefined): Parser<undefined> {
  return guard((cursor) => {
    const level = next(levelAt(cursor), indentationAt(cursor));
    return level === levelAt(cursor)
      ? pass(cursor)
      : { ...pass(cursor), state: new Map(cursor.state).set(LEVEL, level) };
  });
}

const lineBreak = parserOf<string>(regexNode(/\r\n?|\n/, true)).label("end of line");

/** Holds where the trivia has taken the line break, and before the first block. */
const onNewLine = guard((cursor) => (cursor.previousEnd <= lineStart(cursor) ? pass(cursor) : refuse(cursor)));
const atFirstBlock = guard((cursor) =>
  !levelAt(cursor) && cursor.previousEnd === cursor.offset && cursor.offset === lineStart(cursor)
    ? pass(cursor)
    : refuse(cursor),
);

const newLine = choice(preceded(lineBreak, repeat(lineBreak.hide())), onNewLine, atFirstBlock);

const deeper = guard((cursor) => {
  const outer = levelAt(cursor)?.indentation;
  const { indentation } = indentationAt(cursor);
  if (outer === undefined) return pass(cursor);
  const isDeeper =
    indentation.length > outer.length && indentation.startsWith(outer) && cursor.offset < cursor.input.length;
  return isDeeper ? pass(cursor) : refuse(cursor, INDENTED_BLOCK);
});

const sameLevel = guard((cursor) => {
  const level = levelAt(cursor);
  const { indentation, span } = indentationAt(cursor);
  const holds = (open: Level): boolean => open.indentation === indentation || open.stray === indentation;
  if (cursor.offset >= cursor.input.length) return refuse(cursor);
  if (level ? holds(level) : indentation === "") return pass(cursor);
  const levels: IndentationLevel[] = [];
  for (let open = level; open; open = open.outer) {
    if (holds(open)) return refuse(cursor);
    levels.unshift({ indentation: open.indentation, span: open.span });
  }
  const line = { start: span.start - indentation.length, end: span.start };
  const isDeeper = indentation.startsWith(level?.indentation ?? "");
  // Recovery takes the line into the block whose indentation is nearest.
  const distance = (open: Level | undefined): number =>
    Math.abs((open?.indentation.length ?? Infinity) - indentation.length);
  const defers = distance(level?.outer) < distance(level) && !/\t/.test(indentation + level?.indentation);
  return {
    ...refuse(cursor),
    defers,
    violation: { kind: "violation", rule: "bad-indentation", span: line, indentation, deeper: isDeeper, levels },
  };
});

const open = setLevel((outer, here) => ({ ...here, stray: undefined, outer }));
const close = setLevel((level) => level?.outer);
const admitStray = setLevel((level, { indentation }) =>
  level && level.indentation !== indentation && level.stray !== indentation ? { ...level, stray: indentation } : level,
);

const nextLine = seq(newLine, sameLevel, admitStray);
const lastLines = optional(seq(repeat(lineBreak, { min: 1 }), lookahead(end)).hide());

/**
 * One or more items, each on a new line, all indented alike and deeper than the block around them. The outermost block
 * can have any indentation, so a whole file is `block(statement)`. Blank lines are skipped. Keep line breaks out of
 * the trivia, so that an item ends with its line.
 *
 * @example const entry: Parser<Entry> = lazy(() => record({ key }, ":", { value: choice(number, block(entry)) }));
 */
export function block<P extends ParserLike>(item: P): Parser<Infer<P>[]> {
  const parts: Node[] = [newLine, deeper, open, separated(item, nextLine, { min: 1 }), close, lastLines].map(nodeOf);
  return parserOf(pickNode(parts, 3));
}

/**
 * Matches `parser` on a new line, indented like the block that it is in: an `else` under its `if`.
 *
 * @example seq(keyword("if"), test, ":", block(statement), optional(aligned(elseBranch)))
 */
export function aligned<P extends ParserLike>(parser: P): Parser<Infer<P>> {
  return preceded(nextLine, parser);
}
