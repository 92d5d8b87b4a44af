import type { ErrorNode, Span } from "@darn/errors";

/** What `.validate` has raised on one path, in the order of raising. */
export class Findings {
  readonly errors: ErrorNode[] = [];
  /** For each error, the start of the parser that raised it. */
  readonly #starts: number[] = [];

  raise(errors: readonly ErrorNode[], start: number): void {
    for (const error of errors) {
      this.errors.push(error);
      this.#starts.push(start);
    }
  }

  /** Gives the errors raised inside a context their innermost context. */
  enclose(name: string, span: Span): void {
    const { start, end } = span;
    const { errors } = this;
    for (let index = errors.length - 1; index >= 0 && (this.#starts[index] as number) >= start; index--) {
      const error = errors[index] as ErrorNode;
      if (error.kind === "context") continue;
      errors[index] = { kind: "context", name, span: { ...span, end: Math.min(end, start + 1) }, children: [error] };
    }
  }
}
