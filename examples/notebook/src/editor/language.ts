import type { EditorDocument, Language, Name } from "@darn/editor";
import { isError, primaryLabel } from "@darn/errors";
import { language as mini, type Tree } from "@darn/mini-language";
import { Book } from "../cells/book.js";
import { Turtle } from "../cells/turtle.js";
import { type CellData, cellOf } from "./protocol.js";

const TURTLE: readonly Name[] = Object.entries(new Turtle().functions).map(([text, { parameters }]) => ({
  text,
  kind: "function",
  detail: `${text}(${parameters.join(", ")})`,
}));

/** mini as the editor of one cell needs it: with the turtle, and with the other cells as they now stand. */
export function cellLanguage(name: string, currentCells: () => readonly CellData[]): Language<Tree> {
  const cells = () => currentCells().map(cellOf);
  // mini's own hooks read an import as a file.
  const amongCells = (document: EditorDocument<Tree>): EditorDocument<Tree> =>
    Object.create(document, { read: { value: (path: string) => cells().find((cell) => cell.name === path)?.source } });
  return {
    ...mini,
    check: ({ source }) =>
      new Book(cells())
        .check({ name, source, range: { start: 0, end: source.text.length } })
        .diagnostics.filter(
          (diagnostic) => isError(diagnostic) || primaryLabel(diagnostic)?.span.source === source.name,
        ),
    async names(document, offset, label) {
      const names = (await mini.names?.(amongCells(document), offset, label)) ?? [];
      const takesCall = names.some(({ kind }) => kind === "function");
      return takesCall ? [...names, ...TURTLE.filter(({ text }) => !names.some((own) => own.text === text))] : names;
    },
    async hover(document, offset) {
      const usage = TURTLE.find(({ text }) => text === document.tokenAt(offset)?.text)?.detail;
      return (await mini.hover?.(amongCells(document), offset)) ?? (usage === undefined ? undefined : { code: usage });
    },
  };
}
