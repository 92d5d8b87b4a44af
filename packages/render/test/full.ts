import { type Diagnostic, Source } from "@darn/errors";
import { at, error, fix } from "./support.js";

export const main = new Source("// 😀\r\nlet 😀 = f(1 2);\r\n", { name: "src/my file.mini" });
export const lib = new Source("fn f(a, b) {\n}", { name: "/lib/f.mini" });
export const sources = [main, lib];

export const full: Diagnostic = {
  severity: "warning",
  code: "comma",
  url: "https://example.com/comma",
  message: "missing `,`",
  labels: [
    { span: at(lib, "«{\n}»"), message: "defined here", note: "it takes two" },
    { span: at(main, "«1 2»"), message: "between these", primary: true },
  ],
  notes: ["a note"],
  help: ["some help"],
  fixes: [fix("insert `,`", { span: at(main, "1«»"), text: "," })],
  causes: [error({ message: "a cause" })],
  related: [{ severity: "note", message: "bound here", labels: [{ span: at(main, "let «😀»") }] }],
};
