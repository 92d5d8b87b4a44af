import type { ColorName, Style, Styles } from "../theme/theme.js";

type Palette = Readonly<Record<ColorName | "text" | "background" | "border", string>>;

const LIGHT: Palette = {
  text: "#24272e",
  background: "#fbfaf7",
  border: "#e2dfd6",
  red: "#c9252d",
  green: "#1c7a3e",
  yellow: "#946200",
  blue: "#1f5fd1",
  magenta: "#9a35b8",
  cyan: "#067585",
  gray: "#6e727c",
};

const DARK: Palette = {
  text: "#dfe2e8",
  background: "#181a20",
  border: "#30343e",
  red: "#ff7479",
  green: "#78d48b",
  yellow: "#ecc162",
  blue: "#74adff",
  magenta: "#d897f5",
  cyan: "#5fd0dc",
  gray: "#858b99",
};

export const FONT_SIZE = 15;
export const MONOSPACE = 'ui-monospace, Menlo, "DejaVu Sans Mono", "Cascadia Mono", Consolas, monospace';

/** The class of a style. Names come from messages too, so whatever could end a class or a selector is spelt out. */
export function classOf(style: string): string {
  return `darn-${style.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}

/** The colours and styles under `root`: as the reader's system prefers, unless a class says light or dark. */
export function colorRules(root: string, styles: Styles): string[] {
  const forced = (scheme: string): string => `${root}.darn-${scheme}, .darn-${scheme} ${root}`;
  return [
    `${root} { ${variables(LIGHT)} }`,
    `@media (prefers-color-scheme: dark) { ${root} { ${variables(DARK)} } }`,
    `${forced("light")} { ${variables(LIGHT)} }`,
    `${forced("dark")} { ${variables(DARK)} }`,
    ...[...styles].flatMap(([name, style]) => {
      const body = declarations(style);
      return body === "" ? [] : [`${root} .${classOf(name)} { ${body} }`];
    }),
  ];
}

function variables(palette: Palette): string {
  return Object.entries(palette)
    .map(([name, color]) => `--darn-${name}: ${color};`)
    .join(" ");
}

function declarations({ color, bold, dim, italic, underline }: Style): string {
  return [
    color && `color: ${color.startsWith("#") ? color : `var(--darn-${color})`};`,
    bold && "font-weight: bold;",
    dim && "opacity: 0.65;",
    italic && "font-style: italic;",
    underline && "text-decoration: underline;",
  ]
    .filter(Boolean)
    .join(" ");
}
