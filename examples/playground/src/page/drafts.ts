import type { Mode } from "../protocol.js";
import type { Sample } from "../samples/sample.js";
import type { Key, PageStore } from "./store.js";

/** The name of "Your text". Every other draft has the name of its sample. */
export const OWN = "";

/** The grammar is empty in a mode that has none. */
export interface Draft {
  readonly text: string;
  readonly grammar: string;
}

export const isSame = (a: Draft, b: Draft): boolean => a.text === b.text && a.grammar === b.grammar;

/** What a person has written in one mode: "Your text", and an edited copy of any sample. */
export class Drafts {
  readonly samples: readonly Sample[];
  readonly #store: PageStore;
  readonly #mode: Mode;

  constructor(store: PageStore, mode: Mode, samples: readonly Sample[]) {
    this.#store = store;
    this.#mode = mode;
    this.samples = samples;
  }

  /** The draft to open at a visit. */
  get latest(): string {
    const chosen = this.#store.readOneOf(`sample/${this.#mode}`, [
      ...this.samples.map(({ name }) => name),
      ...this.retired,
    ]);
    return chosen ?? (this.has(OWN) ? OWN : (this.#sampleInOwn() ?? this.samples[0]?.name ?? OWN));
  }

  set latest(name: string) {
    this.#store.write(`sample/${this.#mode}`, name);
  }

  /** The names of the edited samples that the page no longer has. */
  get retired(): string[] {
    const prefix = `edited/text/${this.#mode}/`;
    return this.#store
      .keys()
      .flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []))
      .filter((name) => !this.samples.some((sample) => sample.name === name));
  }

  /** Whether there is anything of the person's own under a name. */
  has(name: string): boolean {
    const isStored = this.#store.read(this.#keysOf(name)[0]) !== undefined;
    return isStored && (name !== OWN || this.#sampleInOwn() === undefined);
  }

  original(name: string): Draft {
    const { text = "", grammar = "" } = this.samples.find((sample) => sample.name === name) ?? {};
    return { text, grammar };
  }

  read(name: string): Draft {
    const [text, grammar] = this.#keysOf(name).map((key) => this.#store.read(key));
    const original = this.original(name);
    return { text: text ?? original.text, grammar: grammar ?? original.grammar };
  }

  /** Gives the name that the draft now has: while there is no "Your text", the first edit of a sample becomes that. */
  write(name: string, draft: Draft): { readonly name: string; readonly isKept: boolean } {
    const isOriginal = name !== OWN && isSame(draft, this.original(name));
    const target = isOriginal || this.has(name) || this.has(OWN) ? name : OWN;
    const values = isOriginal ? [] : [draft.text, draft.grammar];
    const kept = this.#keysOf(target).map((key, index) => this.#store.write(key, values[index]));
    return { name: target, isKept: kept.every(Boolean) };
  }

  #sampleInOwn(): string | undefined {
    const own = this.read(OWN);
    return this.samples.find(({ name }) => isSame(own, this.original(name)))?.name;
  }

  /** That of the text, and then that of the grammar. */
  #keysOf(name: string): [Key] | [Key, Key] {
    const mode = this.#mode;
    const [text, grammar]: [Key, Key] =
      name === OWN ? [`text/${mode}`, "grammar"] : [`edited/text/${mode}/${name}`, `edited/grammar/${mode}/${name}`];
    return mode === "grammar" ? [text, grammar] : [text];
  }
}
