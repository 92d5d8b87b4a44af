import { program } from "./darn.js";

export const parse = (text: string): unknown => program.parseOrThrow(text, { engine: "machine" });
