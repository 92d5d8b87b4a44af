import { type Diagnostic, DiagnosticError, Source, type Span } from "@darn/errors";
import { type AstNode, type Doc, parse, parseEvents } from "@djot/djot";
import { catalogue } from "../catalogue.js";
import { MAX_NESTING } from "../limits.js";

/** One of djot's events. A `kind` such as `+div` opens a node, and `-div` closes it. */
export interface Event {
  readonly kind: string;
  readonly span: Span;
}

/** A text as djot reads it. Every span lies in `source`. */
export interface Document {
  readonly source: Source;
  /** The later stages change it in place. */
  readonly tree: Doc;
  /** They have the places that the tree lacks: of each line of code, each attribute and each destination. */
  readonly events: readonly Event[];
  /** djot's own. */
  readonly warnings: readonly Diagnostic[];
  spanOf(node: AstNode): Span;
  textOf(span: Span): string;
}

/** Throws a `DiagnosticError` for a text that djot cannot read, or could not write again. */
export function readDocument(source: Source): Document {
  try {
    return read(source, new Source(plainly(source.text)));
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) throw thrown;
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    throw new DiagnosticError(
      catalogue.create("djot/unreadable", { reason }, { origins: [{ source: source.name ?? "" }] }),
    );
  }
}

/** `plain` has everything of `source` at the same line and column. */
function read(source: Source, plain: Source): Document {
  const offsetOf = (offset: number): number => {
    const lineIndex = plain.lineIndexAt(offset);
    const moved = offset - plain.lineSpan(lineIndex).start + source.lineSpan(lineIndex).start;
    return Math.max(0, Math.min(moved, source.text.length));
  };
  // djot's ends are inclusive.
  const between = (first: number, last: number): Span => ({
    source: source.name,
    start: offsetOf(first),
    end: offsetOf(Math.max(first, last + 1)),
  });
  const events = Array.from(parseEvents(plain.text), ({ annot, startpos, endpos }) => ({
    kind: annot,
    span: between(startpos, endpos),
  }));
  const openers = matchOpeners(events);
  const warnings: Diagnostic[] = [];
  // No event lies past the last line break, but a warning can.
  const last = plain.text.replace(/\n$/, "").length;
  const tree = parse(plain.text, {
    sourcePositions: true,
    warn: ({ message, offset = 0 }) =>
      warnings.push(warning(message, between(Math.min(offset, last), offset), openers)),
  });
  // Without a prototype, a label such as `constructor` finds nothing.
  for (const table of [tree.references, tree.autoReferences, tree.footnotes]) Object.setPrototypeOf(table, null);
  return {
    source,
    tree,
    events,
    warnings,
    spanOf: ({ pos }) => between(pos?.start.offset ?? 0, pos?.end.offset ?? 0),
    textOf: ({ start, end }) => source.text.slice(start, end),
  };
}

const TRAILING_BLANKS = /(?<![ \t])[ \t]+(?=\n|$)/g;

/**
 * A text without the traces of how it was saved. djot knows no lone CR, leaves CRLF in its tree, and takes `[a]: b` for a
 * paragraph if a blank follows it. In a block of code, the blanks at the end of a line stay.
 */
export function plainly(saved: string): string {
  const whole = saved
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff/, " ")
    .replaceAll("\0", "\ufffd");
  const trimmed = new Source(whole.replace(TRAILING_BLANKS, ""));
  if (trimmed.text === whole) return whole;
  const lines = trimmed.text.split("\n");
  const wholeLines = whole.split("\n");
  let isInCode = false;
  for (const { annot, startpos } of parseEvents(trimmed.text)) {
    if (annot.endsWith("code_block")) isInCode = annot.startsWith("+");
    if (!isInCode || annot !== "str") continue;
    const lineIndex = trimmed.lineIndexAt(Math.min(startpos, trimmed.text.length));
    lines[lineIndex] = wholeLines[lineIndex] ?? "";
  }
  return lines.join("\n");
}

/** By the kind and the offset of a closing event, the openers of the nodes that end there, the outermost first. */
type Openers = Map<string, Span[]>;

const UNCLOSED: Readonly<Record<string, readonly string[]>> = {
  "Unclosed code block": ["-code_block"],
  "Unclosed div": ["-div"],
  "Unclosed verbatim": ["-verbatim", "-inline_math", "-display_math"],
};

function matchOpeners(events: readonly Event[]): Openers {
  const openers: Openers = new Map();
  const open: Span[] = [];
  for (const { kind, span } of events) {
    // Each `#` of a heading can be one more section round it.
    const depth = kind.startsWith("+") ? open.push(span) + (kind === "+heading" ? span.end - span.start : 0) : 0;
    if (depth > MAX_NESTING) {
      throw new DiagnosticError(catalogue.create("limit/nesting", {}, { labels: [{ span, message: "too deep" }] }));
    }
    const opener = kind.startsWith("-") ? open.pop() : undefined;
    const key = `${kind} ${span.start}`;
    if (opener && /^-(code_block|div|verbatim|.*_math)$/.test(kind))
      openers.set(key, [opener, ...(openers.get(key) ?? [])]);
  }
  return openers;
}

/** djot warns where it gives up on something unclosed, often at the end of the file. Its start says more. */
function warning(message: string, span: Span, openers: Openers): Diagnostic {
  const [opener] = (UNCLOSED[message] ?? []).flatMap((kind) => openers.get(`${kind} ${span.start}`)?.pop() ?? []);
  const labels = [opener ? { span: opener, message: "opened here" } : { span }];
  const lowered = message.charAt(0).toLowerCase() + message.slice(1).replace(/\.$/, "");
  return catalogue.create("djot/warning", { message: lowered }, { labels });
}
