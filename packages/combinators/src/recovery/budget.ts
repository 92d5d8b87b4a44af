/**
 * Every number that recovery uses, but for the fitted table in repair/score/table.ts. Work is counted in steps of the
 * machine, never in time, so results are the same everywhere.
 */

// How far repair looks

/** How many tokens before a failure an edit can lie, unless the indentation points further back. */
export const BACK_TOKENS = 40;
/** Edits this near the failure are always scored. */
export const NEAR_GAPS = 2;
/** So are those this near, between two values in a row. */
export const CROWDED_GAPS = 12;
/** How many tokens past the failure a candidate is tried. */
export const HORIZON_TOKENS = 12;
/** The horizon for the few that are close to the best, and may be offered. */
export const RIVAL_HORIZON_TOKENS = 36;
/** The horizon for rivals that leave different brackets open: such a mistake shows late. */
export const BRACKET_HORIZON_TOKENS = 2_000;
/** Failures that are fewer tokens apart than this are one mistake, if they are on one line. */
export const SAME_MISTAKE_TOKENS = 3;
/** The most edits in one repair. */
export const MAX_EDITS = 3;
/** The most tokens that are replaced as one, as `<`, `/`, `b` and `>` are. */
export const MAX_JOINED_TOKENS = 4;
/** Unknown characters in a row count as one token, up to this many. */
export const MAX_JUNK_RUN = 16;
/** How many spellings of a grammar's input are remembered with the literals that they are like. */
export const MAX_SPELLINGS_KEPT = 2_000;
/** The most lines that one edit indents. */
export const MAX_INDENTED_LINES = 100;
/** How many lines on each side show which indentations a text has. */
export const INDENTATION_LINES = 30;
/** A text that goes in by the same step more often than this is taken to be indented with care. */
export const REGULAR_STEPS = 4;
/** The longest expression in which a trial looks for operators that cannot be chained. */
export const MAX_CHECKED_CHARS = 1_000;
/** One step of indentation, in a text that shows none. */
export const USUAL_INDENTATION = "    ";
/** How many declared mistakes one trial passes. */
export const MAX_MISTAKES_PASSED = 6;

// What the search passes over, in bits

/** A candidate that is this much worse than the best has no share worth counting. */
export const MARGIN_BITS = 7;
/** While the best soon fails again, the mistake may well lie further back, and the margin is this much wider. */
export const FAILING_BITS = 4;
/** Once the best has so many rivals, the search looks only this far behind the last of them. */
export const RIVALS = 3;
export const RIVAL_BITS = 1;
/** What an edit at a gap that has not been looked at is hoped to cost, before its distance and its gain in the text. */
export const LEAST_EDIT_BITS = 0;
/** What an edit is hoped to gain in the text before that is read, and in the layout before it is tried. */
export const MOST_TEXT_BITS = 3;
export const MOST_LAYOUT_BITS = 3;
/** The same for one more edit, unless it is the other half of a pair. */
export const NEXT_EDIT_BITS = 2;
/** What puts off an edit that leaves two tokens side by side which the grammar never has so. */
export const HOPELESS_BITS = 6;

// Deciding, by a repair's share among all outcomes

/** A harmless fix is safe. */
export const SAFE_SHARE = 0.95;
/** The message names the slip. */
export const NAMED_SHARE = 0.7;
/** A fix beside the first is offered. */
export const OFFERED_SHARE = 0.01;
/** A placeholder names one kind of token, not all that could stand there, if that has this share of them. */
export const KIND_SHARE = 0.6;
export const MAX_FIXES = 3;
/** A fix that is fewer tokens than this from a guess may lean on it, and is not safe. */
export const LEANING_TOKENS = 8;

// Learning from the text

/** A grammar with no more kinds of token than this is wholly small, to the table. */
export const SMALL_GRAMMAR_KINDS = 16;
/** The higher, the fewer lines may disagree with the brackets in a text that counts as tidy. */
export const TIDINESS_POWER = 4;
/** How many tokens on each side of a failure are counted. */
export const WINDOW_TOKENS = 120;
/** After so many in one parse, more add little. */
export const MAX_COUNTED_TOKENS = 6_000;
/** How many characters on each side of a failure are searched for what a repair would write. */
export const ECHO_CHARS = 2_000;
/** How many tokens after an edit are read for the text to fall into step again. */
export const MAX_REREAD_TOKENS = 12;

