import { delimited, integer, separated } from "@darn/combinators";
import { toRailroad } from "@darn/combinators/generate";
import { expect, test } from "vitest";

test("the manual's railroad diagram is what the generator draws", async () => {
  const [{ svg }] = toRailroad(delimited("[", separated(integer().label("value"), ","), "]").context("list"));
  await expect(svg).toMatchFileSnapshot("../docs/railroad.svg");
});
