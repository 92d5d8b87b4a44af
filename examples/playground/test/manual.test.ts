import { posix } from "node:path";
import { expect, test } from "vitest";
import { manualFiles } from "../scripts/manual.js";

test("the page's copy of the manual has every file that it refers to", () => {
  const files = manualFiles();
  const targets = [...files].flatMap(([path, content]) =>
    Array.from(content.matchAll(/<(?:a|img|link)[^>]* (?:href|src)="(?!\w+:|#)([^"#]*)/g), ([, target]) =>
      posix.join(posix.dirname(path), target),
    ),
  );
  expect(new Set(targets.filter((target) => !files.has(target)))).toEqual(new Set(["../index.html"]));
  expect(files.get("docs/combinators.html")).toContain('id="left-recursion"');
});
