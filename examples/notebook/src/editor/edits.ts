import { Store } from "@darn/drafts";

/** What a cell is known by, when the author has built the page again. */
export interface Identity {
  /** The author's. */
  readonly code: string;
  readonly name: string;
  /** The start of the prose before it. */
  readonly lead: string;
  /** Twins are cells with the same code. The first release stored only the code and `twinsBefore`. */
  readonly twinsBefore: number;
  readonly twinCount: number | undefined;
}

/** The reader's version of a cell. */
export interface KeptEdit {
  readonly key: string;
  /** The cell as it was when the reader edited it. */
  readonly of: Identity;
  readonly text: string;
}

export interface CellFacts extends Pick<Identity, "code" | "name" | "lead"> {
  readonly isEditable: boolean;
}

/** The first release read code without the blanks at the ends of its lines. */
const trimmed = (code: string): string => code.replace(/(?<![ \t])[ \t]+$/gm, "");

const isTwin = (a: { code: string }, b: { code: string }): boolean =>
  a.code === b.code || trimmed(a.code) === trimmed(b.code);

/** The ways in which an edit finds its cell, the surest first. One that fits several cells does not count. */
const LIKENESSES: readonly ((was: Identity, now: Identity) => boolean)[] = [
  (was, now) => was.name !== "" && was.name === now.name,
  (was, now) => was.lead !== "" && was.lead === now.lead && isTwin(was, now) && (was.name === "" || now.name === ""),
  (was, now) =>
    was.twinsBefore === now.twinsBefore && (was.twinCount ?? now.twinCount) === now.twinCount && isTwin(was, now),
];

/** The reader's edits of the page at one path. One that finds no cell is a *stray*, and is kept all the same. */
export class Edits {
  readonly #store: Store;
  /** Absent for a cell that cannot be edited. */
  readonly #cells: readonly (Identity | undefined)[];
  #byCell = new Map<number, KeptEdit>();
  #strays: KeptEdit[] = [];

  constructor(path: string, cells: readonly CellFacts[]) {
    // A whole key is the JSON of ["darn-notebook", path, twinsBefore, code, name, lead, twinCount].
    this.#store = new Store(`${JSON.stringify(["darn-notebook", path]).slice(0, -1)},`);
    const codes = cells.map(({ code }) => trimmed(code));
    this.#cells = cells.map(({ code, name, lead, isEditable }, index) => {
      const twins = codes.flatMap((other, position) => (other === codes[index] ? position : []));
      return isEditable ? { code, name, lead, twinsBefore: twins.indexOf(index), twinCount: twins.length } : undefined;
    });
    this.#match();
    this.#updateKeys();
  }

  get strays(): readonly KeptEdit[] {
    return this.#strays;
  }

  textOf(index: number): string | undefined {
    return this.#byCell.get(index)?.text;
  }

  /** Whether the author has changed the cell's code since the reader edited it. */
  isOvertaken(index: number): boolean {
    const [edit, cell] = [this.#byCell.get(index), this.#cells[index]];
    return edit !== undefined && cell !== undefined && edit.text !== cell.code && !isTwin(edit.of, cell);
  }

  /** Tells whether the text will outlast a reload. */
  save(index: number, text: string): boolean {
    const [previous, cell] = [this.#byCell.get(index), this.#cells[index]];
    if (!cell) return false;
    const key = keyOf(cell);
    const isKept = this.#store.write(key, text === cell.code ? undefined : text);
    if (isKept && previous && previous.key !== key) this.#store.write(previous.key, undefined);
    if (text === cell.code) this.#byCell.delete(index);
    else this.#byCell.set(index, { key, of: cell, text });
    return isKept;
  }

  discard(stray: KeptEdit): void {
    this.#store.write(stray.key, undefined);
    this.#strays = this.#strays.filter((other) => other !== stray);
  }

  /** Calls `listener` whenever another tab may have saved. */
  watch(listener: () => void): void {
    this.#store.watch(() => {
      this.#match();
      listener();
    });
  }

  #match(): void {
    this.#byCell = new Map();
    this.#strays = this.#store.keys().flatMap((key) => {
      const [of, text] = [identityIn(key), this.#store.read(key)];
      return of && text !== undefined ? { key, of, text } : [];
    });
    for (const isLike of [(was: Identity, now: Identity) => keyOf(was) === keyOf(now), ...LIKENESSES]) {
      this.#strays = this.#strays.filter((edit) => {
        const [index, ...others] = this.#cells.flatMap((cell, at) => (cell && isLike(edit.of, cell) ? at : []));
        const hasFound = index !== undefined && others.length === 0 && !this.#byCell.has(index);
        if (hasFound) this.#byCell.set(index, edit);
        return !hasFound;
      });
    }
  }

  /** Stores each edit under what its cell is known by now, so that it follows the cell through the next build too. */
  #updateKeys(): void {
    for (const [index, edit] of this.#byCell) {
      const of = { ...(this.#cells[index] ?? edit.of), code: edit.of.code };
      const key = keyOf(of);
      if (this.#store.read(key) !== undefined) continue;
      const isMoved = this.#store.write(key, edit.text);
      this.#store.write(isMoved ? edit.key : key, undefined);
      if (isMoved) this.#byCell.set(index, { ...edit, key, of });
    }
  }
}

function keyOf({ twinsBefore, code, name, lead, twinCount }: Identity): string {
  return JSON.stringify([twinsBefore, code, name, lead, twinCount]).slice(1);
}

function identityIn(key: string): Identity | undefined {
  try {
    const [twinsBefore, code, name = "", lead = "", twinCount] = JSON.parse(`[${key}`);
    return typeof code === "string" ? { twinsBefore, code, name, lead, twinCount } : undefined;
  } catch {
    return undefined;
  }
}
