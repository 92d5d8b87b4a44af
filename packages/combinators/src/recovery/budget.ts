/** The budgets of recovery. They count steps of the machine, not time, so results are the same everywhere. */

/** A repair is valid once this many real tokens parse after it. Repairs that are closer together are one mistake. */
export const VALID_TOKENS = 3;
/** A failure this soon after a guess may be only its consequence. */
export const SHAKY_TOKENS = 8;
/** Candidates that parse this many tokens are equally good. */
export const HORIZON_TOKENS = 50;
/** The horizon for candidates that tie but leave different brackets open: such a mistake shows late. */
export const BRACKET_HORIZON_TOKENS = 2_000;
/** The most edits in one repair. */
export const MAX_EDITS = 3;
/** How many failed candidates get a further edit. */
export const BEAM_WIDTH = 8;

/** Steps that a trial may spend for each token of its horizon. */
export const TRIAL_STEPS_PER_TOKEN = 1_000;
/** Steps that a trial may spend in a row on text before its edit, while it backtracks. */
export const TRIAL_PATIENCE = 3_000;
/** Steps that the search for one repair may spend. */
export const ERROR_STEPS = 150_000;

/** All searches draw on one pool, in proportion to the input. When it is empty, recovery only skips. */
export const poolFor = (inputLength: number): number => 2_000_000 + 100 * inputLength;
/** A search that finds nothing costs the pool this many times its steps, so that junk empties it early. */
export const FAILED_SEARCH_PENALTY = 4;

/** How often in a row recovery may leave the parse no further on than it was, before it gives up. */
export const MAX_STALLS = 32;
