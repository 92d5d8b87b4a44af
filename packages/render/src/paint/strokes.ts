/** The size of a cell of an SVG picture, in pixels. */
export const CELL_WIDTH = 9;
export const CELL_HEIGHT = 21;

/** A box character as a path that starts from its cell's top left corner. Drawn so, they join up in any font. */
interface Stroke {
  readonly pen: "thin" | "thick" | "solid";
  readonly path: string;
}

const ACROSS = "m0 10.5h9";
const DOWN = "m4.5 0v21";
const TRIANGLE = "m4.5 5.5l3.8 8.5h-7.6z";
const TOP_TO_RIGHT = "m4.5 0v6q0 4.5 4.5 4.5";
const TOP_TO_LEFT = "m4.5 0v6q0 4.5 -4.5 4.5";
const BOTTOM_TO_RIGHT = "m4.5 21v-6q0 -4.5 4.5 -4.5";
const STEM = "m4.5 10.5v10.5";

const thin = (path: string): Stroke => ({ pen: "thin", path });
const thick = (path: string): Stroke => ({ pen: "thick", path });

export const STROKES: ReadonlyMap<string, readonly Stroke[]> = new Map([
  ["─", [thin(ACROSS)]],
  ["│", [thin(DOWN)]],
  ["╭", [thin(BOTTOM_TO_RIGHT)]],
  ["╰", [thin(TOP_TO_RIGHT)]],
  ["╯", [thin(TOP_TO_LEFT)]],
  ["├", [thin(DOWN), thin("m4.5 10.5h4.5")]],
  ["┤", [thin(DOWN), thin("m0 10.5h4.5")]],
  ["┬", [thin(ACROSS), thin(STEM)]],
  ["△", [thin(TRIANGLE)]],
  ["━", [thick(ACROSS)]],
  ["┃", [thick(DOWN)]],
  ["┏", [thick(BOTTOM_TO_RIGHT)]],
  ["┗", [thick(TOP_TO_RIGHT)]],
  ["┛", [thick(TOP_TO_LEFT)]],
  ["┯", [thick(ACROSS), thin(STEM)]],
  ["▲", [{ pen: "solid", path: TRIANGLE }]],
]);
