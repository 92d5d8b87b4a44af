import type { Failure } from "../../diagnosis/failure.js";
import type { BrokenParse, Plan } from "../broken-parse.js";
import { acceptMistake, triviaMistakes } from "./mistakes.js";
import { resume } from "./resume.js";
import { recoverFrames, siteOf } from "./site.js";

/** The `"declared"` strategy: a known mistake if one fits, or else the innermost `.recover` that gets anywhere. */
export function declared(parse: BrokenParse, failure: Failure): Plan | undefined {
  for (const from of [
    ...triviaMistakes(parse, failure),
    ...failure.mistakes.toSorted((a, b) => b.place.offset - a.place.offset),
  ]) {
    const plan = acceptMistake(parse, failure, from);
    if (plan) return plan;
  }
  for (const frame of recoverFrames(failure)) {
    const { recover } = frame.op.node.strategy;
    const resumption = recover(siteOf(parse, failure, frame));
    const plan = resumption && resume(parse, failure, frame, resumption);
    if (plan) return plan;
  }
  return undefined;
}
