import type { CellData } from "./protocol.js";

/** The reader's version of one cell, which outlasts a reload. */
export interface KeptEdit {
  load(): string | undefined;
  /** Gives false if the browser does not let the page store it. */
  save(code: string): boolean;
}

/**
 * An edit is kept under the page's path and the author's code. So it stays with its cell when the author adds others,
 * and never lands on a cell that the author has rewritten.
 */
export function keptEdit(cells: readonly CellData[], index: number): KeptEdit {
  const original = cells[index]?.code;
  const twinsBefore = cells.slice(0, index).filter(({ code }) => code === original).length;
  const key = JSON.stringify(["darn-notebook", location.pathname, twinsBefore, original]);
  return {
    load() {
      try {
        return localStorage.getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    save(code) {
      try {
        if (code === original) localStorage.removeItem(key);
        else localStorage.setItem(key, code);
        return true;
      } catch {
        return false;
      }
    },
  };
}
