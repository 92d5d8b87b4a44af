import { setImmediate as nextTurn } from "node:timers/promises";
import * as lsp from "vscode-languageserver/node";
import { coloursOf } from "../core/colours.js";
import { guarded, type OnFault } from "../core/faults.js";
import { foldsOf } from "../core/folds.js";
import type { Eventually, Language } from "../core/language.js";
import { outlineOf } from "../core/outline.js";
import { selectionsAt } from "../core/selections.js";
import { hoverAt } from "../core/service.js";
import { suggestionsAt } from "../core/suggestions.js";
import { ACTION_KINDS, APPLY_EDIT, actionsAt, forClient, takesCommands } from "./actions.js";
import { completionList, foldingRanges, hoverOf, selectionRange, symbolsOf } from "./answers.js";
import type { Checker } from "./checker.js";
import { nameOf } from "./files.js";
import { offsetAt, rangeOf, spanOf } from "./positions.js";
import { LEGEND, semanticTokens } from "./semantic-tokens.js";
import type { Opened, Workspace } from "./workspace.js";

/** All that the handlers of one connection share. */
export interface Server<Value> {
  readonly connection: lsp.Connection;
  readonly language: Language<Value>;
  readonly workspace: Workspace<Value>;
  readonly checker: Checker<Value>;
  readonly onFault: OnFault;
  phase: "starting" | "running" | "shut down";
  client: lsp.ClientCapabilities;
}

export function capabilitiesOf(
  { hover, definition }: Pick<Language, "hover" | "definition">,
  client: lsp.ClientCapabilities,
): lsp.ServerCapabilities {
  return {
    positionEncoding: lsp.PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: { codeActionKinds: ACTION_KINDS },
    ...(takesCommands(client) && { executeCommandProvider: { commands: [APPLY_EDIT] } }),
    completionProvider: {},
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    documentSymbolProvider: true,
    hoverProvider: hover !== undefined,
    definitionProvider: definition !== undefined,
  };
}

export function answerRequests<Value>(server: Server<Value>): void {
  const { connection, language, workspace, checker, onFault } = server;
  const client = (): lsp.TextDocumentClientCapabilities => server.client.textDocument ?? {};
  const tokens = ({ document }: Opened<Value>, { range }: { range?: lsp.Range }): lsp.SemanticTokens => {
    const wanted = range ? spanOf(document.source, range) : document.tree.span;
    return semanticTokens(document.source, coloursOf(language, document, document.tree, onFault), wanted);
  };
  connection.languages.semanticTokens.on(
    about<Value, lsp.SemanticTokensParams & { range?: undefined }, lsp.SemanticTokens>(server, tokens),
  );
  connection.languages.semanticTokens.onRange(
    about<Value, lsp.SemanticTokensRangeParams, lsp.SemanticTokens>(server, tokens),
  );
  connection.onCodeAction(
    about(server, async (opened, params) => {
      const actions = actionsAt(
        opened.document.source,
        await checker.findingsOf(opened),
        checker.foundElsewhere(opened.name),
        params,
      );
      return forClient(actions, server.client);
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command !== APPLY_EDIT || !lsp.WorkspaceEdit.is(edit))
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, "no such command");
    await connection.workspace.applyEdit({ edit });
    return null;
  });
  connection.onCompletion(
    about(server, async ({ document }, { position }) => {
      const suggestions = await suggestionsAt(language, document, offsetAt(document.source, position), onFault);
      return completionList(document.source, suggestions, client());
    }),
  );
  connection.onHover(
    about(server, async ({ document }, { position }) => {
      const hover = await hoverAt(language, document, offsetAt(document.source, position));
      return hover && hoverOf(document.source, hover, client(), language.name);
    }),
  );
  connection.onDefinition(
    about(server, async ({ name, document }, { position }) => {
      const span = await language.definition?.(document, offsetAt(document.source, position));
      const source = span && document.read(span.source ?? name);
      return source && { uri: workspace.uriOf(source.name as string), range: rangeOf(source, span) };
    }),
  );
  connection.onFoldingRanges(
    about(server, async ({ document }) =>
      foldingRanges(document.source, await foldsOf(language, document, document.tree, onFault), client()),
    ),
  );
  connection.onSelectionRanges(
    about(server, ({ document: { source, tree } }, { positions }) =>
      positions.map((position) => {
        const offset = offsetAt(source, position);
        return selectionRange(source, offset, selectionsAt(tree, offset));
      }),
    ),
  );
  connection.onDocumentSymbol(
    about(server, ({ uri, document }) => {
      const items = outlineOf(language, document, document.tree);
      return symbolsOf(document.source, uri, items, client());
    }),
  );
}

/** A handler for a request about a document. If that is not open, or a callback throws, the answer is `null`. */
function about<Value, Params extends { textDocument: lsp.TextDocumentIdentifier }, Answer>(
  server: Server<Value>,
  answer: (opened: Opened<Value>, params: Params) => Eventually<Answer | undefined>,
): (params: Params, token: lsp.CancellationToken) => Promise<Answer | null> {
  return async (params, token) => {
    if (server.phase === "starting")
      throw new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, "send `initialize` first");
    if (server.phase === "shut down")
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "the server is shut down");
    const uri = params?.textDocument?.uri;
    if (typeof uri !== "string")
      throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, "the request names no document");
    // Positions are those of the text as it is now. A cancellation that is on its way gets a turn to arrive.
    const opened = server.workspace.get(nameOf(uri));
    await nextTurn();
    if (token.isCancellationRequested) throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, "cancelled");
    return (opened && (await guarded(() => answer(opened, params), server.onFault))) ?? null;
  };
}
