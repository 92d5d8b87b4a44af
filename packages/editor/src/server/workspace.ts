import { Source } from "@darn/errors";
import type { TextDocumentContentChangeEvent } from "vscode-languageserver/node";
import { documentOf } from "../core/document.js";
import type { EditorDocument, Language } from "../core/language.js";
import { nameOf, readFile, resolveName, uriOf } from "./files.js";
import { spanOf } from "./positions.js";

/** A document that the client has open, as it is now. */
export interface Opened<Value = unknown> {
  readonly name: string;
  /** As the client spells it. */
  readonly uri: string;
  readonly version: number;
  readonly document: EditorDocument<Value>;
  /** The other files that it has asked for so far, by name. */
  readonly read: ReadonlyMap<string, Source | undefined>;
}

/** The open documents. Each that changes, or whose files do, is replaced by a new one. */
export class Workspace<Value> {
  readonly #language: Language<Value>;
  readonly #opened = new Map<string, Opened<Value>>();
  /** Is told the name of each document that is replaced or closed. */
  onChange: (name: string) => void = () => {};
  /** Is told the name of each file that is looked for on the disk. */
  onRead: (name: string) => void = () => {};

  constructor(language: Language<Value>) {
    this.#language = language;
  }

  get(name: string): Opened<Value> | undefined {
    return this.#opened.get(name);
  }

  uriOf(name: string): string {
    return this.#opened.get(name)?.uri ?? uriOf(name);
  }

  open(uri: string, version: number, text: string): void {
    const name = nameOf(uri);
    this.#put(new Source(text, { name }), uri, version);
    this.touch(name);
  }

  change(uri: string, version: number, changes: readonly TextDocumentContentChangeEvent[]): void {
    const before = this.#opened.get(nameOf(uri));
    if (!before) return;
    let { source } = before.document;
    for (const change of changes) {
      const { start, end } =
        "range" in change && change.range ? spanOf(source, change.range) : { start: 0, end: Infinity };
      source = source.withText(source.text.slice(0, start) + change.text + source.text.slice(end));
    }
    this.#put(source, before.uri, version);
    this.touch(before.name);
  }

  close(uri: string): void {
    const name = nameOf(uri);
    if (!this.#opened.delete(name)) return;
    this.onChange(name);
    this.touch(name);
  }

  /** Renews a document that has read files, which may have changed without a word from the client. */
  reread(name: string): void {
    const opened = this.#opened.get(name);
    if (opened && opened.read.size > 0) this.#put(opened.document.source, opened.uri, opened.version);
  }

  /** Renews the documents that have read a file. */
  touch(changed: string): void {
    for (const { name, uri, version, document, read } of [...this.#opened.values()]) {
      if (name !== changed && read.has(changed)) this.#put(document.source, uri, version);
    }
  }

  #put(source: Source, uri: string, version: number): void {
    const name = source.name as string;
    const read = new Map<string, Source | undefined>();
    const document = documentOf(this.#language, source, (path) => {
      const wanted = resolveName(name, path);
      if (wanted === name) return source;
      if (!read.has(wanted)) read.set(wanted, this.#read(wanted));
      return read.get(wanted);
    });
    this.#opened.set(name, { name, uri, version, document, read });
    this.onChange(name);
  }

  #read(name: string): Source | undefined {
    this.onRead(name);
    return this.#opened.get(name)?.document.source ?? readFile(name);
  }
}
