import type { Failure } from "../../../diagnosis/failure.js";
import type { Kind } from "../../../diagnosis/vocabulary.js";
import type { BrokenParse } from "../../broken-parse.js";
import type { Misfit } from "../../layout/layout.js";
import type { Change } from "../change.js";
import type { Gap } from "../gaps.js";

/** The failure that a search is to mend. */
export interface Scene {
  readonly failure: Failure;
  /** The gap at the failure. For the next change of a candidate, it is where the parse failed again. */
  readonly at: Gap;
  /** The groups that have closed against the indentation so far. */
  readonly closed: readonly Misfit[];
}

/** Gives the changes of one family that could be made at a gap. It ranks nothing. */
export type Proposer = (parse: BrokenParse, gap: Gap, scene: Scene) => Change[];

/** Whether the grammar ever has one kind of token after another. What a `.chain` makes may stand anywhere. */
export const mayFollow = ({ habits }: BrokenParse, first: Kind, second: Kind): boolean =>
  (first.ops.length === 0 && first.id > 0) || habits.reader.successors.probability(first.id, second.id, true) > 0;
