import { Catalogue, type Diagnostic, didYouMean, type Span } from "@darn/errors";
import { explanations } from "@darn/mini-language";
import { grouped, MAX_DOCUMENT_LENGTH, MAX_NESTING, MAX_PRINTED_LENGTH, MAX_SHOWN_LENGTH } from "./limits.js";

const TRUST = "if you trust the document, `--trust` keeps it";

type Fields<Names extends string> = Readonly<Record<Names, string>>;

const ENTRIES = {
  "djot/warning": {
    severity: "warning",
    title: "a warning of djot's",
    message: ({ message }: Fields<"message">) => message,
  },
  "djot/unreadable": {
    severity: "error",
    title: "a text that djot fails on",
    message: ({ reason }: Fields<"reason">) => `djot cannot read this document: ${reason}`,
  },
  "djot/misread-fence": {
    severity: "warning",
    title: "a fence that djot misreads",
    message: ({ as }: Fields<"as">) => `djot reads this fence as ${as}`,
  },
  "djot/unknown-label": {
    severity: "warning",
    title: "a reference or a footnote that is not defined",
    message: ({ what, label }: Fields<"what" | "label">) => `${what} \`${label}\` not found`,
  },
  "djot/ignored": {
    severity: "warning",
    title: "text that djot leaves out",
    message: ({ what }: Fields<"what">) => `djot leaves out this ${what}`,
  },
  "djot/unused-footnote": {
    severity: "warning",
    title: "a footnote that nothing refers to",
    message: ({ label }: Fields<"label">) => `the footnote \`${label}\` is not shown, as the text never refers to it`,
  },
  "djot/duplicate-id": {
    severity: "warning",
    title: "an id that is used twice",
    message: ({ id }: Fields<"id">) => `the id \`${id}\` is taken`,
  },
  "djot/setting": {
    severity: "warning",
    title: "a setting with a wrong value",
    message: ({ name }: Fields<"name">) => `the setting \`${name}\` is ignored`,
  },
  "unsafe/raw": {
    severity: "warning",
    title: "raw content",
    message: ({ format }: Fields<"format">) => `raw ${format} is shown as code`,
    help: TRUST,
  },
  "unsafe/link": {
    severity: "warning",
    title: "a link that may run a script",
    message: "this link is shown as text, as it may run a script",
    help: TRUST,
  },
  "unsafe/attribute": {
    severity: "warning",
    title: "an attribute that may run a script or load a file",
    message: ({ name }: Fields<"name">) => `the attribute \`${name}\` is dropped`,
    help: TRUST,
  },
  "unsafe/image": { severity: "warning", message: "this image is left out" },
  "unsafe/djot": {
    severity: "error",
    message: "this document cannot be written as safe djot",
    help: "remove what the warnings point at, or give `--trust`",
  },
  "cell/unknown": {
    severity: "error",
    title: "an import of an unknown cell",
    message: ({ name }: Fields<"name">) => `unknown cell \`${name}\``,
  },
  "cell/duplicate": {
    severity: "error",
    title: "two cells of one name",
    message: ({ name }: Fields<"name">) => `two cells are named \`${name}\``,
  },
  "cell/unknown-class": {
    severity: "warning",
    title: "a misspelt class of a cell",
    message: ({ name }: Fields<"name">) => `the class \`${name}\` means nothing to a cell`,
  },
  "cell/unknown-language": {
    severity: "warning",
    title: "a misspelt language of a cell",
    message: ({ name }: Fields<"name">) => `this block is in the language \`${name}\`, so it does not run`,
  },
  "cell/did-not-fail": {
    severity: "error",
    message: "this cell is meant to fail, but it ran without an error",
    help: "remove `.fails`, or put the mistake back",
  },
  "limit/printed": {
    severity: "warning",
    message: `only the first ${grouped(MAX_PRINTED_LENGTH)} characters of this cell's output are shown`,
  },
  "limit/shown": { severity: "error", message: `the cells show more than ${grouped(MAX_SHOWN_LENGTH)} characters` },
  "limit/length": {
    severity: "error",
    message: `the document is longer than ${grouped(MAX_DOCUMENT_LENGTH)} characters`,
    help: "split it, and keep images in files of their own",
  },
  "limit/nesting": { severity: "error", message: `the document is nested more than ${MAX_NESTING} levels deep` },
  "limit/time": {
    severity: "error",
    title: "the time limit",
    message: ({ seconds }: { seconds: number }) => `the document took more than ${seconds} s`,
    help: "`--max-seconds` allows more",
  },
} as const;

/** The notebook's own diagnostics. */
export const catalogue: Catalogue<typeof ENTRIES> = new Catalogue(ENTRIES);

/** Those and mini's, for SARIF. */
export const allCodes = () => new Catalogue({ ...ENTRIES, ...Object.fromEntries(explanations) });

/** The fix for a misspelt name, if one of the `known` is near. `span` is the name alone. */
export function respelling(name: string, known: Iterable<string>, span: Span): Pick<Diagnostic, "fixes"> {
  const near = didYouMean(name, [...known]);
  if (near === undefined) return {};
  return {
    fixes: [{ message: `did you mean \`${near}\`?`, edits: [{ span, text: near }], applicability: "maybe" }],
  };
}
