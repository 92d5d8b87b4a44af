import type { Failure } from "../../diagnosis/failure.js";
import type { BrokenParse, Plan } from "../broken-parse.js";
import { foreignComment } from "./comments.js";
import { codeFence, ellipsis } from "./excerpts.js";
import { proseAround } from "./prose.js";

/** Sets aside text at a failure whose shape shows that it is of no language, or of another. No edit of tokens mends that. */
export function foreignText(parse: BrokenParse, failure: Failure): Plan | undefined {
  if (failure.unclosed) return undefined;
  return (
    codeFence(parse, failure) ??
    foreignComment(parse, failure) ??
    ellipsis(parse, failure) ??
    proseAround(parse, failure)
  );
}
