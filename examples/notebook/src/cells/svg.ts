import { COLORS, type Stroke } from "./turtle.js";

/** A step of the turtle is a pixel, unless the drawing would then be larger than the first two or smaller than the last. */
const MOST_WIDTH = 620;
const MOST_HEIGHT = 440;
const LEAST_SIZE = 100;

/** A smaller drawing is a dot, whose rounding errors are not worth enlarging. */
const DOT_SIZE = 1e-9;

const rounded = (pixels: number): number => Math.round(pixels * 100) / 100;

/** An `svg` element that just holds the strokes, of which there must be some. */
export function svgOf(strokes: readonly Stroke[]): string {
  let [left, right, bottom, top, pen] = [Infinity, -Infinity, Infinity, -Infinity, 0];
  for (const { points, width } of strokes) {
    pen = Math.max(pen, width);
    for (const [x, y] of points) {
      [left, right, bottom, top] = [Math.min(left, x), Math.max(right, x), Math.min(bottom, y), Math.max(top, y)];
    }
  }
  const [across, up] = [right - left, top - bottom];
  const size = Math.max(across, up);
  const scale = size < DOT_SIZE ? 1 : Math.min(MOST_WIDTH / across, MOST_HEIGHT / up, Math.max(1, LEAST_SIZE / size));
  const margin = pen / 2 + 2;
  const paths = strokes.map(({ color, width, points }) => {
    const corners = points.map(
      ([x, y]) => `${rounded((x - left) * scale + margin)} ${rounded((top - y) * scale + margin)}`,
    );
    const paint = COLORS.has(color) ? `class="nb-pen-${color}" stroke="${COLORS.get(color)}"` : `stroke="${color}"`;
    return `<path ${paint} stroke-width="${rounded(width)}" d="M${corners.join("L")}"/>`;
  });
  const [width, height] = [across, up].map((extent) => Math.ceil(extent * scale + 2 * margin));
  return (
    `<svg role="img" aria-label="The turtle's drawing" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` fill="none" stroke-linecap="round" stroke-linejoin="round">${paths.join("")}</svg>`
  );
}
