import { type Diagnostic, Source } from "@darn/errors";
import type { Highlight, RenderOptions } from "@darn/render";
import { at } from "./support.js";

interface Scene {
  readonly name: string;
  readonly title: string;
  readonly diagnostics: Diagnostic[];
  readonly sources: Source[];
  readonly options?: RenderOptions;
}

const TOKENS =
  /(?<comment>\/\/.*)|(?<string>"[^"\n]*")|(?<number>\b\d+\b)|(?<keyword>\b(?:let|fn|if|else|match|return|import|from|export)\b)|(?<type>\b[A-Z]\w*)/g;

export function highlight({ text }: Source): Highlight[] {
  return [...text.matchAll(TOKENS)].map((token) => ({
    span: { start: token.index, end: token.index + token[0].length },
    style: Object.entries(token.groups ?? {}).find(([, value]) => value)?.[0] ?? "name",
  }));
}

const data = new Source('{\n  "a": 1,\n  "b": 2\n  "c": 3\n}\n', { name: "data.json" });

export const missingComma: Scene = {
  name: "missing-comma",
  title: "A missing token, with a small fix and no needless context",
  sources: [data],
  diagnostics: [
    {
      severity: "error",
      message: "missing `,` between items",
      labels: [
        { span: at(data, "2«»"), message: "expected `,` or `}` after this" },
        { span: at(data, "«{»"), message: "in this object", optional: true },
        { span: at(data, '«"c"»'), message: "found a string", optional: true },
      ],
      fixes: [{ message: "insert `,`", edits: [{ span: at(data, "2«»"), text: "," }], applicability: "safe" }],
    },
  ],
};

const call = new Source('let total = add(price * count, "tax", rate);\n', { name: "shop.mini", firstLine: 12 });

const nested: Scene = {
  name: "labels",
  title: "Nested labels, and their mention in the message",
  sources: [call],
  diagnostics: [
    {
      severity: "error",
      code: "type-mismatch",
      message: '`add` takes numbers, but `"tax"` is a string',
      labels: [
        { span: at(call, '«"tax"»'), message: "this is a string" },
        { span: at(call, "«add»"), message: "takes numbers" },
        { span: at(call, "«price * count»"), message: "this is a number" },
        { span: at(call, "«count»"), message: "inferred from here" },
        { span: at(call, "«rate»"), message: "so is this" },
      ],
      notes: ["strings are never converted to numbers on their own"],
      fixes: [
        { message: "use the variable", edits: [{ span: at(call, '«"tax"»'), text: "tax" }], applicability: "maybe" },
      ],
    },
  ],
};

const branches = new Source(
  `let size = match shape {
  Circle(r) => {
    r * r * 3
  }
  Square(s) => s * s,
  Ring(r, w) => r * w * 6,
  Line => 0,
  Point => 0,
  Empty => 0,
  Text(t) => "unknown",
};
`,
  { name: "area.mini" },
);

const rails: Scene = {
  name: "rails",
  title: "Labels of several lines, folded",
  sources: [branches],
  diagnostics: [
    {
      severity: "error",
      message: "the arms of this `match` have different types",
      labels: [
        { span: { ...at(branches, "«match»"), end: at(branches, "«}»;").end }, message: "must have one type" },
        { span: at(branches, "«{\n    r * r * 3\n  }»"), message: "this is a number" },
        { span: at(branches, '«"unknown"»'), message: "this is a string" },
      ],
      help: ["return a number from every arm"],
    },
  ],
};

const main = new Source('import { area } from "shapes";\n\nlet size = area(2, 3);\n', { name: "main.mini" });
const shapes = new Source("// Plane figures\nexport fn area(side) {\n  return side * side;\n}\n", {
  name: "shapes.mini",
});

const files: Scene = {
  name: "files",
  title: "Two files, a label's note, a related diagnostic and the summary",
  sources: [main, shapes],
  options: { summary: true },
  diagnostics: [
    {
      severity: "warning",
      code: "extra-argument",
      url: "https://example.com/codes/extra-argument",
      message: "`area` takes 1 argument, but is given 2",
      labels: [
        { span: at(main, "«3»)"), message: "never used" },
        { span: at(shapes, "«area»"), message: "defined here", note: "exported functions have a fixed arity" },
      ],
      related: [{ severity: "note", message: "imported here", labels: [{ span: at(main, "{ «area» }") }] }],
    },
  ],
};

const settings = new Source("[server]\nport = 80800\n", { name: "app.toml" });

const causes: Scene = {
  name: "causes",
  title: "A chain of causes",
  sources: [settings],
  diagnostics: [
    {
      severity: "error",
      message: "the server did not start",
      causes: [
        {
          severity: "error",
          message: "the settings could not be read",
          causes: [
            {
              severity: "error",
              message: "the port is out of range",
              labels: [{ span: at(settings, "«80800»"), message: "must be at most 65535" }],
            },
          ],
        },
      ],
    },
  ],
};

const block = new Source("fn greet(name) {\n  if name == none {\n    print(name;\n  }\n", { name: "greet.mini" });

