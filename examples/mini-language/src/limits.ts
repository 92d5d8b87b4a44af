/** An `int` lies between this and its negative: the whole numbers that JavaScript holds exactly. */
export const MAX_INT = Number.MAX_SAFE_INTEGER;

/** How deeply brackets and blocks may nest, unless the `maxDepth` option says otherwise. */
export const MAX_NESTING = 20_000;

/** How many calls may be under way at once. */
export const MAX_CALL_DEPTH = 100_000;

/** The most items of an array, UTF-16 code units of a string, or variables of all the calls under way. */
export const MAX_LENGTH = 10_000_000;

/** About how many items and characters a program may hold in all. */
export const MAX_MEMORY_CELLS = 40_000_000;

/** Equal strings of up to this length are kept, and counted, once. A longer one counts for each time that it was made. */
export const MAX_POOLED_LENGTH = 10_000;

/** The most stack that a compiled program asks for. Only the pages that it uses cost memory. */
export const MAX_NATIVE_STACK_BYTES: number = 2 ** 30;

/**
 * A program with a function of more characters of IR is compiled without optimising, which can take time that grows
 * with the square of a function's size. That is a few thousand statements.
 */
export const MAX_OPTIMISED_FUNCTION_LENGTH = 2_000_000;

/** The oldest LLVM that reads the IR: in earlier ones the type `ptr` is absent or unfinished. */
export const MIN_LLVM_VERSION = 14;
