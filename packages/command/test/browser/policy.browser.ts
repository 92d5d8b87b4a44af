import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { useChromium } from "../../../../examples/playground/test/browser/chromium.js";
import { LIST, project, removeProjects } from "../support/project.js";

const open = useChromium();
removeProjects();

const page = (script: string) =>
  `<!doctype html><title>List</title><link rel="icon" href="icon.svg"><input><output></output><script type="module" src="${script}"></script>`;

const application = (grammar: string) => `import { list } from "${grammar}";
  const [input, output] = document.querySelectorAll("input, output");
  addEventListener("securitypolicyviolation", (event) => console.error("violated " + event.violatedDirective));
  input.addEventListener("input", async () => {
    const { status, value } = await list.parseAsync(input.value);
    output.textContent = status + " " + JSON.stringify(value);
  });
  output.textContent = "ready";`;

/** Serves a folder on this machine under the strictest policy that lets a page load its own scripts. */
async function serve(folder: string): Promise<string> {
  const server = createServer(({ url }, response) => {
    const file = folder + (url === "/" ? "/index.html" : new URL(url, "http://localhost").pathname);
    response.setHeader("Content-Security-Policy", "default-src 'self'");
    response.setHeader("Content-Type", file.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(existsSync(file) ? readFileSync(file) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

async function expectRepairAfterMistake(origin: string) {
  const tab = await open({}, (url) => url.startsWith(origin));
  const repairs = [];
  tab.on("request", (request) => request.url().includes("repair") && repairs.push(request.url()));
  const shows = (text: string) => expect.poll(() => tab.locator("output").textContent()).toBe(text);
  await tab.goto(origin);
  await shows("ready");
  await tab.locator("input").fill('[1, "a"]');
  await shows('ok [1,"a"]');
  expect(repairs).toEqual([]);
  await tab.locator("input").fill("[1 2]");
  await shows("recovered [1,2]");
  await tab.locator("input").fill("[3 4]");
  await shows("recovered [3,4]");
  expect(repairs).toHaveLength(1);
}

test("what darn build writes runs under default-src 'self', and fetches repair only after a mistake", async () => {
  const user = project({
    "list.mjs": LIST,
    "site/index.html": page("main.js"),
    "site/main.js": application("./list.js"),
  });
  expect(user.darn("build list.mjs --out-dir site").status).toBe(0);
  await expectRepairAfterMistake(await serve(user.path("site")));
});

const VITE = pathToFileURL(createRequire(import.meta.url).resolve("vite")).href;

const viteProject = () =>
  project({
    "list.ts": LIST,
    "index.html": page("./main.js"),
    "main.js": application("./list"),
    "vite.config.js":
      'import { darn } from "darn/plugin"; export default { plugins: [darn.vite({ grammars: [import.meta.dirname + "/list.ts"] })] };',
  });

test("so does what Vite builds with the plugin", async () => {
  const user = viteProject();
  expect(user.node(["--input-type=module", "-e", `await (await import("${VITE}")).build();`]).status).toBe(0);
  await expectRepairAfterMistake(await serve(user.path("dist")));
});

test("Vite's development server serves the built parser too", async () => {
  const { createServer: createViteServer } = await import(VITE);
  const server = await createViteServer({
    root: viteProject().folder,
    configLoader: "native",
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  await expectRepairAfterMistake(server.resolvedUrls.local[0]);
});
