import type { Expectation, IndentationLevel, Span } from "@darn/errors";
import { pickNode } from "../graph/build.js";
import type { Cursor } from "../graph/node.js";
import { sharedKey } from "../graph/shared-key.js";
import { guard, lineStart, pass, refuse, startsLine } from "./guards.js";
import { asLayout, lineBreak, lineEnd, onNewLine } from "./lines.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { choice, lookahead, optional, preceded, repeat, separated, seq, terminated } from "./structure.js";
import { end } from "./terminals.js";

/** An open block. */
interface Level {
  /** Where its first item starts. */
  readonly span: Span;
  /** One that opens in mid-line has none: its items line up under the first. */
  readonly indentation: string | undefined;
  /** The blocks inside it that have just ended. */
  readonly ended: readonly Level[];
  readonly outer: Level | undefined;
}

const LEVEL = /* @__PURE__ */ sharedKey("level");
const INDENTED_BLOCK: readonly Expectation[] = [{ kind: "label", label: "indented block" }];

const levelAt = ({ state }: Cursor): Level | undefined => state.get(LEVEL) as Level | undefined;

function indentationOf({ indentation, span }: Level, cursor: Cursor): string {
  if (indentation !== undefined) return indentation;
  return cursor.input.slice(lineStart({ ...cursor, offset: span.start }), span.start).replace(/[^\t]/gu, " ");
}

function indentationAt(cursor: Cursor): IndentationLevel {
  const start = lineStart(cursor);
  let end = start;
  while (cursor.input[end] === " " || cursor.input[end] === "\t") end++;
  return { indentation: cursor.indentation ?? cursor.input.slice(start, end), span: { start: end, end: end + 1 } };
}

function setLevel(next: (level: Level | undefined, cursor: Cursor) => Level | undefined): Parser<undefined> {
  return guard((cursor) => {
    const level = next(levelAt(cursor), cursor);
    return level === levelAt(cursor)
      ? pass(cursor)
      : { ...pass(cursor), state: new Map(cursor.state).set(LEVEL, level) };
  });
}

/** Holds before the first block. */
const atFirstBlock = /* @__PURE__ */ guard(
  (cursor) =>
    !levelAt(cursor) && cursor.previousEnd === cursor.offset && cursor.offset === lineStart(cursor, cursor.offset - 1)
      ? pass(cursor)
      : refuse(cursor),
  true,
);

const newLine = /* @__PURE__ */ choice(lineEnd, onNewLine, atFirstBlock);

function isDeeper(cursor: Cursor): boolean {
  const level = levelAt(cursor);
  const outer = level && indentationOf(level, cursor);
  const { indentation } = indentationAt(cursor);
  return outer === undefined || (indentation.length > outer.length && indentation.startsWith(outer));
}

const deeper = /* @__PURE__ */ guard((cursor) => (isDeeper(cursor) ? pass(cursor) : refuse(cursor)));
/** Never matches. Recovery puts a hole here, so that the lines which follow stay in the outer block. */
const missingBlock = /* @__PURE__ */ guard((cursor) => refuse(cursor, isDeeper(cursor) ? [] : INDENTED_BLOCK));

const sameLevel = /* @__PURE__ */ guard((cursor) => {
  const level = levelAt(cursor);
  const { indentation, span } = indentationAt(cursor);
  const holds = (open: Level): boolean => indentationOf(open, cursor) === indentation;
  if (level ? holds(level) : indentation === "") return pass(cursor);
  // A line that fits a block which has just ended has some other fault, and that block has said which.
  if (cursor.offset >= cursor.input.length || level?.ended.some(holds)) return refuse(cursor);
  const levels: IndentationLevel[] = [];
  for (let open = level; open; open = open.outer) {
    if (holds(open)) return refuse(cursor);
    levels.unshift({ indentation: indentationOf(open, cursor), span: open.span });
  }
  const line = { start: lineStart(cursor), end: span.start };
  const further = indentation.startsWith(levels.at(-1)?.indentation ?? "");
  return {
    ...refuse(cursor),
    violation: { kind: "violation", rule: "bad-indentation", span: line, indentation, deeper: further, levels },
  };
});

const open = /* @__PURE__ */ setLevel((outer, cursor) => ({ ...indentationAt(cursor), ended: [], outer }));
const openHere = /* @__PURE__ */ setLevel((outer, { offset }) => ({
  span: { start: offset, end: offset + 1 },
  indentation: undefined,
  ended: [],
  outer,
}));
const inMidLine = /* @__PURE__ */ guard((cursor) => (startsLine(cursor) ? refuse(cursor) : pass(cursor)));
const close = /* @__PURE__ */ setLevel((level) => level?.outer && { ...level.outer, ended: [...level.ended, level] });
const enterLine = /* @__PURE__ */ setLevel((level) =>
  level && level.ended.length > 0 ? { ...level, ended: [] } : level,
);

const nextLine = /* @__PURE__ */ seq(newLine, sameLevel, enterLine);
const noItems = /* @__PURE__ */ (() => seq().map(() => []))();
const lastLines = /* @__PURE__ */ (() => optional(seq(repeat(lineBreak, { min: 1 }), lookahead(end)).hide()))();

export interface BlockOptions {
  /** Default 1. */
  readonly min?: 0 | 1;
  /** The first item may also stand on the current line, as after YAML's `- `. The others then line up under it. */
  readonly midLine?: boolean;
}

/**
 * One or more items, each on a new line, all indented alike and deeper than the block around them. The outermost block
 * can have any indentation, so a whole file is `block(statement, { min: 0 })`, which may also be empty. Blank lines are
 * skipped. Keep line breaks out of the trivia, so that an item ends with its line.
 *
 * @example const entry: Parser<Entry> = lazy(() => record({ key }, ":", { value: choice(number, block(entry)) }));
 */
export function block<P extends ParserLike>(item: P, options: BlockOptions = {}): Parser<Infer<P>[]> {
  const list = separated(item, nextLine, { min: 1 });
  const between = (test: ParserLike, opening: ParserLike): Parser<Infer<P>[]> =>
    parserOf(pickNode([test, opening, list, close].map(nodeOf), 2));
  const items = between(deeper, open);
  const below = preceded(newLine, options.min === 0 ? items.placeholder(() => []) : choice(items, missingBlock));
  const others = [...(options.midLine ? [between(inMidLine, openHere)] : []), ...(options.min === 0 ? [noItems] : [])];
  const lines = others.length > 0 ? choice(below, ...others) : below;
  return asLayout(terminated(lines, lastLines) as Parser<Infer<P>[]>, "block", item, options.min ?? 1);
}

/**
 * Matches `parser` on a new line, indented like the block that it is in: an `else` under its `if`.
 *
 * @example seq(keyword("if"), test, ":", block(statement), optional(aligned(elseBranch)))
 */
export function aligned<P extends ParserLike>(parser: P): Parser<Infer<P>> {
  return asLayout(preceded(nextLine, parser), "aligned", parser, 1);
}
