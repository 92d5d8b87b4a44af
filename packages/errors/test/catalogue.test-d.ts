import { Catalogue, type Diagnostic } from "@darn/errors";
import { expectTypeOf, test } from "vitest";

const catalogue = new Catalogue({
  E1: {
    severity: "error",
    message: ({ name }: { name: string }) => name,
    help: ({ near }: { near?: string }) => near,
  },
  W1: { severity: "warning", message: "empty block", help: "remove it" },
});

test("a catalogue knows its codes and their fields", () => {
  expectTypeOf(catalogue.codes).toEqualTypeOf<("E1" | "W1")[]>();
  expectTypeOf(catalogue.create("E1", { name: "a", near: "b" })).toEqualTypeOf<Diagnostic>();
  catalogue.create("W1");
  catalogue.create("W1", {}, { labels: [] });
  // @ts-expect-error: no such code
  catalogue.create("E2");
  // @ts-expect-error: the fields are missing
  catalogue.create("E1");
  // @ts-expect-error: a field of the message has the wrong type
  catalogue.create("E1", { name: 1 });
  // @ts-expect-error: a field of the help has the wrong type
  catalogue.create("E1", { name: "a", near: 1 });
  // @ts-expect-error: details stand where the fields belong
  catalogue.create("W1", { labels: [] });
});
