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
  readonly message: Text;
  readonly code?: string;
  /** Where the code is explained. */
  readonly url?: string;
  readonly labels?: readonly Label[];
  readonly notes?: readonly Text[];
  readonly help?: readonly Text[];
  /** Alternatives, the best first. */
  readonly fixes?: readonly Fix[];
  /** What led to this one. Each cause may have causes of its own. */
  readonly causes?: readonly Diagnostic[];
  readonly related?: readonly Diagnostic[];
}
