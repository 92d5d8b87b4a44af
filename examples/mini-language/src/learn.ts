/** Writes what repair knows of mini, from the valid samples. Run it after a change to them or to the grammar. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { learn } from "@darn/combinators";
import { grammar } from "./syntax/grammar.js";

const SAMPLES = new URL("../samples/valid/", import.meta.url);

const files = readdirSync(SAMPLES).filter((file) => file.endsWith(".mini"));
const statistics = learn(
  grammar,
  files.sort().map((file) => readFileSync(new URL(file, SAMPLES), "utf8")),
);

writeFileSync(
  new URL("../src/syntax/statistics.ts", import.meta.url),
  `import type { Statistics } from "@darn/combinators";

/** How the valid samples are written, for repair. \`npm run learn\` writes this file. */
// biome-ignore format: it is not for reading
export const statistics: Statistics = ${JSON.stringify(statistics)};
`,
);
