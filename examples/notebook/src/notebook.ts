import { type Diagnostic, DiagnosticError, type Edit, primaryLabel, type Source } from "@darn/errors";
import { catalogue } from "./catalogue.js";
import { findCells } from "./cells/find.js";
import { type RanCell, type RunOptions, runAll } from "./cells/run-all.js";
import { AttributePlaces } from "./document/attributes.js";
import { misreadFences } from "./document/fences.js";
import { settleIds } from "./document/ids.js";
import type { EmbedImage } from "./document/images.js";
import { dropUnusedFootnotes, ignoredBlocks, restoreLostText } from "./document/lost-text.js";
import { type Outline, outlineOf } from "./document/outline.js";
import { type Document, readDocument } from "./document/read.js";
import { resolveReferences } from "./document/references.js";
import { sanitise } from "./document/sanitise.js";
import { type GivenSettings, type Settings, settingsOf } from "./document/settings.js";
import { replaceSymbols, type SymbolHook } from "./document/symbols.js";
import { MAX_DOCUMENT_LENGTH } from "./limits.js";

export interface NotebookOptions extends GivenSettings, Omit<RunOptions, "maxSteps"> {
  readonly embed: EmbedImage;
  /** Whether to keep raw content, and links and attributes of every kind. */
  readonly trust: boolean;
  readonly symbols: SymbolHook | undefined;
  /** Without it, the notebook has no cells. */
  readonly runsCells: boolean;
}

/** A document that is ready for any output: its tree is safe, and its cells have run. */
export interface Notebook {
  readonly document: Document;
  readonly places: AttributePlaces;
  readonly outline: Outline;
  readonly settings: Settings;
  readonly trust: boolean;
  readonly cells: readonly RanCell[];
  /** They replace in the text the symbols that have been replaced in the tree. */
  readonly edits: readonly Edit[];
  /** In the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Throws a `DiagnosticError` for a document that is too long or too deep to read at all. */
export function notebookOf(source: Source, options: NotebookOptions): Notebook {
  const { embed, trust, symbols, runsCells } = options;
  if (source.text.length > MAX_DOCUMENT_LENGTH) {
    throw new DiagnosticError(catalogue.create("limit/length", {}, { origins: [{ source: source.name ?? "" }] }));
  }
  const document = readDocument(source);
  const ignored = ignoredBlocks(document);
  restoreLostText(document);
  const places = new AttributePlaces(document);
  const found = findCells(document, places);
  // Two cells of one name have an error already.
  const twins = new Set(found.diagnostics.map(offsetOf));
  const idWarnings = settleIds(document, places).filter((warning) => !twins.has(offsetOf(warning)));
  const referenceWarnings = [...resolveReferences(document), ...dropUnusedFootnotes(document)];
  const edits = replaceSymbols(document, symbols);
  const unsafe = sanitise(document, places, embed, trust);
  const outline = outlineOf(document.tree);
  const { settings, diagnostics: settingWarnings } = settingsOf(outline, places, options);
  const run = runAll(source, runsCells ? found.cells : [], places, { ...options, maxSteps: settings.maxSteps });
  const fences = misreadFences(document);
  // djot finds both fences of a misread block unclosed if its code has a blank line. That is the same mistake.
  const diagnostics = [
    document.warnings.filter((warning) => !fences.offsets.has(offsetOf(warning))),
    fences.diagnostics,
    ignored,
    idWarnings,
    referenceWarnings,
    unsafe,
    settingWarnings,
    found.diagnostics,
    run.diagnostics,
  ]
    .flat()
    .sort((a, b) => offsetOf(a) - offsetOf(b));
  return { document, places, outline, settings, trust, cells: run.ran, edits, diagnostics };
}

function offsetOf(diagnostic: Diagnostic): number {
  return primaryLabel(diagnostic)?.span.start ?? 0;
}
