import type { Failure } from "../../diagnosis/failure.js";
import type { Plan, Workshop } from "../workshop.js";
import { acceptMistake, triviaMistakes } from "./mistakes.js";
import { resume } from "./resume.js";
import { recoverFrames, siteOf } from "./site.js";

/** The `"declared"` strategy: a known mistake if one fits, or else the innermost `.recover` that gets anywhere. */
export function declared(shop: Workshop, failure: Failure): Plan | undefined {
  for (const from of [
    ...triviaMistakes(shop, failure),
    ...failure.mistakes.toSorted((a, b) => b.place.offset - a.place.offset),
  ]) {
    const plan = acceptMistake(shop, failure, from);
    if (plan) return plan;
  }
  for (const frame of shop.recovers ? recoverFrames(failure) : []) {
    const { recover } = frame.op.node.strategy;
    const resumption = recover(siteOf(shop, failure, frame));
    const plan = resumption && resume(shop, failure, frame, resumption);
    if (plan) return plan;
  }
  return undefined;
}
