import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

export const MODERN = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

const lineStarts = (text) => [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];

export const offsetOf = (text, { line, character }) => lineStarts(text)[line] + character;

export function positionOf(text, offset) {
  const line = lineStarts(text).findLastIndex((start) => start <= offset);
  return { line, character: offset - lineStarts(text)[line] };
}

export const textIn = (text, { start, end }) => text.slice(offsetOf(text, start), offsetOf(text, end));

/** An editor, as far as a server can tell. It has a folder of its own, with a space and an emoji in its name. */
export class Client {
  logs = [];
  registrations = [];
  /** Every list of diagnostics that was published, in order. */
  published = [];
  stderr = "";
  #texts = new Map();
  #versions = new Map();

  constructor(...args) {
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), "darn 🧦 ")));
    this.process = spawn(process.execPath, args, { cwd: ROOT });
    this.process.stderr.on("data", (chunk) => {
      this.stderr += chunk;
    });
    this.exited = once(this.process, "exit");
    this.rpc = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.rpc.onNotification("textDocument/publishDiagnostics", (params) => this.published.push(params));
    this.rpc.onNotification("window/logMessage", ({ message }) => this.logs.push(message));
    this.rpc.onRequest(
      "client/registerCapability",
      ({ registrations }) => void this.registrations.push(...registrations),
    );
    this.rpc.listen();
    onTestFinished(() => {
      this.rpc.dispose();
      this.process.kill();
      rmSync(this.folder, { recursive: true });
    });
  }

  async start(capabilities = MODERN) {
    ({ capabilities: this.offers } = await this.rpc.sendRequest("initialize", {
      processId: null,
      rootUri: null,
      capabilities,
    }));
    await this.rpc.sendNotification("initialized", {});
    return this;
  }

  uri = (file) => (file.includes(":") ? file : pathToFileURL(join(this.folder, file)).href);

  text = (file) => this.#texts.get(file);

  write(file, content) {
    writeFileSync(join(this.folder, file), content);
  }

  /** Opens a text, and gives where its `‸` was. */
  open(file, marked) {
    const text = marked.replace("‸", "");
    this.#texts.set(file, text);
    this.#versions.set(file, 1);
    this.notify("didOpen", { textDocument: { uri: this.uri(file), languageId: "test", version: 1, text } });
    return positionOf(text, Math.max(0, marked.indexOf("‸")));
  }

  /** Makes edits whose ranges are all of the text before them, as those of a fix are. */
  edit(file, edits) {
    const contentChanges = edits.toReversed().map(({ range, newText }) => ({ range, text: newText }));
    for (const { range, text } of contentChanges) {
      const before = this.text(file);
      this.#texts.set(
        file,
        before.slice(0, offsetOf(before, range.start)) + text + before.slice(offsetOf(before, range.end)),
      );
    }
    this.#versions.set(file, this.#versions.get(file) + 1);
    this.notify("didChange", {
      textDocument: { uri: this.uri(file), version: this.#versions.get(file) },
      contentChanges,
    });
  }

  replace(file, old, newText) {
    const start = this.text(file).lastIndexOf(old);
    const [from, to] = [start, start + old.length].map((offset) => positionOf(this.text(file), offset));
    this.edit(file, [{ range: { start: from, end: to }, newText }]);
  }

  close(file) {
    this.#versions.delete(file);
    this.notify("didClose", { textDocument: { uri: this.uri(file) } });
  }

  notify(method, params) {
    void this.rpc.sendNotification(method.includes("/") ? method : `textDocument/${method}`, params);
  }

  ask(method, file, params = {}, ...token) {
    return this.rpc.sendRequest(
      `textDocument/${method}`,
      { textDocument: { uri: this.uri(file) }, ...params },
      ...token,
    );
  }

  /** Waits until the latest diagnostics of a file are those of its version, and so many. */
  async diagnostics(file, count) {
    for (;;) {
      const latest = this.published.findLast(({ uri }) => uri === this.uri(file));
      if (latest && latest.version === this.#versions.get(file) && latest.diagnostics.length === count)
        return latest.diagnostics;
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  async actions(file, range, only?) {
    return await this.ask("codeAction", file, { range, context: { diagnostics: [], ...(only && { only }) } });
  }

  apply(file, { edit }) {
    this.edit(file, edit.changes[this.uri(file)]);
  }

  async labels(file, marked) {
    const { items } = await this.ask("completion", file, { position: this.open(file, marked) });
    return items.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(({ label }) => label);
  }
}
