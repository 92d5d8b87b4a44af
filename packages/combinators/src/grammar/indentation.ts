import type { Expectation, IndentationLevel } from "@darn/errors";
import { pickNode, regexNode } from "../graph/build.js";
import { type Cursor, RANGE_START, type ScanFailure, type Scanned } from "../graph/node.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { choice, lookahead, optional, preceded, repeat, separated, seq, terminated } from "./structure.js";
import { end } from "./terminals.js";

/** An open block. */
interface Level extends IndentationLevel {
  /** The indentation of the blocks inside it that have just ended. */
  readonly ended: readonly string[];
  readonly outer: Level | undefined;
}

const LEVEL = {};
const INDENTED_BLOCK: readonly Expectation[] = [{ kind: "label", label: "indented block" }];

const levelAt = ({ state }: Cursor): Level | undefined => state.get(LEVEL) as Level | undefined;
const isBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";

function lineStart({ input, offset, state }: Cursor): number {
  const first = (state.get(RANGE_START) as number | undefined) ?? 0;
  let start = offset;
  while (start > first && !isBreak(input[start - 1])) start--;
  return start;
}

function indentationAt(cursor: Cursor): IndentationLevel {
  const start = lineStart(cursor);
  let end = start;
  while (cursor.input[end] === " " || cursor.input[end] === "\t") end++;
  return { indentation: cursor.indentation ?? cursor.input.slice(start, end), span: { start: end, end: end + 1 } };
}

const pass = ({ offset, state }: Cursor): Scanned => ({ ok: true, end: offset, value: undefined, state });
const refuse = ({ offset }: Cursor, expected: readonly Expectation[] = []): ScanFailure => ({
  ok: false,
  offset,
  expected,
});
const guard = (scan: (cursor: Cursor) => Scanned | ScanFailure, startsLine = false): Parser<undefined> =>
  parserOf({ kind: "custom", zeroWidth: true, startsLine, scan });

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
const onNewLine = guard((cursor) => (cursor.previousEnd <= lineStart(cursor) ? pass(cursor) : refuse(cursor)), true);
const atFirstBlock = guard(
  (cursor) =>
    !levelAt(cursor) && cursor.previousEnd === cursor.offset && cursor.offset === lineStart(cursor)
      ? pass(cursor)
      : refuse(cursor),
  true,
);

const newLine = choice(preceded(lineBreak, repeat(lineBreak.hide())), onNewLine, atFirstBlock);

function isDeeper(cursor: Cursor): boolean {
  const outer = levelAt(cursor)?.indentation;
  const { indentation } = indentationAt(cursor);
  return outer === undefined || (indentation.length > outer.length && indentation.startsWith(outer));
}

const deeper = guard((cursor) => (isDeeper(cursor) ? pass(cursor) : refuse(cursor)));
/** Never matches. Recovery puts a hole here, so that the lines which follow stay in the outer block. */
const missingBlock = guard((cursor) => refuse(cursor, isDeeper(cursor) ? [] : INDENTED_BLOCK));

const sameLevel = guard((cursor) => {
  const level = levelAt(cursor);
  const { indentation, span } = indentationAt(cursor);
  const holds = (open: Level): boolean => open.indentation === indentation;
  if (level ? holds(level) : indentation === "") return pass(cursor);
  // A line that fits a block which has just ended has some other fault, and that block has said which.
  if (cursor.offset >= cursor.input.length || level?.ended.includes(indentation)) return refuse(cursor);
  const levels: IndentationLevel[] = [];
  for (let open = level; open; open = open.outer) {
    if (holds(open)) return refuse(cursor);
    levels.unshift({ indentation: open.indentation, span: open.span });
  }
  const line = { start: lineStart(cursor), end: span.start };
  const further = indentation.startsWith(level?.indentation ?? "");
  return {
    ...refuse(cursor),
    violation: { kind: "violation", rule: "bad-indentation", span: line, indentation, deeper: further, levels },
  };
});

const open = setLevel((outer, here) => ({ ...here, ended: [], outer }));
const close = setLevel((level) => level?.outer && { ...level.outer, ended: [...level.ended, level.indentation] });
const enterLine = setLevel((level) => (level && level.ended.length > 0 ? { ...level, ended: [] } : level));

const nextLine = seq(newLine, sameLevel, enterLine);
const lastLines = optional(seq(repeat(lineBreak, { min: 1 }), lookahead(end)).hide());

/**
 * One or more items, each on a new line, all indented alike and deeper than the block around them. The outermost block
 * can have any indentation, so a whole file is `block(statement, { min: 0 })`, which may also be empty. Blank lines are
 * skipped. Keep line breaks out of the trivia, so that an item ends with its line.
 *
 * @example const entry: Parser<Entry> = lazy(() => record({ key }, ":", { value: choice(number, block(entry)) }));
 */
export function block<P extends ParserLike>(item: P, options: { readonly min?: 0 | 1 } = {}): Parser<Infer<P>[]> {
  const items = parserOf<Infer<P>[]>(
    pickNode([deeper, open, separated(item, nextLine, { min: 1 }), close].map(nodeOf), 2),
  );
  const lines =
    options.min === 0
      ? choice(
          preceded(
            newLine,
            items.placeholder(() => []),
          ),
          seq().map(() => []),
        )
      : preceded(newLine, choice(items, missingBlock));
  return terminated(lines, lastLines) as Parser<Infer<P>[]>;
}

/**
 * Matches `parser` on a new line, indented like the block that it is in: an `else` under its `if`.
 *
 * @example seq(keyword("if"), test, ":", block(statement), optional(aligned(elseBranch)))
 */
export function aligned<P extends ParserLike>(parser: P): Parser<Infer<P>> {
  return preceded(nextLine, parser);
}
