import { identifyClass } from "../source/identify-class.js";
import type { Diagnostic, Severity } from "./diagnostic.js";
import type { Text } from "./text.js";

/** What a catalogue knows of one code. Annotate the parameter of `message` or `help` to declare the code's fields. */
export interface CatalogueEntry {
  readonly severity: Severity;
  readonly message: Text | ((fields: never) => Text);
  /** A function may return `undefined` where it has no advice. */
  readonly help?: Text | ((fields: never) => Text | undefined);
  readonly url?: string;
  /** A few words for the kind of mistake, as in a list of codes. SARIF names the rule by them. */
  readonly title?: string;
  /** The long account that an `explain` command shows. It is not copied into diagnostics. */
  readonly explanation?: string;
}

/** What belongs to one occurrence of a code. Its `help` follows the entry's own. */
export type DiagnosticDetails = Omit<Diagnostic, "severity" | "code" | "message" | "url">;

type ParameterOf<Part> = Part extends (fields: infer Fields) => unknown ? Fields : unknown;
type FieldsOf<Entry extends CatalogueEntry> = ParameterOf<Entry["message"]> &
  (Entry extends { readonly help: infer Help } ? ParameterOf<Help> : unknown);
type ArgumentsFor<Fields> = unknown extends Fields
  ? [fields?: Record<string, never>, details?: DiagnosticDetails]
  : [fields: Fields, details?: DiagnosticDetails];

/**
 * All the diagnostics that a tool can give, by code. The compiler checks each use for its code and its fields.
 *
 * @example
 * const catalogue = new Catalogue({
 *   E01: { severity: "error", message: ({ name }: { name: string }) => `unknown name \`${name}\`` },
 * });
 * catalogue.create("E01", { name: "totl" }, { labels: [{ span }] });
 */
export class Catalogue<Entries extends Readonly<Record<string, CatalogueEntry>>> {
  /** @internal */
  static readonly classId: string = /* @__PURE__ */ identifyClass(this, "darn/Catalogue");

  readonly #entries: ReadonlyMap<string, CatalogueEntry>;

  constructor(entries: Entries) {
    this.#entries = new Map(Object.entries(entries));
  }

  /** Every code, in the order of the entries. */
  get codes(): (keyof Entries & string)[] {
    return [...this.#entries.keys()];
  }

  /** The entry for a code, which may be any string that a user typed. */
  entry(code: string): CatalogueEntry | undefined {
    return this.#entries.get(code);
  }

  /** A diagnostic with the code's severity, message, help and URL. Throws a `RangeError` for an unknown code. */
  create<Code extends keyof Entries & string>(code: Code, ...rest: ArgumentsFor<FieldsOf<Entries[Code]>>): Diagnostic;
  create(code: string, fields: unknown = {}, details: DiagnosticDetails = {}): Diagnostic {
    const entry = this.#entries.get(code);
    if (!entry) throw new RangeError(`the catalogue has no code ${JSON.stringify(code)}`);
    const advice = fill(entry.help, fields);
    return {
      severity: entry.severity,
      code,
      message: fill(entry.message, fields),
      ...(entry.url === undefined ? {} : { url: entry.url }),
      ...details,
      ...(advice === undefined ? {} : { help: [advice, ...(details.help ?? [])] }),
    };
  }
}

function fill<Part extends Text | undefined>(part: Part | ((fields: never) => Part), fields: unknown): Part {
  // The signature of `create` has checked the fields against this very function.
  return typeof part === "function" ? part(fields as never) : part;
}
