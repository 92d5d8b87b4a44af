import { parse as parseDocument } from "graphql/language/parser.js";

export const parse = (text: string): unknown => parseDocument(text, { noLocation: true });
