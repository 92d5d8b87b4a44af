import type { Source } from "@darn/errors";
import type { LspDocument } from "@darn/render";
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
} from "vscode-languageserver/node";
import { safeEdits } from "../core/diagnose.js";
import type { Findings } from "./checker.js";
import { rangeOf, spanOf } from "./positions.js";

export const ACTION_KINDS: string[] = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];

/** The fixes of the diagnostics at a range, each with its alternatives, and "fix all". */
export function actionsAt(
  source: Source,
  { diagnostics, files }: Findings,
  elsewhere: readonly LspDocument[],
  { textDocument: { uri }, range, context }: CodeActionParams,
): CodeAction[] {
  const all = [files.get(source.name as string) ?? [], elsewhere].flat().flatMap(({ codeActions }) => codeActions);
  const asked = spanOf(source, range);
  const touches = ({ diagnostics: [own] = [] }: CodeAction): boolean => {
    const span = own && spanOf(source, own.range);
    return span !== undefined && span.start <= asked.end && asked.start <= span.end;
  };
  // A missing token has no character to put the cursor on, so its line will do.
  const sharesLine = ({ diagnostics: [own] = [] }: CodeAction): boolean =>
    own !== undefined && own.range.start.line <= range.end.line && range.start.line <= own.range.end.line;
  const near = all.some(touches) ? all.filter(touches) : all.filter(sharesLine);
  const actions = [...new Map(near.map((action) => [JSON.stringify([action.title, action.edit]), action])).values()];

  const { edits, count } = safeEdits(source, diagnostics);
  const edit = { changes: { [uri]: edits.map(({ span, text }) => ({ range: rangeOf(source, span), newText: text })) } };
  const title = count === 1 ? "fix all: apply the one safe fix" : `fix all: apply the ${count} safe fixes`;
  const wants = (kind: string): boolean => context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  // Editors keep source actions out of the menu of quick fixes, so there it is a quick fix, where it does more than one.
  if (context?.only && wants(CodeActionKind.SourceFixAll)) {
    if (count > 0) actions.push({ title, kind: CodeActionKind.SourceFixAll, edit });
  } else if (count > 1 && actions.length > 0) actions.push({ title, kind: CodeActionKind.QuickFix, edit });
  return actions.filter(({ kind = "" }) => wants(kind));
}

export const APPLY_EDIT = "darn.applyEdit";

/** A client that takes no actions with edits in them gets commands, which ask it to make the edit. */
export function forClient(actions: CodeAction[], client: ClientCapabilities): (CodeAction | Command)[] {
  return takesCommands(client)
    ? actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }))
    : actions;
}

/** One that cannot be asked to make an edit has no use for a command either. */
export const takesCommands = ({ textDocument, workspace }: ClientCapabilities): boolean =>
  !textDocument?.codeAction?.codeActionLiteralSupport && workspace?.applyEdit === true;
