import { report } from "@darn/errors";
import { json } from "./darn.js";

/** Recovers from every mistake, and gives the number of diagnostics. */
export const parse = (text: string): number => report(json.parse(text).errors).length;
