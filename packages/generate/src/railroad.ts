/// <reference path="./railroad-diagrams.d.ts" />
import type { ParserLike } from "@darn/combinators";
import railroad, { type Track } from "railroad-diagrams";
import stringWidth from "string-width";
import { ruleText, visible } from "./ebnf.js";
import { type RuleOptions, rulesOf } from "./rules/rules.js";
import type { Rule, Term } from "./rules/terms.js";

/** The diagram of one rule. */
export interface Diagram {
  readonly name: string;
  /** A whole SVG document, which can also stand in HTML. There it takes the colour of the text around it. */
  readonly svg: string;
}

/** Of one cell of text at the font size below, and of the room at both sides of it, in pixels. */
const CELL_WIDTH = 8;
const PADDING = 20;

const STYLE = [
  "svg.darn-railroad:root{color:#1f2328;background:#fff}",
  ".darn-railroad path{fill:none;stroke:currentColor;stroke-width:1.25}",
  ".darn-railroad rect{stroke:currentColor;stroke-width:1.25}",
  ".darn-railroad text{font:13px ui-monospace,Menlo,Consolas,monospace;fill:currentColor;text-anchor:middle;white-space:pre}",
  ".darn-railroad text.comment{font-size:11.5px;font-style:italic}",
  ".darn-railroad .literal rect{fill:#2da44e33}.darn-railroad .literal text{font-weight:bold}",
  ".darn-railroad .pattern rect{fill:#d4a72c33}",
  ".darn-railroad .rule rect{fill:#218bff2b}",
  ".darn-railroad .special rect{fill:none;stroke-dasharray:3 3}",
].join("");

/**
 * The grammar as railroad diagrams, one for each rule of `toEbnf`.
 *
 * @example for (const { name, svg } of toRailroad(grammar)) writeFileSync(`${name}.svg`, svg);
 */
export function toRailroad(parser: ParserLike, options: RuleOptions = {}): Diagram[] {
  return rulesOf(parser, options).map((rule) => ({ name: rule.name, svg: svgOf(rule) }));
}

function svgOf(rule: Rule): string {
  const diagram = railroad.Diagram(trackOf(rule.body));
  const attributes = { xmlns: "http://www.w3.org/2000/svg", class: "darn-railroad", role: "img" };
  Object.assign(diagram.attrs, attributes);
  const title = ruleText(rule).replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  return diagram.toString().replace(/>\n/, () => `>\n<title>${title}</title>\n<style>${STYLE}</style>\n`);
}

function trackOf(term: Term): Track {
  switch (term.kind) {
    case "literal":
    case "pattern":
      return box(
        railroad.Terminal,
        term.kind,
        visible(term.text).replace(/^ +$/, (spaces) => "\u2423".repeat(spaces.length)),
      );
    case "rule":
    case "special":
      return box(railroad.NonTerminal, term.kind, term.text);
    case "sequence":
      return term.items.length === 0 ? railroad.Skip() : railroad.Sequence(...term.items.map(trackOf));
    case "choice":
      return term.items.length === 0
        ? railroad.Comment("no valid text")
        : railroad.Choice(0, ...term.items.map(trackOf));
    case "optional":
      return railroad.Optional(trackOf(term.item));
    case "list":
      return railroad.OneOrMore(trackOf(term.item), term.separator && trackOf(term.separator));
    case "lookahead":
      return railroad.Sequence(railroad.Comment(term.isNegated ? "not before" : "before"), dashed(trackOf(term.item)));
    case "remark":
      return railroad.Sequence(trackOf(term.item), railroad.Comment(term.text));
  }
}

function box(make: (text: string) => Track, className: string, text: string): Track {
  const track = make(text);
  track.width = CELL_WIDTH * stringWidth(text) + PADDING;
  track.attrs.class = className;
  return track;
}

/** What is only looked at. */
function dashed(track: Track): Track {
  track.attrs["stroke-dasharray"] = "3 3";
  return track;
}
