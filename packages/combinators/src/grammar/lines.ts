import { regexNode } from "../graph/build.js";
import { type Infer, type Parser, type ParserLike, parserOf } from "./parser.js";
import { preceded, repeat, separated } from "./structure.js";

/** It is no part of any span. */
export const lineBreak: Parser<string> = parserOf<string>(regexNode(/\r\n?|\n/, true)).label("end of line");

const blankLines = repeat(lineBreak.hide());

/** The end of a line, and any blank lines after it. */
export const lineEnd: Parser<unknown> = preceded(lineBreak, blankLines);

/**
 * Any number of items with line breaks between them, however they are indented. Blank lines may stand anywhere. Keep
 * line breaks out of the trivia.
 *
 * @example lines(statement).skipping(/[ \t]+/, { lineBreaksIn: ["(", "["] })
 */
export function lines<P extends ParserLike>(item: P): Parser<Infer<P>[]> {
  return preceded(blankLines, separated(item, lineEnd, { trailing: true }));
}
