import { parse } from "@darn/mini-language";
import type { CellData } from "./protocol.js";

/** Which cells import which, in the cells as they now stand. */
export class Imports {
  readonly #cells: () => readonly CellData[];
  /** By a cell's index, the names that its code imported when it was last parsed. */
  readonly #parsed = new Map<number, { readonly code: string; readonly names: readonly string[] }>();

  constructor(cells: () => readonly CellData[]) {
    this.#cells = cells;
  }

  /** For each cell, the code on which its outputs depend: its own, and that of all it imports. */
  programs(): string[] {
    const cells = this.#cells();
    return this.#closures(cells).map((closure) => JSON.stringify(Array.from(closure, (index) => cells[index]?.code)));
  }

  /** The cells that import one, however indirectly, in the order of the page. */
  importersOf(index: number): number[] {
    return this.#closures(this.#cells()).flatMap((closure, other) =>
      other !== index && closure.has(index) ? other : [],
    );
  }

  #closures(cells: readonly CellData[]): Set<number>[] {
    const byName = new Map(cells.flatMap(({ name }, index) => (name === "" ? [] : [[name, index] as const])));
    const direct = cells.map(({ code }, index) => this.#namesIn(code, index).flatMap((name) => byName.get(name) ?? []));
    return cells.map((_, index) => {
      const closure = new Set([index]);
      for (const member of closure) for (const imported of direct[member] ?? []) closure.add(imported);
      return closure;
    });
  }

  #namesIn(code: string, index: number): readonly string[] {
    const last = this.#parsed.get(index);
    if (last?.code === code) return last.names;
    const items = code.includes("import") ? (parse(code).tree?.items ?? []) : [];
    const names = items.flatMap((item) =>
      item.kind === "import" && item.path.kind === "string" ? item.path.value.normalize() : [],
    );
    this.#parsed.set(index, { code, names });
    return names;
  }
}
