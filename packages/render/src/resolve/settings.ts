import type { CatalogueEntry, Source } from "@darn/errors";
import type { Charset } from "../text/safe.js";
import type { Glyphs } from "../theme/glyphs.js";
import { glyphsOf, type Styles, stylesOf, type Theme } from "../theme/theme.js";
import { type Highlight, highlighter, type StyleAt } from "./highlights.js";

const DEFAULT_WIDTH = 100;
/** A narrower picture has no room for a word beside its gutter. */
const MIN_WIDTH = 20;
const DEFAULT_TAB_WIDTH = 4;
const MAX_TAB_WIDTH = 32;

/** The program that made the diagnostics. */
export interface Tool {
  readonly name: string;
  readonly version?: string;
  readonly url?: string;
}

/** The options that every format is given. */
export interface FormatOptions {
  /** `"unicode"` (the default) draws with box characters, and `"ascii"` as rustc does. */
  readonly charset?: Charset | undefined;
  /** Whether `pretty` and `short` write ANSI colours. Default false, and then no escape sequence is written. */
  readonly color?: boolean | undefined;
  /** Whether codes and URLs are terminal links, where there is colour. Default false. */
  readonly links?: boolean | undefined;
  /** The cells that a row may take, at least 20. Default 100; `Infinity` neither wraps nor cuts. */
  readonly width?: number | undefined;
  /** The distance between tab stops, up to 32. Default 4. */
  readonly tabWidth?: number | undefined;
  /** How many lines to show before and after each labelled line. Default 0. */
  readonly contextLines?: number | undefined;
  /** Writes `LL` for each line number, so that a snapshot outlives edits further up. Default false. */
  readonly anonymousLines?: boolean | undefined;
  /** Closes with a count, such as "2 errors, 1 warning". Default false. */
  readonly summary?: boolean | undefined;
  /** Shows only the first so many diagnostics, and says how many were left out. Default: all. */
  readonly limit?: number | undefined;
  readonly theme?: Theme | undefined;
  /** Syntax highlighting for a whole source. It is called at most once a render for each source that is shown. */
  readonly highlight?: ((source: Source) => Iterable<Highlight>) | undefined;
  /** Named in SARIF. Default `{ name: "darn" }`. */
  readonly tool?: Tool | undefined;
  /** A `Catalogue`, from which SARIF describes each code. */
  readonly catalogue?: { entry(code: string): CatalogueEntry | undefined } | undefined;
}

/** The options with their defaults, and with numbers brought into range. */
export interface Settings {
  readonly charset: Charset;
  readonly color: boolean;
  readonly links: boolean;
  readonly width: number;
  readonly tabWidth: number;
  readonly contextLines: number;
  readonly anonymousLines: boolean;
  readonly summary: boolean;
  readonly limit: number;
  readonly styles: Styles;
  readonly glyphs: Glyphs;
  readonly highlight: (source: Source) => StyleAt;
  readonly tool: Tool;
  readonly catalogue: FormatOptions["catalogue"];
}

export function settingsOf(options: FormatOptions): Settings {
  const charset = options.charset ?? "unicode";
  if (charset !== "unicode" && charset !== "ascii") {
    throw new RangeError(`unknown charset ${JSON.stringify(charset)}: choose unicode or ascii`);
  }
  return {
    charset,
    color: options.color ?? false,
    links: options.links ?? false,
    width: wholeNumber(options.width, MIN_WIDTH, DEFAULT_WIDTH),
    tabWidth: Math.min(wholeNumber(options.tabWidth, 1, DEFAULT_TAB_WIDTH), MAX_TAB_WIDTH),
    contextLines: wholeNumber(options.contextLines, 0, 0),
    anonymousLines: options.anonymousLines ?? false,
    summary: options.summary ?? false,
    limit: wholeNumber(options.limit, 0, Number.POSITIVE_INFINITY),
    styles: stylesOf(options.theme),
    glyphs: glyphsOf(options.theme, charset),
    highlight: highlighter(options.highlight),
    tool: options.tool ?? { name: "darn" },
    catalogue: options.catalogue,
  };
}

function wholeNumber(value: number | undefined, least: number, fallback: number): number {
  return value === undefined || Number.isNaN(value) ? fallback : Math.max(least, Math.floor(value));
}
