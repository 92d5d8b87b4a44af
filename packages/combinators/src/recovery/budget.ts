/**
 * The limits and thresholds of recovery. The weights of the score are fitted, and are in repair/score/weights.ts. Work is
 * counted in steps of the machine, never in time, so results are the same everywhere.
 */

// Steps. The parse option `effort` multiplies the first two.

/** Steps that the search for one repair may spend. */
export const SEARCH_STEPS = 25_000;
/** All searches draw on one pool, in proportion to the input. When it is empty, recovery only skips. */
export const poolFor = (inputLength: number): number => Math.max(120_000, 25 * inputLength);
/** As the pool empties, a search takes only this part of what is left, but no less than the easiest repairs need. */
export const SEARCHES_PER_POOL = 5;
export const LEAST_SEARCH_STEPS = 1_500;
/**
 * The budgets of steps suit a grammar that takes about so many for each token. A published grammar, with a rule for each level
 * and its white space written out, can take many times as many, and then gets up to so many times the steps.
 */
export const USUAL_STEPS_PER_TOKEN = 25;
export const MAX_WEIGHT = 16;

/** What the work outside the machine counts as: to weigh a gap or a change, and to set up a trial and score it. */
export const STEPS_PER_ESTIMATE = 15;
export const STEPS_PER_TRIAL = 150;
/** Steps that a trial may spend for each token of its horizon. */
export const TRIAL_STEPS_PER_TOKEN = 1_000;
/** Steps that a trial may spend in a row on text before its edit, while it backtracks. */
export const TRIAL_PATIENCE = 3_000;
/** What may come next is read off so many of the innermost rules, so that a deep stack is not unwound each time. */
export const MAX_REWINDS = 100;
/** How often in a row recovery may leave the parse no further on than it was, before it gives up. */
export const MAX_STALLS = 32;

// The search

/** How many tokens before a failure a change can lie, unless the indentation points further back. */
export const BACK_TOKENS = 40;
/** The gaps that are fewer tokens than this before a failure get every kind of change. */
export const NEAR_GAPS = 2;
/** How many tokens past the failure a candidate is tried at first, and at most where rivals tie. */
export const HORIZON_TOKENS = 12;
export const MAX_HORIZON_TOKENS = 2_000;
/** The most changes in one repair, and how often one of them can be repeated along a line. */
export const MAX_CHANGES = 3;
export const MAX_REPEATS = 100;
/** The search ends when what is left has less than this chance, in bits, to be the repair that was meant. */
export const MARGIN_BITS = 9;
/** While the best repair is no likelier than none, the margin is wider by so much. Two bits of sureness halve that. */
export const DOUBT_BITS = 12;
/**
 * Each bit of sureness, up to `MAX_SURENESS_BITS`, narrows the margin by so much. A bracket or a quote often has other
 * places, and if its fix could be safe, the margin does not narrow at all.
 */
export const NARROWING = { usual: 0.4, regrouping: 0.1 };
export const MAX_SURENESS_BITS = 10;
/** Failures that are fewer tokens apart than this are one mistake, if they are on one line. */
export const SAME_MISTAKE_TOKENS = 3;

// Deciding, by a repair's share among all outcomes

/** A harmless fix is safe. */
export const SAFE_SHARE = 0.95;
/** The slip is stated as a fact, and a placeholder names one kind of value. */
export const STATED_SHARE = 0.75;
/** A fix may drop a word, if it is also so many times as likely as any that keeps it. */
export const DROPPING_SHARE = 0.3;
export const DROPPING_LEAD = 2;
/** A fix is offered at all. */
export const OFFERED_SHARE = 0.02;
export const MAX_FIXES = 3;
/** A fix that is fewer tokens than this from a guess may lean on it, and is not safe. */
export const LEANING_TOKENS = 8;

// How much is read

/** How many tokens on each side of a failure are counted for the statistics, and how many in one parse. */
export const WINDOW_TOKENS = 120;
export const MAX_COUNTED_TOKENS = 6_000;
/** A grammar with no more kinds of token than this is wholly small, to the score. */
export const SMALL_GRAMMAR_KINDS = 16;
/** How many tokens along a line are read to propose a change or to score it, and how many can finish a line. */
export const LINE_TOKENS = 12;
/** How many characters along a line are read, and how many of one string or comment. */
export const LINE_CHARS = 2_000;
export const TOKEN_CHARS = 20_000;
/** How many lines one change can indent or set aside, and on how many the lost closer of a string is tried. */
export const MAX_LINES = 200;
/** How many lines on each side show how a text is indented. */
export const INDENTATION_LINES = 30;
/** How many open groups have their layout read, and how many enclosing lists may resume after skipped text. */
export const MAX_OPEN_GROUPS = 16;
/** How many places that the indentation points to are tried at one failure. */
export const MAX_SUSPECTS = 6;
/** How far up the stack `.recover` and lists that can resume are looked for. */
export const MAX_FRAMES = 2_000;
/** After this many recoveries in a row, the text is taken for junk, and skipping wants more proof that it has ended. */
export const JUNK_RUN_LENGTH = 4;

// Leaps

/** The machine itself reads at least so many tokens before a failure, and `NEAR_CHARS`: all that repair usually looks at. */
export const UNLEAPT_TOKENS = 256;
/** Failures are close if they are fewer characters apart. */
export const CLOSE_CHARS = 2_500;
/**
 * After a recovery the machine reads so far before it leaps. After several close failures in a row the next is likely to
 * be close too, and a leap would be in vain. Two or three are what one half-typed line gives.
 */
export const charsBeforeLeaping = (closeInRow: number): number => (closeInRow < 3 ? 250 : 12_000);
