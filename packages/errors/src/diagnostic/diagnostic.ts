import type { Span } from "../source/span.js";
import type { Text } from "./text.js";

/** How grave a diagnostic is. `"bug"` is a fault of the tool itself, and counts as an error. */
export type Severity = "bug" | "error" | "warning" | "note" | "help";

/** A marked place in a source. */
export interface Label {
  readonly span: Span;
  readonly message?: Text;
  /** Where no label of a diagnostic is marked primary, the first is. */
  readonly primary?: boolean;
  /** A longer remark about this place, shown under its snippet. */
  readonly note?: Text;
  /** Lets a format leave it out where it lies so near the primary label that the reader sees it anyway. */
  readonly optional?: boolean;
}

/** Lines to show whole, with no mark and no fold: all those that `span` touches. */
export interface Snippet {
  readonly span: Span;
}

/** A place whose text is not at hand, such as one in a library or a stack trace. Lines and columns count from 1. */
export interface Origin {
  readonly source: string;
  readonly line?: number;
  readonly column?: number;
}

/** A remark of any severity, which follows the notes and the help. */
export interface Footer {
  readonly severity: Severity;
  readonly severityName?: string;
  readonly message: Text;
}

/** Replaces the text of `span`. An empty span inserts; an empty `text` deletes. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** How sure a fix is: right as it stands, likely, or holding a gap that a person must fill. */
export type Applicability = "safe" | "maybe" | "placeholder";

/** Edits that mend a mistake. They apply together or not at all. */
export interface Fix {
  readonly message: Text;
  readonly edits: readonly Edit[];
  readonly applicability: Applicability;
}

/** One thing that a tool has to say about its input. Plain data: it survives `JSON.stringify`. */
export interface Diagnostic {
  readonly severity: Severity;
  /** What to call the severity, such as `"lint"`. With `""` it goes unnamed, and with no message there is no heading. */
  readonly severityName?: string;
  readonly message: Text;
  readonly code?: string;
  /** Where the code is explained. */
  readonly url?: string;
  readonly labels?: readonly Label[];
  readonly snippets?: readonly Snippet[];
  readonly origins?: readonly Origin[];
  readonly notes?: readonly Text[];
  readonly help?: readonly Text[];
  readonly footers?: readonly Footer[];
  /** Alternatives, the best first. */
  readonly fixes?: readonly Fix[];
  /** What led to this one. Each cause may have causes of its own. */
  readonly causes?: readonly Diagnostic[];
  readonly related?: readonly Diagnostic[];
}
