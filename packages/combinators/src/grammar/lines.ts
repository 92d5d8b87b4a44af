import { regexNode } from "../graph/build.js";
import type { SeqNode } from "../graph/node.js";
import { guard, pass, refuse, startsLine } from "./guards.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { choice, preceded, repeat, separated } from "./structure.js";

/** It is no part of any span. */
export const lineBreak: Parser<string> = /* @__PURE__ */ (() =>
  parserOf<string>(regexNode(/\r\n?|\n/, true)).label("end of line"))();

const blankLines = /* @__PURE__ */ (() => repeat(lineBreak.hide()))();

/** The end of a line, and any blank lines after it. */
export const lineEnd: Parser<unknown> = /* @__PURE__ */ preceded(lineBreak, blankLines);

/** Holds where the trivia has taken the line break. */
export const onNewLine: Parser<undefined> = /* @__PURE__ */ guard(
  (cursor) => (startsLine(cursor) ? pass(cursor) : refuse(cursor)),
  true,
);

/**
 * Any number of items with line breaks between them, however they are indented. Blank lines may stand anywhere. Keep
 * line breaks out of the trivia, or an item runs on into the next line.
 *
 * @example lines(statement).skipping(/[ \t]+/, { lineBreaksIn: ["(", "["] })
 */
export function lines<P extends ParserLike>(item: P): Parser<Infer<P>[]> {
  return asLayout(
    preceded(blankLines, separated(item, choice(lineEnd, onNewLine), { trailing: true })),
    "lines",
    item,
    0,
  );
}

/** Notes on a sequence which layout of `item` it spells out. */
export function asLayout<T>(
  whole: Parser<T>,
  kind: "block" | "aligned" | "lines",
  item: ParserLike,
  min: number,
): Parser<T> {
  return parserOf({ ...(nodeOf(whole) as SeqNode), layout: { kind, item: nodeOf(item), min } });
}
