import { jsonParser } from "@mkbabb/parse-that";

/** The JSON parser that the library ships. */
export const parse = (text: string): unknown => jsonParser.parse(text);
