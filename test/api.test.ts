import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { ROOT } from "./support/project.js";

const NAMED = /^(import|export) (?:type )?\{([^}]*)\} from "([^"]+)";$/gm;
const DOC_COMMENT = / *\/\*\*[\s\S]*?\*\/\n?/g;
const DECLARATION = /^(?:export )?(?:declare )?((?:function|class|const|interface|type) (\w+).*(?:\n[ {}\])].*)*)/gm;

/** The declarations of a built `.d.ts` file, and where the names that it imports and passes on come from. */
function read(file) {
  const text = readFileSync(file, "utf8");
  const links = Array.from(text.matchAll(NAMED)).flatMap(([, keyword, names, from]) =>
    names
      .replace(/,\s*$/, "")
      .split(",")
      .map((name) => ({
        keyword,
        name: name.replace("type ", "").trim(),
        file: from.startsWith(".") && join(dirname(file), from.replace(/js$/, "d.ts")),
      })),
  );
  const declarations = Array.from(text.replace(DOC_COMMENT, "").matchAll(DECLARATION), ([, code, name]) => ({
    name,
    code: code.replace(/ +$/gm, ""),
    documented: new RegExp(`\\*/\\nexport (declare )?\\w+ ${name}\\b`).test(text),
  }));
  return { links, declarations };
}

/** The file that declares a name, which `file` may only pass on. */
function declarerOf(file, name) {
  const link = file && read(file).links.find((link) => link.keyword === "export" && link.name === name);
  return link ? declarerOf(link.file, name) : file;
}

/** What an entry point exports, then the types of its own package that those mention. */
function apiOf(entry) {
  const home = dirname(entry);
  const exported = read(entry).links.filter(({ keyword }) => keyword === "export");
  const found = new Map(
    exported.sort((a, b) => (a.name < b.name ? -1 : 1)).map((link) => [`${link.file} ${link.name}`, link]),
  );
  const api = [];
  for (const { keyword, name, file } of found.values()) {
    const { links, declarations } = read(file);
    const own = declarations.filter((declaration) => declaration.name === name);
    const code = own.map((declaration) => declaration.code).join("\n");
    api.push({ name, exported: keyword === "export", documented: own.some(({ documented }) => documented), code });
    for (const [word] of code.matchAll(/\b[A-Z]\w+/g)) {
      const from = declarations.some((other) => other.name === word)
        ? file
        : declarerOf(links.find((link) => link.name === word)?.file, word);
      if (String(from).startsWith(home) && !found.has(`${from} ${word}`))
        found.set(`${from} ${word}`, { name: word, file: from });
    }
  }
  return api;
}

const entries = Object.entries(manifest.exports).filter(([, target]) => target.import);

describe.each(entries.map(([path, target]) => [`darn${path.slice(1)}`, join(ROOT, target.require.types)]))(
  "%s",
  (name, entry) => {
    const api = apiOf(entry);

    test("exports what its list says", async () => {
      const listing = api.map(({ exported, code }) => (exported ? `export ${code}` : code)).join("\n\n");
      await expect(`${listing}\n`).toMatchFileSnapshot(`api/${name.replace("/", "-")}.txt`);
    });

    test("has a doc comment on each export", () => {
      expect(api.filter(({ exported, documented }) => exported && !documented).map((item) => item.name)).toEqual([]);
    });

    test("has no `any`", () => {
      expect(api.filter(({ code }) => /\bany\b/.test(code)).map((item) => item.name)).toEqual([]);
    });
  },
);
