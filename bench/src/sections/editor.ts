import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { Source } from "@darn/errors";
import { check } from "@darn/mini-language";
import { createMessageConnection, type MessageConnection } from "vscode-jsonrpc/node";
import { typing } from "../editor/typing.js";
import { megabytes, milliseconds, table, times } from "../harness/table.js";
import { functions } from "../language/mini-programs.js";

const PROGRAM = functions(500);
/** The heap grows with the code that the engine compiles, for about so many keys. */
const WARM_UP_KEYS = 1000;
const MEASURED_KEYS = 1000;
/** The valid file is checked after every so many keys, so that both times meet the same load of the machine. */
const KEYS_PER_CHECK = 5;

const URI = "untitled:typed.mini";

interface Published {
  readonly diagnostics: readonly { readonly severity: number }[];
}

class Editor {
  readonly #server: ChildProcess;
  readonly #connection: MessageConnection;
  #onPublished: (published: Published) => void = () => {};
  #version = 0;

  constructor() {
    this.#server = fork(new URL("../editor/server.js", import.meta.url), { silent: true, execArgv: ["--expose-gc"] });
    this.#connection = createMessageConnection(this.#server.stdout as Readable, this.#server.stdin as Writable);
    this.#connection.onNotification("textDocument/publishDiagnostics", (published) => this.#onPublished(published));
    this.#connection.listen();
  }

  async open(text: string): Promise<void> {
    await this.#connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    await this.#tell("didOpen", { textDocument: { uri: URI, languageId: "mini", version: 0, text } });
  }

  type(line: number, character: number, text: string): Promise<Published> {
    const range = { start: { line, character }, end: { line, character } };
    return this.#tell("didChange", {
      textDocument: { uri: URI, version: ++this.#version },
      contentChanges: [{ range, text }],
    });
  }

  async heldBytes(): Promise<number> {
    this.#server.send("measure");
    return (await once(this.#server, "message"))[0];
  }

  close(): void {
    this.#connection.dispose();
    this.#server.kill();
  }

  #tell(method: string, params: object): Promise<Published> {
    return new Promise((resolve) => {
      this.#onPublished = resolve;
      void this.#connection.sendNotification(`textDocument/${method}`, params);
    });
  }
}

const percentile = (all: readonly number[], share: number): number =>
  all.toSorted((a, b) => a - b)[Math.ceil(share * all.length) - 1] as number;

export async function typingInEditor(): Promise<string> {
  const editor = new Editor();
  await editor.open(PROGRAM);
  const [waits, checks, held]: [number[], number[], number[]] = [[], [], []];
  let [count, broken] = [-WARM_UP_KEYS, 0];
  for (const { offset, key, text } of typing(PROGRAM, WARM_UP_KEYS + MEASURED_KEYS)) {
    if (count === 0 || count === MEASURED_KEYS / 2) held.push(await editor.heldBytes());
    const { line, column } = new Source(text).position(offset);
    const pressed = performance.now();
    const { diagnostics } = await editor.type(line - 1, column - 1, key);
    const shown = performance.now();
    if (count % KEYS_PER_CHECK === 0 && !check(PROGRAM).program) throw new Error("The program is not valid.");
    if (count++ < 0) continue;
    if (count % KEYS_PER_CHECK === 1) checks.push(performance.now() - shown);
    waits.push(shown - pressed);
    if (diagnostics.some(({ severity }) => severity === 1)) broken++;
  }
  held.push(await editor.heldBytes());
  editor.close();
  const valid = percentile(checks, 0.5);
  const row = (name: string, ms: number): string[] => [name, milliseconds(ms), times(ms / valid)];
  const rows = [
    row("`check` of the valid file, median", valid),
    row("The same, 95th percentile", percentile(checks, 0.95)),
    row("From a key to its diagnostics, median", percentile(waits, 0.5)),
    row("The same, 95th percentile", percentile(waits, 0.95)),
    row("The same, worst", percentile(waits, 1)),
  ];
  const memory = `The server's heap, before, halfway and after: ${held.map(megabytes).join(", ")}.`;
  return `${table(["5,000 lines of mini", "Time", "Ratio"], rows)}\n\nOf the ${waits.length.toLocaleString("en")} texts, ${broken} had an error. ${memory}`;
}
