import { literalOf } from "../../../analysis/op.js";
import type { Lexeme } from "../../../diagnosis/lexicon.js";
import { isJunk } from "../sites.js";

export const isLiteral = (token: Lexeme): boolean => token.op !== undefined && literalOf(token.op) !== undefined;

export const isPunctuation = (token: Lexeme): boolean =>
  isJunk(token) || (!/[\p{L}\p{N}"'`]/u.test(token.text) && token.text.length <= 3);
