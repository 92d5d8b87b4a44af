import { Console } from "node:console";
import { basename, extname, isAbsolute } from "node:path";
import { inspect } from "node:util";
import * as lsp from "vscode-languageserver/node";
import type { Language } from "../core/language.js";
import { Checker } from "./checker.js";
import { nameOf } from "./files.js";
import { answerRequests, capabilitiesOf, type Server } from "./requests.js";
import { Workspace } from "./workspace.js";

/**
 * Runs a language server on standard input and output, until the client ends it. `console` then writes to standard
 * error, since anything else on standard output would break the protocol.
 *
 * @example serve({ parser: grammar });
 */
export function serve<Value>(language: Language<Value>): void {
  if (typeof language?.parser?.parse !== "function")
    throw new TypeError("serve() takes a language, as in serve({ parser }).");
  Object.assign(console, new Console(process.stderr));
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const onFault = (thrown: unknown): void => connection.console.error(inspect(thrown));
  // A hook may leave a promise behind that fails later.
  process.on("unhandledRejection", onFault);
  const workspace = new Workspace(language);
  const checker = new Checker(
    language,
    workspace,
    (params) => void connection.sendDiagnostics(params).catch(() => {}),
    onFault,
  );
  workspace.onChange = (name) => checker.schedule(name);
  const server: Server<Value> = { connection, language, workspace, checker, onFault, phase: "starting", client: {} };

  connection.onInitialize(({ capabilities }) => {
    server.client = capabilities ?? {};
    server.phase = "running";
    return { capabilities: capabilitiesOf(language, server.client), serverInfo: { name: language.name ?? "darn" } };
  });
  connection.onShutdown(() => {
    server.phase = "shut down";
    checker.stop();
  });
  followDocuments(server);
  watchFiles(server);
  answerRequests(server);
  connection.listen();
}

function followDocuments<Value>(server: Server<Value>): void {
  const { connection, workspace } = server;
  const whileRunning =
    <Params>(handle: (params: Params) => void) =>
    (params: Params): void => {
      if (server.phase === "running") handle(params);
    };
  connection.onDidOpenTextDocument(
    whileRunning(({ textDocument: { uri, version, text } }) => workspace.open(uri, version, text)),
  );
  connection.onDidChangeTextDocument(
    whileRunning(({ textDocument: { uri, version }, contentChanges }) =>
      workspace.change(uri, version, contentChanges),
    ),
  );
  connection.onDidCloseTextDocument(whileRunning(({ textDocument }) => workspace.close(textDocument.uri)));
  connection.onDidSaveTextDocument(whileRunning(({ textDocument }) => workspace.reread(nameOf(textDocument.uri))));
  connection.onDidChangeWatchedFiles(
    whileRunning(({ changes }) => {
      for (const { uri } of changes) workspace.touch(nameOf(uri));
    }),
  );
}

/** Asks the client to tell of changes to each kind of file that a document reads. */
function watchFiles<Value>(server: Server<Value>): void {
  const watched = new Set<string>();
  server.workspace.onRead = (name) => {
    const ending = /^\.\w+$/.test(extname(name)) ? `*${extname(name)}` : basename(name).replace(/[^\w.-]/g, "?");
    if (
      !isAbsolute(name) ||
      watched.has(ending) ||
      !server.client.workspace?.didChangeWatchedFiles?.dynamicRegistration
    )
      return;
    watched.add(ending);
    const watchers = [{ globPattern: `**/${ending}` }];
    server.connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers }).catch(server.onFault);
  };
}
