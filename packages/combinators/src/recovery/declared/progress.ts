import type { Failure } from "../../diagnosis/failure.js";
import type { Attempt, Workshop } from "../workshop.js";

export function advances(shop: Workshop, failure: Failure, attempt: Attempt): boolean {
  const { outcome, latest } = shop.trial(attempt, failure.place.offset, 1);
  return outcome === "finished" || outcome === "paused" || latest.place.offset > failure.place.offset;
}
