// All of a text is parsed. These limit only what is drawn, so that no input can freeze the page.

export const MAX_DRAWN_DIAGNOSTICS = 50;
export const MAX_UNDERLINES = 500;
export const MAX_TREE_ROWS = 500;
export const MAX_LISTED_CHANGES = 100;

/** Railroad diagrams, and the code units of the SVG of one. */
export const MAX_DIAGRAMS = 100;
export const MAX_DIAGRAM_LENGTH = 200_000;

/** The most that is shown of a value, and of a program's output. */
export const MAX_SHOWN_LINES = 2_000;
export const MAX_SHOWN_LENGTH = 100_000;
export const MAX_VALUE_DEPTH = 40;

/** Of one string in a value, or one line of output: a browser takes seconds to lay out a huge line of mixed scripts. */
export const MAX_LINE_LENGTH = 2_000;

/** Code units of a message outside the rendered diagnostics, and of the HTML of one rendered diagnostic. */
export const MAX_MESSAGE_LENGTH = 300;
export const MAX_PICTURE_LENGTH = 30_000;

/** Lines of the text that get a row in the comparison of strategies, and the actions in one of its cells. */
export const MAX_COMPARED_LINES = 20;
export const MAX_ACTIONS = 4;
