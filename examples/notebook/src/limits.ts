/** The UTF-16 code units of a document. djot's tree takes some hundreds of bytes for each. */
export const MAX_DOCUMENT_LENGTH = 4_000_000;

/** How deeply blocks and inlines may nest. djot's writer recurses, and runs out of stack at some thousands. */
export const MAX_NESTING = 200;

/** The steps of one cell with those that it imports, unless `--max-steps` says otherwise. */
export const MAX_STEPS = 50_000_000;

/**
 * The time for one document, unless `--max-seconds` says otherwise. Steps alone do not bound it: one step can compare
 * two huge strings, and djot takes quadratic time on some texts.
 */
export const MAX_SECONDS = 20;

/** The characters that a cell shows of what it prints, and of its result. */
export const MAX_PRINTED_LENGTH = 100_000;

/** The lines of one drawing. */
export const MAX_LINES = 100_000;

/** How far from its start the turtle may go, along either axis. */
export const MAX_DISTANCE = 1_000_000_000;

/** The widest pen, in pixels. */
export const MAX_PEN_WIDTH = 100;

/** The diagnostics that a cell shows. */
export const MAX_SHOWN_DIAGNOSTICS = 20;

/** The characters that all the cells of a document show, their drawings included. */
export const MAX_SHOWN_LENGTH = 50_000_000;

/** The bytes of all the images of a document. One that is shown twice counts twice. */
export const MAX_IMAGE_BYTES = 50_000_000;

/** A limit as a message gives it. */
export const grouped = (count: number): string => count.toLocaleString("en-US");
