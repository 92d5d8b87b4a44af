import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./support/project.js";

test("the README's picture is what its example prints, and its comment has the real result", async () => {
  const [, example] = /```ts\n([\s\S]*?)```/.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  const drawing = `${example.replace(/^print\(.*$/m, "")}
    import { render } from "darn/render";
    console.log(JSON.stringify({ result, svg: render(report(result.errors), input, { format: "svg" }) }));`;
  const input = transformSync(drawing, { loader: "ts" }).code;
  const { result, svg } = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module"], { cwd: ROOT, input, encoding: "utf8" }),
  );
  const [, status, value] = /\/\/ "(\w+)": (.*)/.exec(example);
  expect(result).toMatchObject({ status, value: JSON.parse(value) });
  await expect(`${svg}\n`).toMatchFileSnapshot(join(ROOT, "docs/readme.svg"));
});
