import { fileURLToPath } from "node:url";
import playground from "../../../playground/test/browser/vitest.config.js";

export default { test: { ...playground.test, root: fileURLToPath(new URL(".", import.meta.url)) } };