// Brackets and indentation

/** How many of the groups that are open at a place have their layout read. */
export const MAX_OPEN_GROUPS = 16;
/** How many of the latest closers that disagree with the indentation are suspected at a failure. */
export const MAX_SUSPECTS = 6;
/** How many lines the header of a block can take. */
export const MAX_HEADER_LINES = 8;
/** How much text may be parsed again in vain, for suspects that are more than `NEAR_CHARS` back. */
export const farCharsFor = (inputLength: number): number => Math.max(inputLength, 500_000);
/** At the end of the input, how many tokens in a row may be inserted without bringing the end nearer. */
export const MAX_DETOURS = 4;
/** The most tokens that finish a line which stops short. */
export const MAX_FINISHING_TOKENS = 6;
/** What comes next there is known from so many of the innermost rules, so the stack is not unwound for each closer. */
export const MAX_REWINDS = 100;

// Inside a token

/** How far along a line a quote is looked for, and how many places from each end are tried for it. */
export const MAX_QUOTE_CHARS = 2_000;
export const MAX_QUOTE_PLACES = 12;
/** On how many lines of a string or a comment its lost closer is tried. */
export const MAX_FENCED_LINES = 200;
/** The longest token that is mended inside, and the most faults in it. */
export const MAX_TOKEN_CHARS = 20_000;
export const MAX_TOKEN_FAULTS = 40;
/** A regular expression does not say where it failed, so its prefixes are tried: at most this many. */
export const MAX_PREFIXES = 1_000;
export const LONGEST_ESCAPE = 10;

// Skipping and declared recovery

/** The longest line that is taken for prose, or for a comment of another language. */
export const MAX_PROSE_CHARS = 2_000;
/** How many enclosing lists and groups may resume, and how far up the stack they are looked for. */
export const MAX_RESUMERS = 10;
export const MAX_RESUMER_FRAMES = 400;
/** After this many recoveries in a row, the text is taken for junk, and skipping wants more proof that it has ended. */
export const JUNK_RUN_LENGTH = 4;
/** After so many failures with no clear repair in one line, the next there is only skipped. A longer line is a document. */
export const MAX_GUESSES_IN_LINE = 2;
export const MAX_TYPED_LINE = 200;
/** How far up the stack `.recover` is looked for. */
export const MAX_RECOVER_FRAMES = 2_000;

// Leaps

/** The machine itself reads at least so many tokens before a failure, and `NEAR_CHARS`: all that repair usually looks at. */
export const UNLEAPT_TOKENS = 256;
/** Failures are close if they are fewer characters apart. */
export const CLOSE_CHARS = 2_500;
/**
 * After a recovery it reads so far before it leaps. After several close failures in a row the next is likely to be close
 * too, and a leap would be in vain. Two or three are what one half-typed line gives.
 */
export const charsBeforeLeaping = (closeInRow: number): number => (closeInRow < 3 ? 250 : 12_000);

// Steps

/** Steps that a trial may spend for each token of its horizon. */
export const TRIAL_STEPS_PER_TOKEN = 1_000;
/** Steps that a trial may spend in a row on text before its edit, while it backtracks. */
export const TRIAL_PATIENCE = 3_000;
/** What it counts as to propose a change and score it. */
export const STEPS_PER_CHANGE = 20;
/** Steps that the search for one repair may spend. */
export const SEARCH_STEPS = 25_000;
/** All searches draw on one pool, in proportion to the input. When it is empty, recovery only skips. */
export const poolFor = (inputLength: number): number => 2_000_000 + 100 * inputLength;
/** A search that finds nothing costs the pool this many times its steps, so that junk empties it early. */
export const FAILED_SEARCH_PENALTY = 4;
/** How often in a row recovery may leave the parse no further on than it was, before it gives up. */
export const MAX_STALLS = 32;
