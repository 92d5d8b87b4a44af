// A server for a small language of settings. With the argument `hooks`, it has hooks, which throw where the text says so.
import * as darn from "darn";
import { serve } from "darn/lsp";

const {
  blockComment,
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  lineComment,
  quoted,
  repeat,
  separated,
  seq,
} = darn;

const name = identifier({ reserved: ["section", "true", "false"] }).label("name");
const risky = name.map((text) => {
  if (text === "explode") throw new Error("the grammar exploded");
  return text;
});
const value = lazy(() => choice(integer(), quoted(), keyword("true"), keyword("false"), risky, list).label("value"));
const list = delimited("[", separated(value, ","), "]");
const entry = lazy(() =>
  choice(seq(keyword("section"), name, delimited("{", repeat(entry), "}")), seq(name, "=", value, ";")),
);
const parser = repeat(entry).skipping(choice(/\s+/, lineComment("#"), blockComment("/*", "*/")));

const unlessAsked = (answer) => (first, second) => {
  if ((first.source ?? second.source).text.includes("fail")) throw new Error("the hook failed");
  return answer(first, second);
};

const hooks = {
  name: "settings",
  check: unlessAsked(async ({ source }) => {
    console.log("checking", source.text.length);
    if (source.text.includes("junk")) return [{ labels: 5 }];
    if (source.text.includes("slow")) await new Promise((resolve) => setTimeout(resolve, 300));
    const start = source.text.indexOf("todo");
    return start < 0 ? [] : [{ severity: "warning", message: "to do", labels: [{ span: { start, end: start + 4 } }] }];
  }),
  hover: unlessAsked((document, offset) => ({
    code: `${document.tokenAt(offset).text} \`\`\``,
    text: "*not* <b>markup</b>",
  })),
  definition: unlessAsked(() => ({ start: 0, end: 1 })),
  names: unlessAsked(() => [{ text: "tiny", detail: "a size" }]),
  style: unlessAsked(({ text }) => (text === "T" ? "type" : undefined)),
};

serve({ parser, ...(process.argv.includes("hooks") && hooks) });
