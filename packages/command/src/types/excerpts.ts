import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { declarationAt } from "./files.js";

// These read what `tsc` has written of Darn's own sources, in which each statement starts a line.
const STATEMENT = /^(?:\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?(?:import|export|declare|interface|type) /gm;
const COMMENT = /\/\*\*[\s\S]*?\*\//g;
const LINK = /^(?:import|export) (?:type )?\{([^}]*)\} from "(\.[^"]+)";/;
const DECLARED = /^(?:export )?(?:declare )?(?:function|class|const|interface|type) (\w+)/;
const INLINE_IMPORT = /import\("(\.[^"]+)"\)\.(\w+)/g;

interface Excerpt {
  readonly statements: readonly string[];
  readonly names: Set<string>;
}

/** The parts of Darn's declarations that some names need. The whole would be sixty files, most of them of internals. */
export class Excerpts {
  readonly #files = new Map<string, Excerpt>();

  need(file: string, name: string): void {
    const { statements, names } = this.#excerpt(file);
    if (names.has(name)) return;
    names.add(name);
    const imported = (specifier: string): string => declarationAt(resolve(dirname(file), specifier)) as string;
    for (const code of statements.map(codeOf)) {
      const [, list, specifier] = LINK.exec(code) ?? [];
      if (specifier && namesIn(list).includes(name)) this.need(imported(specifier), name);
      if (DECLARED.exec(code)?.[1] !== name) continue;
      for (const [, from = "", inner = ""] of code.matchAll(INLINE_IMPORT)) this.need(imported(from), inner);
      for (const [word] of code.matchAll(/\b[A-Z]\w*|(?<=typeof )\w+/g)) this.need(file, word);
    }
  }

  text(file: string): string {
    const { statements, names } = this.#excerpt(file);
    const kept = statements.map((statement) => {
      const code = codeOf(statement);
      const [, list] = LINK.exec(code) ?? [];
      if (list === undefined)
        return names.has(DECLARED.exec(code)?.[1] ?? "") || /^import .* from "[^.]/.test(code) ? statement : "";
      const needed = namesIn(list).filter((name) => names.has(name));
      return needed.length > 0 ? code.replace(list, ` ${needed.join(", ")} `) : "";
    });
    // With its private fields, a copy of `Source` would not take the real one.
    return `${kept.join("").replace(/^ *#private;\n/gm, "")}export {};\n`;
  }

  #excerpt(file: string): Excerpt {
    let excerpt = this.#files.get(file);
    if (!excerpt) {
      const text = readFileSync(file, "utf8");
      const starts = Array.from(text.matchAll(STATEMENT), ({ index }) => index);
      excerpt = { statements: starts.map((start, index) => text.slice(start, starts[index + 1])), names: new Set() };
      this.#files.set(file, excerpt);
    }
    return excerpt;
  }
}

const codeOf = (statement: string): string => statement.replace(COMMENT, "").trimStart();

const namesIn = (list = ""): string[] => list.match(/\b(?!type\b)\w+/g) ?? [];
