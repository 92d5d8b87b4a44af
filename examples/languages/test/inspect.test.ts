import { inspect } from "@darn/combinators";
import { languages } from "@darn/languages";
import { expect, test } from "vitest";

test.each(Object.keys(languages))("no alternative of %s hides another", (name) => {
  const slips = inspect(languages[name]).warnings.filter(({ code }) => /alternative|level/.test(code));
  expect(slips.map(({ message }) => message)).toEqual([]);
});
