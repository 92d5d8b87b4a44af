/** Of one document. An editor slows down with more, and nobody reads them. */
export const MAX_DIAGNOSTICS = 1_000;

/** Code units of a message in a tooltip. */
export const MAX_MESSAGE_LENGTH = 300;

/** How many code units, from the start, `languageService` colours and folds. A page waits for that. */
export const MAX_COLOURED_LENGTH = 200_000;

/** How deeply an outline, or the ranges of a selection, nest. Clients read them by recursion. */
export const MAX_NESTING = 64;

export const MAX_SUGGESTIONS = 500;
