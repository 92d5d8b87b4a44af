import type { Charset } from "../text/safe.js";
import { GLYPHS, type Glyphs, type LabelGlyphs } from "./glyphs.js";

export type ColorName = "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "gray";

/** A look. A named colour suits the reader's terminal or page; `#rgb` and `#rrggbb` are the same everywhere. */
export interface Style {
  readonly color?: ColorName | `#${string}`;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
}

/**
 * Changes to the default look. What it leaves out stays as it is.
 *
 * @example const theme: Theme = { styles: { error: { color: "magenta" } }, glyphs: { primary: { underline: "~" } } };
 */
export interface Theme {
  /** Styles by name: the built-in ones, and any that messages or the `highlight` hook use. */
  readonly styles?: Readonly<Record<string, Style>>;
  readonly glyphs?: Partial<Omit<Glyphs, "primary" | "secondary">> & {
    readonly primary?: Partial<LabelGlyphs>;
    readonly secondary?: Partial<LabelGlyphs>;
  };
}

export type Styles = ReadonlyMap<string, Style>;

// The shades after the named colours read on both light and dark backgrounds.
const ACCENT_COLORS = [
  "blue",
  "magenta",
  "cyan",
  "green",
  "yellow",
  "#d75f00",
  "#875fff",
  "#00875f",
  "#d75f87",
  "#878700",
  "#5f87af",
  "#af875f",
] as const;

/** The styles that labels take in turn. */
export const ACCENTS: readonly string[] = ACCENT_COLORS.map((_, index) => `accent-${index + 1}`);

const DEFAULT_STYLES: Styles = new Map<string, Style>([
  ["bug", { color: "red", bold: true }],
  ["error", { color: "red", bold: true }],
  ["warning", { color: "yellow", bold: true }],
  ["note", { color: "green", bold: true }],
  ["help", { color: "cyan", bold: true }],
  ["message", { bold: true }],
  ["code", { bold: true }],
  ["emphasis", { italic: true }],
  ["frame", { color: "gray" }],
  ["line-number", { color: "gray" }],
  ["location", {}],
  ["link", { underline: true }],
  ["stand-in", { color: "gray" }],
  ["added", { color: "green", bold: true }],
  ["removed", { color: "red", bold: true }],
  ["keyword", { color: "magenta" }],
  ["string", { color: "green" }],
  ["number", { color: "yellow" }],
  ["comment", { color: "gray", italic: true }],
  ["punctuation", {}],
  ["name", {}],
  ["type", { color: "cyan" }],
  ["invalid", { color: "red", underline: true }],
  ...ACCENT_COLORS.map((color, index): [string, Style] => [ACCENTS[index] ?? "", { color }]),
]);

const VALID_COLOR = /^(?:red|green|yellow|blue|magenta|cyan|gray|#[\da-fA-F]{3}|#[\da-fA-F]{6})$/;

export function stylesOf(theme: Theme | undefined): Styles {
  if (!theme?.styles) return DEFAULT_STYLES;
  const own = Object.entries(theme.styles);
  for (const [name, { color }] of own) {
    if (color === undefined || VALID_COLOR.test(color)) continue;
    const choices = "red, green, yellow, blue, magenta, cyan, gray or #rrggbb";
    throw new RangeError(`the colour of the style ${JSON.stringify(name)} must be ${choices}`);
  }
  return new Map([...DEFAULT_STYLES, ...own]);
}

export function glyphsOf(theme: Theme | undefined, charset: Charset): Glyphs {
  const base = GLYPHS[charset];
  const own = theme?.glyphs;
  if (!own) return base;
  const primary = { ...base.primary, ...own.primary };
  return { ...base, ...own, primary, secondary: { ...base.secondary, ...own.secondary } };
}
