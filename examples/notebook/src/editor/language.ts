import type { CompletionSource } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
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
  const cells = () => currentCells().map((data) => cellOf(data));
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

/** Offers the names of the other cells in the string of an import, where the grammar sees only a string. */
export function cellNames(own: string, cells: readonly CellData[]): Extension {
  const labels = cells.flatMap(({ name }) => (name === "" || name === own ? [] : JSON.stringify(name).slice(1, -1)));
  const autocomplete: CompletionSource = (context) => {
    const written = context.matchBefore(/(?<=\bimport\s*")[^"]*/);
    if (!written) return null;
    const { state, pos } = context;
    const rest = /^[^"]*(?=")/.exec(state.sliceDoc(pos, state.doc.lineAt(pos).to))?.[0];
    const options = labels.map((label) => ({
      label,
      type: "namespace",
      apply: rest === undefined ? `${label}";` : label,
    }));
    return { from: written.from, to: pos + (rest?.length ?? 0), options };
  };
  const data = [{ autocomplete }];
  return EditorState.languageData.of(() => data);
}
