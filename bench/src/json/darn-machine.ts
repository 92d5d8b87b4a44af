import { json } from "./darn.js";

export const parse = (text: string): unknown => json.parseOrThrow(text, { engine: "machine" });
