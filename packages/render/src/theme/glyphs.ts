import type { Charset } from "../text/safe.js";

/** What marks a label. Each glyph is one cell wide. */
export interface LabelGlyphs {
  readonly underline: string;
  /** The cell of an underline that a connector hangs from. */
  readonly stem: string;
  /** Marks an empty span. */
  readonly caret: string;
  readonly rail: string;
  /** Begins a rail beside a line that the label covers from its first word. */
  readonly railStart: string;
  readonly railTop: string;
  readonly railBottom: string;
  /** Leads from a rail to the first or last character of its label. */
  readonly railArm: string;
  readonly railFirst: string;
  readonly railLast: string;
}

/**
 * The characters of a picture.
 *
 * ```
 *   ╭─ a.txt:1:3       open
 * 1 │ f(abc, d)        bar
 *   │   ━┯━  ─ second  primary.underline, primary.stem, secondary.underline
 *   │    ╰─ first      turnRight
 *   ·                  fold
 *   ├─ note: one       remark
 *   ╰─ help: two       close
 * ```
 */
export interface Glyphs {
  readonly open: string;
  /** Comes before each location but the first. */
  readonly reopen: string;
  readonly bar: string;
  readonly fold: string;
  readonly remark: string;
  readonly close: string;
  /** Comes before a cause or a related diagnostic. */
  readonly nested: string;
  /** Stands where a long line was cut. */
  readonly ellipsis: string;
  readonly connector: string;
  /** Ends a connector whose message is on its right. */
  readonly turnRight: string;
  /** The same, where the connector goes on to another message. */
  readonly forkRight: string;
  readonly turnLeft: string;
  readonly forkLeft: string;
  readonly primary: LabelGlyphs;
  readonly secondary: LabelGlyphs;
}

function asciiLabel(mark: string): LabelGlyphs {
  const rails = { rail: "|", railStart: "/", railTop: " ", railBottom: "|", railArm: "_" };
  return { ...rails, underline: mark, stem: mark, caret: mark, railFirst: mark, railLast: mark };
}

export const GLYPHS: Readonly<Record<Charset, Glyphs>> = {
  unicode: {
    open: "╭─",
    reopen: "├─",
    bar: "│",
    fold: "·",
    remark: "├─",
    close: "╰─",
    nested: "↳ ",
    ellipsis: "…",
    connector: "│",
    turnRight: "╰─ ",
    forkRight: "├─ ",
    turnLeft: " ─╯",
    forkLeft: " ─┤",
    primary: {
      underline: "━",
      stem: "┯",
      caret: "▲",
      rail: "┃",
      railStart: "┏",
      railTop: "┏",
      railBottom: "┗",
      railArm: "━",
      railFirst: "┛",
      railLast: "┛",
    },
    secondary: {
      underline: "─",
      stem: "┬",
      caret: "△",
      rail: "│",
      railStart: "╭",
      railTop: "╭",
      railBottom: "╰",
      railArm: "─",
      railFirst: "╯",
      railLast: "╯",
    },
  },
  ascii: {
    open: "-->",
    reopen: ":::",
    bar: "|",
    fold: "...",
    remark: "=",
    close: "=",
    nested: "",
    ellipsis: "...",
    connector: "|",
    turnRight: "",
    forkRight: "",
    turnLeft: " _|",
    forkLeft: " _|",
    primary: asciiLabel("^"),
    secondary: asciiLabel("-"),
  },
};
