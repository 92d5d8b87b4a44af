import { times } from "./table.js";

interface Bar {
  readonly name: string;
  readonly ratio: number;
}

const WIDTH = 760;
const ROW_HEIGHT = 26;
const TOP = 46;
const BARS_LEFT = 230;
const LONGEST_BAR = 460;

/** A horizontal bar chart as SVG, shortest bar first, with Darn's bars in colour. */
export function chart(title: string, bars: readonly Bar[]): string {
  const longest = Math.max(...bars.map(({ ratio }) => ratio));
  const rows = bars
    .toSorted((a, b) => a.ratio - b.ratio)
    .map(({ name, ratio }, index) => {
      const y = TOP + index * ROW_HEIGHT;
      const length = Math.round((ratio / longest) * LONGEST_BAR);
      return [
        `<text x="${BARS_LEFT - 10}" y="${y + 14}" text-anchor="end">${name}</text>`,
        `<rect x="${BARS_LEFT}" y="${y}" width="${length}" height="18" fill="${name.startsWith("Darn") ? "#c2410c" : "#94a3b8"}"/>`,
        `<text x="${BARS_LEFT + length + 8}" y="${y + 14}">${times(ratio)}</text>`,
      ].join("");
    });
  const height = TOP + bars.length * ROW_HEIGHT + 10;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="14" fill="#1e293b">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="16" y="28" font-weight="bold">${title}</text>`,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
