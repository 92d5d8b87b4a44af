/** What is still a slip where comments are allowed. */
import { mistake, type Parser, regex } from "@darn/combinators";

export const hashComment: Parser<string> = mistake(regex(/#(?!\w)[^\r\n]*/), (written) => ({
  code: "json/comment",
  message: "a comment starts with `//`, not with `#`",
  label: "this is a comment",
  replacement: `//${written.slice(1)}`,
  applicability: "safe",
}));
