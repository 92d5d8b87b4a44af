import type { Finding, Span } from "@darn/errors";
import type { TomlDate } from "./dates.js";

export type Toml = string | number | boolean | TomlDate | Toml[] | TomlTable;

/** It has no prototype, so every key is the document's. */
export interface TomlTable {
  [key: string]: Toml;
}

interface Name {
  readonly name: string;
  readonly span: Span;
}

/** A pair or a header. What is `undefined` is missing from a broken document. */
export type Statement =
  | { readonly key: readonly Name[]; readonly value: Toml | undefined }
  | { readonly kind: "table" | "array"; readonly key: readonly Name[] | undefined };

/** What made a key, which decides what may be added to it later. An `implied` table is the `a` of `[a.b]`. */
type Origin = "value" | "dotted" | "implied" | "table" | "array";

interface Definition {
  origin: Origin;
  span: Span;
  /** For an array of tables, the last. */
  scope: Scope | undefined;
}

/** A table that is being filled. */
interface Scope {
  readonly table: TomlTable;
  definitions: Map<string, Definition> | undefined;
}

const emptyScope = (): Scope => ({ table: Object.create(null), definitions: undefined });

/** What each use of a key may find there already. */
const MAY_FOLLOW: Readonly<Record<Origin, readonly Origin[]>> = {
  value: [],
  dotted: ["dotted", "implied"],
  implied: ["dotted", "implied", "table", "array"],
  table: ["implied"],
  array: ["array"],
};

interface Built {
  readonly table: TomlTable;
  readonly findings: Finding[];
}

/** Of two definitions that clash, the first is kept. What is under a header that clashes is checked, and dropped. */
export function buildTable(statements: readonly Statement[]): Built {
  // Where each value was given matters only to the message of a clash, so it is noted once there is one.
  const built = new Builder(false).build(statements);
  return built.findings.length === 0 ? built : new Builder(true).build(statements);
}

class Builder {
  readonly #findings: Finding[] = [];
  readonly #notesValues: boolean;

  constructor(notesValues: boolean) {
    this.#notesValues = notesValues;
  }

  build(statements: readonly Statement[]): Built {
    const root = emptyScope();
    let current = root;
    for (const statement of statements) {
      if (!("kind" in statement)) this.#define(current, statement.key, "value", statement.value);
      else current = (statement.key && this.#define(root, statement.key, statement.kind)) ?? emptyScope();
    }
    return { table: root.table, findings: this.#findings };
  }

  /** Defines each part of a key. Gives the last one's table, or nothing if there is a clash. */
  #define(start: Scope, key: readonly Name[], last: Origin, value?: Toml): Scope | undefined {
    let scope = start;
    for (let index = 0; index < key.length; index++) {
      const { name, span } = key[index] as Name;
      const origin = index === key.length - 1 ? last : last === "value" ? "dotted" : "implied";
      const earlier =
        scope.definitions?.get(name) ?? (name in scope.table ? note(scope, name, "value", span) : undefined);
      if (earlier && !MAY_FOLLOW[origin].includes(earlier.origin)) {
        this.#findings.push(clash(key.slice(0, index + 1), origin, earlier));
        return undefined;
      }
      if (origin !== "value") scope = enter(scope.table, name, earlier ?? note(scope, name, origin, span), origin);
      else {
        if (value !== undefined) scope.table[name] = value;
        if (value === undefined || this.#notesValues) note(scope, name, origin, span);
      }
      if (earlier?.origin === "implied" && origin !== "implied") Object.assign(earlier, { origin, span });
    }
    return scope;
  }
}

function note(scope: Scope, name: string, origin: Origin, span: Span): Definition {
  const definition = { origin, span, scope: undefined };
  scope.definitions ??= new Map();
  scope.definitions.set(name, definition);
  return definition;
}

function enter(table: TomlTable, name: string, definition: Definition, origin: Origin): Scope {
  if (origin === "array") {
    definition.scope = emptyScope();
    table[name] ??= [];
    (table[name] as Toml[]).push(definition.scope.table);
  } else {
    definition.scope ??= emptyScope();
    table[name] ??= definition.scope.table;
  }
  return definition.scope;
}

const DEFINED_AS: Readonly<Record<Origin, string>> = {
  value: "first given a value here",
  dotted: "first defined here, by a dotted key",
  implied: "first used as a table here",
  table: "first defined here, by a header",
  array: "first defined here, as an array of tables",
};

function clash(key: readonly Name[], origin: Origin, earlier: Definition): Finding {
  const path = key.map(({ name }) => (/^[\w-]+$/.test(name) ? name : JSON.stringify(name))).join(".");
  const isExtended = origin === "dotted" || origin === "implied";
  const what = origin === "value" || earlier.origin === "value" ? "key" : "table";
  return {
    code: `toml/duplicate-${what}`,
    message: isExtended ? `cannot add to \`${path}\` here` : `duplicate ${what} \`${path}\``,
    labels: [
      {
        span: key.at(-1)?.span ?? earlier.span,
        message: isExtended ? "it is complete" : "defined again",
        primary: true,
      },
      { span: earlier.span, message: DEFINED_AS[earlier.origin] },
    ],
  };
}
