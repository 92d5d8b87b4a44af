import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { htmlStylesheet, type RenderOptions, render } from "@darn/render";
import { expect, test } from "vitest";
import { highlight, scenes } from "./scenes.js";

const docs = (path: string) => fileURLToPath(new URL(`../../../docs/${path}`, import.meta.url));

const picture = ({ diagnostics, sources, options }: (typeof scenes)[number], own: RenderOptions) =>
  render(diagnostics, sources, { highlight, ...options, ...own });

test.each(scenes)("the picture $name is current", async (scene) => {
  await expect(`${picture(scene, { format: "svg" })}\n`).toMatchFileSnapshot(docs(`gallery/${scene.name}.svg`));
});

test("the page of HTML is current", async () => {
  const page = [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>Darn: the html format</title>',
    `<style>\n:root { color-scheme: light dark; font-family: system-ui; }\n${htmlStylesheet()}\n</style>`,
    ...scenes.map((scene) => `<h3>${scene.title}</h3>\n${picture(scene, { format: "html" })}`),
    "</html>\n",
  ];
  await expect(page.join("\n")).toMatchFileSnapshot(docs("gallery/index.html"));
});

test("the gallery in the manual is current", async () => {
  const entries = scenes.map((scene) => {
    const texts = (["unicode", "ascii"] as const).map((charset) => `\`\`\`\n${picture(scene, { charset })}\n\`\`\``);
    return [
      `### ${scene.title}`,
      `![${scene.title}](gallery/${scene.name}.svg)`,
      "<details><summary>As text, in both charsets</summary>",
      ...texts,
      "</details>",
    ].join("\n\n");
  });
  const [manual] = readFileSync(docs("rendering.md"), "utf8").split(/(?<=<!-- generated from here on -->\n)/);
  await expect(`${manual}\n${entries.join("\n\n")}\n`).toMatchFileSnapshot(docs("rendering.md"));
});