const closers: Scene = {
  name: "fixes",
  title: "A fix of several edits, one of them a new line",
  sources: [block],
  diagnostics: [
    {
      severity: "error",
      message: "two brackets are never closed",
      labels: [
        { span: at(block, "name«»;"), message: "expected `)`" },
        { span: at(block, "print«(»"), message: "opened here" },
        { span: at(block, "(name) «{»"), message: "this is open too" },
      ],
      fixes: [
        {
          message: "close them",
          edits: [
            { span: at(block, "name«»;"), text: ")" },
            { span: at(block, "  }«»"), text: "\n}" },
          ],
          applicability: "maybe",
        },
      ],
    },
  ],
};

const wide = new Source('let 名前 =\t"宇宙飛行士"\u200b + 年齢;\n', { name: "crew.mini" });

const graphemes: Scene = {
  name: "graphemes",
  title: "Wide characters, a tab and an invisible character",
  sources: [wide],
  diagnostics: [
    {
      severity: "error",
      message: "a zero-width space is not allowed here",
      labels: [
        { span: at(wide, "«\u200b»"), message: "invisible in most editors" },
        { span: at(wide, "«名前»"), message: "in this declaration" },
        { span: at(wide, "«宇宙飛行士»"), message: "five characters, ten cells" },
      ],
    },
  ],
};

const minified = new Source(`{"ids":[${Array.from({ length: 5000 }, (_, id) => id).join(",")}},"next":null}`, {
  name: "page.json",
});

const windows: Scene = {
  name: "long-line",
  title: "A long line, and a message that wraps",
  sources: [minified],
  options: { width: 72 },
  diagnostics: [
    {
      severity: "error",
      message: "a list is closed with `}`",
      labels: [
        { span: at(minified, "4999«}»"), message: "expected `]`" },
        { span: at(minified, "«[»"), message: "opened here" },
      ],
      notes: ["brackets close in the reverse of the order in which they were opened, so this list must end first"],
    },
  ],
};

const record = new Source(
  "type Order {\n  id: int,\n  placed: date,\n  items: [Item],\n  total: int,\n  fn ship() {},\n  paid: bool,\n}\n",
  { name: "order.mini" },
);
const profile = new Source('[profile]\nname = "fast"\nlevel = 3\ndebug = false\nstrip = true\nlevel = 2\n', {
  name: "build.toml",
});

export const snippets: Scene = {
  name: "snippets",
  title: "A line kept visible with no mark, and a snippet that is not folded",
  sources: [record, profile],
  diagnostics: [
    {
      severity: "error",
      message: "a type cannot hold a function",
      labels: [{ span: at(record, "«fn ship() {}»"), message: "move this out" }],
      snippets: [{ span: at(record, "«Order»") }],
    },
    {
      severity: "warning",
      message: "`level` is set twice",
      labels: [{ span: at(profile, "«level» = 2"), message: "this one wins" }],
      snippets: [{ span: { start: 0, end: profile.text.length, source: profile.name } }],
    },
  ],
};

export const names: Scene = {
  name: "names",
  title: "Another name for a severity, a location with no text, footers, and a bare snippet with no heading",
  sources: [main, shapes],
  diagnostics: [
    {
      severity: "warning",
      severityName: "lint",
      code: "deprecated",
      message: "`area` is deprecated",
      labels: [{ span: at(main, "«area»(2") }],
      origins: [{ source: "std/plane.mini", line: 88, column: 4 }],
      footers: [
        { severity: "warning", message: "the next release removes it" },
        { severity: "note", severityName: "since", message: "2.1" },
      ],
      related: [
        {
          severity: "note",
          severityName: "",
          message: "",
          snippets: [{ span: at(shapes, "«export fn area(side) {\n  r»") }],
        },
      ],
    },
  ],
};

const choices = new Source("let total = sum(prices;\nprint total.round;\n", { name: "bill.mini" });

const alternatives: Scene = {
  name: "alternatives",
  title: "Fixes to choose from, and one that adds to a word",
  sources: [choices],
  diagnostics: [
    {
      severity: "error",
      message: "unclosed `(`",
      labels: [{ span: at(choices, "prices«»"), message: "expected `)`" }],
      fixes: [
        { message: "insert `)`", edits: [{ span: at(choices, "prices«»"), text: ")" }], applicability: "maybe" },
        { message: "drop the call", edits: [{ span: at(choices, "«sum(»"), text: "" }], applicability: "maybe" },
      ],
    },
    {
      severity: "error",
      message: "`round` is a method",
      labels: [{ span: at(choices, "«round»") }],
      fixes: [
        { message: "call it", edits: [{ span: at(choices, "«round»"), text: "round()" }], applicability: "safe" },
      ],
    },
  ],
};

const greetings = new Source('pair("שלום", "עולם");\n', { name: "greet.mini" });

export const rightToLeft: Scene = {
  name: "right-to-left",
  title: "Right-to-left text, which stays over its marks",
  sources: [greetings],
  diagnostics: [
    {
      severity: "note",
      message: "two strings",
      labels: [
        { span: at(greetings, '«"שלום"»'), message: "hello" },
        { span: at(greetings, '«"עולם"»'), message: "world" },
      ],
    },
  ],
};

export const scenes: readonly Scene[] = [
  missingComma,
  nested,
  rails,
  closers,
  alternatives,
  files,
  snippets,
  names,
  causes,
  graphemes,
  rightToLeft,
  windows,
];
