import type { Diagnostic, Source } from "@darn/errors";
import { type LspDocument, toLsp } from "@darn/render";
import type { PublishDiagnosticsParams } from "vscode-languageserver/node";
import { diagnose } from "../core/diagnose.js";
import type { OnFault } from "../core/faults.js";
import type { Language } from "../core/language.js";
import { nameOf } from "./files.js";
import type { Opened, Workspace } from "./workspace.js";

/** A check waits so long after a change, which is enough to read the changes that have arrived meanwhile. */
const SETTLE_MS = 2;

/** What a check of one document has found, in it and in the files that it reads. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /** By the name of each file. */
  readonly files: ReadonlyMap<string, LspDocument>;
}

/** Checks the documents that have changed, one at a time, and keeps the client's diagnostics true. */
export class Checker<Value> {
  readonly #language: Language<Value>;
  readonly #workspace: Workspace<Value>;
  readonly #publish: (params: PublishDiagnosticsParams) => void;
  readonly #onFault: OnFault;
  readonly #findings = new WeakMap<Opened<Value>, Promise<Findings>>();
  /** What is published, by the document whose check found it. */
  readonly #shown = new Map<string, Findings>();
  readonly #waiting = new Set<string>();
  /** The URI under which a file's diagnostics were published, since they must be cleared under the same. */
  readonly #uris = new Map<string, string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    language: Language<Value>,
    workspace: Workspace<Value>,
    publish: (params: PublishDiagnosticsParams) => void,
    onFault: OnFault,
  ) {
    this.#language = language;
    this.#workspace = workspace;
    this.#publish = publish;
    this.#onFault = onFault;
  }

  /** Takes note that a document is new, has changed or has closed. */
  schedule(name: string): void {
    if (this.#workspace.get(name)) this.#waiting.add(name);
    else {
      this.#waiting.delete(name);
      this.#show(name, undefined);
    }
    this.#wait();
  }

  stop(): void {
    this.#waiting.clear();
  }

  findingsOf(opened: Opened<Value>): Promise<Findings> {
    const findings = this.#findings.get(opened) ?? this.#check(opened);
    this.#findings.set(opened, findings);
    return findings;
  }

  /** What the checks of other documents have found in this one. */
  foundElsewhere(name: string): LspDocument[] {
    return [...this.#shown].flatMap(([owner, { files }]) =>
      owner === name || this.#waiting.has(owner) ? [] : (files.get(name) ?? []),
    );
  }

  #wait(): void {
    clearTimeout(this.#timer);
    if (this.#waiting.size > 0) this.#timer = setTimeout(() => void this.#next().catch(this.#onFault), SETTLE_MS);
  }

  async #next(): Promise<void> {
    const [name] = this.#waiting;
    const opened = name === undefined ? undefined : this.#workspace.get(name);
    if (!opened) return;
    this.#waiting.delete(opened.name);
    const checking = this.findingsOf(opened);
    this.#wait();
    const findings = await checking;
    if (this.#workspace.get(opened.name) === opened) this.#show(opened.name, findings);
  }

  async #check(opened: Opened<Value>): Promise<Findings> {
    const { document } = opened;
    const inProtocol = (diagnostics: readonly Diagnostic[]): Findings => {
      const spans = diagnostics.flatMap(({ labels = [] }) => labels.map(({ span }) => span));
      for (const name of new Set(spans.map(({ source }) => source))) if (name !== undefined) document.read(name);
      const sources = [document.source, ...opened.read.values()].filter(
        (source): source is Source => source !== undefined,
      );
      const { name } = this.#language;
      const uri = (file: string | undefined): string => this.#workspace.uriOf(file ?? opened.name);
      const files = toLsp(diagnostics, sources, { uri, ...(name !== undefined && { tool: { name } }) });
      return { diagnostics, files: new Map(files.map((file) => [nameOf(file.uri), file])) };
    };
    try {
      return inProtocol(await diagnose(this.#language, document, this.#onFault));
    } catch (thrown) {
      // What the hook gave is no list of diagnostics.
      const failing = { ...this.#language, check: () => Promise.reject(thrown) };
      return inProtocol(await diagnose(failing, document, this.#onFault));
    }
  }

  #show(owner: string, findings: Findings | undefined): void {
    const touched = new Set([
      owner,
      ...(this.#shown.get(owner)?.files.keys() ?? []),
      ...(findings?.files.keys() ?? []),
    ]);
    if (findings) this.#shown.set(owner, findings);
    else this.#shown.delete(owner);
    // A file that is about to be checked is published then, with no stale offsets meanwhile.
    for (const name of touched) if (!this.#waiting.has(name)) this.#send(name);
  }

  #send(name: string): void {
    const own = this.#shown.get(name)?.files.get(name) ?? [];
    const all = [own, this.foundElsewhere(name)].flat().flatMap(({ diagnostics }) => diagnostics);
    const distinct = new Map(all.map((item) => [JSON.stringify([item.range, item.code, item.message]), item]));
    const uri = this.#workspace.get(name)?.uri ?? this.#uris.get(name) ?? this.#workspace.uriOf(name);
    const earlier = this.#uris.get(name) ?? uri;
    if (earlier !== uri) this.#publish({ uri: earlier, diagnostics: [] });
    const version = this.#workspace.get(name)?.version;
    if (distinct.size > 0 || version !== undefined) this.#uris.set(name, uri);
    else this.#uris.delete(name);
    this.#publish({ uri, ...(version !== undefined && { version }), diagnostics: [...distinct.values()] });
  }
}
