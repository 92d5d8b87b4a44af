import type { Source, Span } from "@darn/errors";
import type { Place, Routine } from "../../check/program.js";
import { declarationOf, RUNTIME_FUNCTIONS, type RuntimeName } from "./runtime.js";
import { comment, irBytes, isCounted, Names, storedType } from "./spelling.js";

const MAX_QUOTED_LENGTH = 100;

/** A top-level variable. */
export interface Global {
  readonly place: Place;
  readonly address: string;
  /** Whether its `let` has run. Absent if no function can run before that. */
  readonly flag: string | undefined;
}

/** What the functions of one program share: their names, the variables and the constants. */
export class Module {
  readonly routines: readonly Routine[];
  readonly countsSteps: boolean;
  /** How deeply arrays can nest. */
  typeDepth = 0;

  readonly #sources: readonly Source[];
  readonly #fileIndices: ReadonlyMap<string | undefined, number>;
  readonly #names = new Names();
  readonly #functions: readonly string[];
  readonly #globals = new Map<number, Global>();
  readonly #literals = new Map<string, string>();
  readonly #texts = new Map<string, { readonly address: string; readonly byteCount: number }>();
  readonly #sites = new Map<string, string>();
  readonly #called = new Set<string>();
  readonly #lines = { globals: [] as string[], constants: [] as string[], sites: [] as string[] };

  constructor(routines: readonly Routine[], sources: readonly Source[], countsSteps: boolean) {
    this.routines = routines;
    this.countsSteps = countsSteps;
    this.#sources = sources;
    this.#fileIndices = new Map(sources.map(({ name }, index) => [name, index]));
    // With a prefix, no name of the program can be one of the C library's, or of LLVM's own.
    this.#functions = routines.map(({ name }) => this.symbol(`fn.${name}`));
  }

  /** A new global name, with its `@`. */
  symbol(wanted: string): string {
    return `@${this.#names.take(wanted)}`;
  }

  functionName(routine: number): string {
    return this.#functions[routine] as string;
  }

  /** The number of a span's first line, and what it has of that line: for a comment. */
  quote(span: Span): string {
    const source = this.#sourceOf(span);
    const end = Math.min(span.end, source.lineSpan(source.lineIndexAt(span.start)).end);
    const cut = Math.min(end, span.start + MAX_QUOTED_LENGTH);
    return `${source.position(span.start).line}: ${source.text.slice(span.start, cut)}${cut < end ? "..." : ""}`;
  }

  /** The variable at a place. Its first mention decides whether it has a flag. */
  global(place: Place, needsFlag = true): Global {
    return remembered(this.#globals, place.slot, () => {
      const address = this.symbol(`var.${place.name}`);
      const flag = needsFlag ? this.symbol(`defined.${place.name}`) : undefined;
      this.#lines.globals.push(`${address} = internal global ${storedType(place.type)} zeroinitializer`);
      if (flag) this.#lines.globals.push(`${flag} = internal global i1 false`);
      return { place, address, flag };
    });
  }

  get countedGlobals(): Global[] {
    return [...this.#globals.values()].filter(({ place }) => isCounted(place.type));
  }

  /** The address of a string literal's `%Literal`, which is named for the text's first words. */
  literal(text: string): string {
    return remembered(this.#literals, text, () => {
      const words = text.slice(0, 24).match(/[A-Za-z]+/g);
      const address = this.symbol(words ? `string.${words.join("_")}` : "string");
      this.#lines.constants.push(`${address} = internal global %Literal { ptr null, ${this.#bytes(text)} }`);
      return address;
    });
  }

  /** The address of a C string. */
  text(text: string): string {
    return this.#text(text).address;
  }

  /** The address of constant items, each of which comes with its type. */
  items(type: string, items: readonly string[]): string {
    const address = this.symbol("items");
    this.#lines.constants.push(`${address} = private constant [${items.length} x ${type}] [${items.join(", ")}]`);
    return address;
  }

  /** The address of a `%Site`, which is named for its line and column. */
  site(span: Span, note?: string): string {
    const file = this.#fileIndices.get(span.source) ?? 0;
    const fields = `i32 ${file}, i32 ${span.start}, i32 ${span.end}, ptr ${note ? this.text(note) : "null"}`;
    return remembered(this.#sites, fields, () => {
      const { line, column } = this.#sourceOf(span).position(span.start);
      const address = this.symbol(`at.${line}_${column}`);
      this.#lines.sites.push(`${address} = private constant %Site { ${fields} }`);
      return address;
    });
  }

  /** The name to call a function of the library by. Only those that are called are declared. */
  runtime(name: RuntimeName): string {
    this.#called.add(name);
    return `@${name}`;
  }

  /** All that the functions have asked for, and the tables `@files` and `@literals`: a section for each. */
  data(): { readonly sections: readonly (readonly string[])[]; readonly literalCount: number } {
    const files = this.#sources.map(
      ({ name = "", text, firstLine }) => `%File { ${this.#bytes(name)}, ${this.#bytes(text)}, i64 ${firstLine} }`,
    );
    const literals = Array.from(this.#literals.values(), (address) => `ptr ${address}`);
    const tables = [
      `@literals = private constant [${literals.length} x ptr] [${literals.join(", ")}]`,
      `@files = private constant [${files.length} x %File] [${files.join(", ")}]`,
    ];
    const called = (Object.keys(RUNTIME_FUNCTIONS) as RuntimeName[]).filter((name) => this.#called.has(name));
    const sections = [
      titled("Top-level variables", this.#lines.globals),
      titled("Constants. The sources are among them, for the pictures of errors.", [
        ...this.#lines.constants,
        ...tables,
      ]),
      titled("Where a run-time error can point", this.#lines.sites),
      titled("The run-time library", [
        "@mini_stack_limit = external dso_local global ptr",
        ...called.map(declarationOf),
      ]),
    ];
    return { sections, literalCount: literals.length };
  }

  #sourceOf(span: Span): Source {
    return this.#sources[this.#fileIndices.get(span.source) ?? 0] as Source;
  }

  #text(text: string): { readonly address: string; readonly byteCount: number } {
    return remembered(this.#texts, text, () => {
      const address = this.symbol("text");
      const { constant, byteCount } = irBytes(text);
      this.#lines.constants.push(`${address} = private constant ${constant}`);
      return { address, byteCount };
    });
  }

  #bytes(text: string): string {
    const { address, byteCount } = this.#text(text);
    return `%Bytes { ptr ${address}, i64 ${byteCount} }`;
  }
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [comment(title), ...lines] : [];
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}
