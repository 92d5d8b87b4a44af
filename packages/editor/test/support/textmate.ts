import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { syntaxTree, tokenize } from "@darn/combinators";
import { toTextMate } from "@darn/combinators/generate";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { nodesIn } from "../../../combinators/test/support/trees.js";

const wasm = readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm"));
const onigLib = oniguruma.loadWASM(wasm).then(() => oniguruma);

const STYLES = {
  "keyword.operator": "operator",
  "constant.language": "constant",
  "constant.numeric": "number",
  keyword: "keyword",
  punctuation: "punctuation",
  string: "string",
  variable: "name",
  comment: "comment",
};

/** The innermost scope that is a token's. An embedded piece of code starts afresh. */
function styleOf(scopes) {
  const inner = scopes.slice(scopes.findLastIndex((scope) => scope.startsWith("meta.embedded")) + 1);
  return (
    inner.flatMap((scope) => Object.entries(STYLES).find(([start]) => scope.startsWith(start))?.[1] ?? []).at(-1) ??
    "text"
  );
}

/** Runs a grammar as VS Code does, and gives the scopes and the style of each code unit of a text. */
export async function highlighter(grammar) {
  const registry = new textmate.Registry({ onigLib, loadGrammar: async () => JSON.parse(JSON.stringify(grammar)) });
  const loaded = await registry.loadGrammar(grammar.scopeName);
  return (text) => {
    const units = [];
    let stack = textmate.INITIAL;
    for (const { 1: line, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      const { tokens, ruleStack } = loaded.tokenizeLine(line, stack);
      for (const { startIndex, endIndex, scopes } of tokens) {
        const unit = { scopes, style: styleOf(scopes), start: index + startIndex };
        for (let at = startIndex; at < Math.min(endIndex, line.length); at++) units[index + at] = unit;
      }
      stack = ruleStack;
    }
    return units;
  };
}

/** The tokens of `tokenize` that the TextMate grammar of a parser colours otherwise, or cuts up. */
export async function disagreements(parser, texts) {
  const highlight = await highlighter(toTextMate(parser, { name: "test" }).grammar);
  return texts.flatMap((text) => {
    const units = highlight(text);
    const styles = new Map(nodesIn(syntaxTree(parser, text)).map(({ span, style }) => [span.start, style]));
    return tokenize(parser, text).flatMap(({ span, text: token }) => {
      const style = styles.get(span.start);
      const own = units.slice(span.start, span.end).filter((_, at) => token[at].trim() !== "");
      const isCut = !["string", "comment", "text"].includes(style) && own.some(({ start }) => start !== span.start);
      const other = own.find((unit) => unit.style !== style);
      const around = JSON.stringify(text.slice(Math.max(0, span.start - 15), span.end));
      return other || isCut ? `${around}: ${style}, but ${other?.style ?? "cut otherwise"}` : [];
    });
  });
}
