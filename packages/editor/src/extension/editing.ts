import { EditorState, type Extension } from "@codemirror/state";
import { inspect, type Parser, tokenize } from "@darn/combinators";

const LINE_COMMENTS: readonly string[] = ["//", "--", "#", ";", "%"];

/** Tells CodeMirror's own commands how to write a comment, and which brackets and quotes to close. */
export function editingData(parser: Parser<unknown>): Extension {
  const { groups, fences } = inspect(parser);
  const isComment = (text: string): boolean => {
    const [token] = tokenize(parser, text, { recovery: "none" });
    return token?.kind === "trivia" && token.text === text;
  };
  const line = LINE_COMMENTS.find((start) => isComment(`${start} a`));
  const block = fences.find(({ open, close }) => isComment(`${open} a ${close}`));
  const brackets = [...groups, ...fences].flatMap(({ open }) => (/^[([{"'`]$/.test(open) ? open : []));
  const data = [{ commentTokens: { line, block }, closeBrackets: { brackets: [...new Set(brackets)] } }];
  return EditorState.languageData.of(() => data);
}
