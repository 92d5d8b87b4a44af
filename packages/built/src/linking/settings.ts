// What one build decides. `darn build` puts a module of its own making in this one's place, which has only what its grammar
// needs. As it stands here, it takes nothing for granted.

import { library, type Node } from "@darn/combinators/internal";
import { analyser, type Facts } from "../graph/facts.js";

export { matcherOf, triviaInside } from "@darn/combinators/internal";

/** The library, which explains and repairs. */
export type Repair = typeof library;

/** Only where the build cannot see all that will be parsed with. */
export const analyse: ((node: Node) => Facts) | undefined = analyser();

/** Only where repair is in from the start. */
export const readyRepair: Repair | undefined = undefined;

export const loadRepair = async (): Promise<Repair> => library;
