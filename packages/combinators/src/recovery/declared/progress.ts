import type { Failure } from "../../diagnosis/failure.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";

export function advances(parse: BrokenParse, failure: Failure, attempt: Attempt): boolean {
  const { outcome, latest } = parse.trial(attempt, failure.place.offset, 1);
  return outcome === "finished" || outcome === "paused" || latest.place.offset > failure.place.offset;
}
