import type { Severity } from "@darn/errors";
import type * as Lsp from "vscode-languageserver-types";
import { type Diagnostics, type Entry, listOf, resolve } from "../resolve/entries.js";
import { locator, type Place, type Sources, UNNAMED } from "../resolve/files.js";
import { settingsOf } from "../resolve/settings.js";
import { safeLink } from "../text/safe.js";
import { uriOf, utf16Position } from "./addresses.js";
import { type Digest, digestOf, type SoundFix } from "./digest.js";

/** How sources and positions map to those of the client. */
export interface LspOptions {
  /** The URI of a source's document. By default a name that is a URI stays one, and an absolute path becomes one. */
  readonly uri?: (name: string | undefined) => string;
  /** The name of your tool, which an editor shows as each diagnostic's `source`. */
  readonly tool?: { readonly name: string };
}

/** What a language server has to say about one document. */
export interface LspDocument {
  readonly uri: string;
  readonly diagnostics: Lsp.Diagnostic[];
  /** Quick fixes. Each names the diagnostic that it mends. */
  readonly codeActions: Lsp.CodeAction[];
}

const SEVERITIES: Readonly<Record<Severity, Lsp.DiagnosticSeverity>> = {
  bug: 1,
  error: 1,
  warning: 2,
  note: 3,
  help: 4,
};

type UriAt = (place: Place) => string;

/**
 * Diagnostics and quick fixes for the Language Server Protocol, by document, with positions in UTF-16.
 * The first source always comes first, even with nothing to report, and takes the diagnostics that have no place.
 *
 * @example for (const { uri, diagnostics } of toLsp(found, source)) connection.sendDiagnostics({ uri, diagnostics });
 */
export function toLsp(diagnostics: Diagnostics, sources: Sources, options: LspOptions = {}): LspDocument[] {
  const locate = locator(sources);
  const settings = settingsOf({});
  const uriAt: UriAt = ({ file }) => (options.uri ?? defaultUri)(file.name);
  const documents = new Map<string, LspDocument>();
  const documentAt = (place: Place): LspDocument => {
    const uri = uriAt(place);
    const document = documents.get(uri) ?? { uri, diagnostics: [], codeActions: [] };
    documents.set(uri, document);
    return document;
  };
  const top = locate({ start: 0, end: 0 });
  if (top.file.source) documentAt(top);
  for (const entry of listOf(diagnostics).map((diagnostic) => resolve(diagnostic, locate))) {
    const place = entry.place ?? top;
    const digest = digestOf(entry, settings);
    const diagnostic = {
      ...diagnosticOf(entry, place, digest, uriAt),
      ...(options.tool && { source: options.tool.name }),
    };
    const document = documentAt(place);
    document.diagnostics.push(diagnostic);
    for (const action of toldApart(digest.fixes.map((fix) => actionOf(fix, diagnostic, uriAt))))
      document.codeActions.push(action);
  }
  return [...documents.values()];
}

/** A menu shows only titles, so fixes that do the same in different places also say where. */
function toldApart(actions: readonly Lsp.CodeAction[]): Lsp.CodeAction[] {
  return actions.map((action) => {
    const start = Object.values(action.edit?.changes ?? {})[0]?.[0]?.range.start;
    const isRepeated = actions.some((other) => other !== action && other.title === action.title);
    return start && isRepeated
      ? { ...action, title: `${action.title} (${start.line + 1}:${start.character + 1})` }
      : action;
  });
}

function defaultUri(name = UNNAMED): string {
  return /^[a-z][a-z\d+.-]+:/i.test(name) ? name : uriOf(name);
}

function diagnosticOf({ diagnostic }: Entry, place: Place, digest: Digest, uriAt: UriAt): Lsp.Diagnostic {
  const { severity, code, url } = diagnostic;
  const href = safeLink(url);
  const relatedInformation = digest.asides.map((aside) => ({
    location: { uri: uriAt(aside.place), range: rangeOf(aside.place) },
    message: aside.text || "related place",
  }));
  return {
    range: rangeOf(place),
    severity: SEVERITIES[severity],
    message: [digest.message, digest.message.includes(digest.leadText) ? "" : digest.leadText, ...digest.details]
      .filter(Boolean)
      .join("\n"),
    ...(code && { code }),
    ...(code && href && { codeDescription: { href } }),
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

function actionOf({ title, safe, files }: SoundFix, diagnostic: Lsp.Diagnostic, uriAt: UriAt): Lsp.CodeAction {
  const changes = files.map(({ place, edits }): [string, Lsp.TextEdit[]] => [
    uriAt(place),
    edits.map((edit) => ({ range: rangeOf(edit), newText: edit.edit.text })),
  ]);
  const edit = { changes: Object.fromEntries(changes) };
  return { title, kind: "quickfix", diagnostics: [diagnostic], isPreferred: safe, edit };
}

function rangeOf({ file: { source }, start, end, given }: Place): Lsp.Range {
  const positionOf = (offset: number): Lsp.Position => {
    const { line, units } = source
      ? utf16Position(source, offset)
      : { line: given?.line ?? 1, units: (given?.column ?? 1) - 1 };
    return { line: line - 1, character: units };
  };
  return { start: positionOf(start), end: positionOf(end) };
}
