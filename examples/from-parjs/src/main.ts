import { report, Source } from "@darn/errors";
import { render } from "@darn/render";
import * as parjs from "./1-parjs.js";
import { check } from "./2-diagnostics.js";
import * as mixed from "./3-mixed.js";

const text = 'ports = [80 8080];\nhost "example.org";\nretries = 3;\n';
const source = new Source(text, { name: "server.conf" });

console.log("1. parjs alone\n");
console.log(parjs.settings.parse(text).toString());

console.log("2. The same grammar, with Darn's diagnostics\n");
console.log(render(check(text), source));

console.log("\n3. Partly moved over: every mistake, and a value\n");
const result = mixed.settings.parse(source);
console.log(render(report(result.errors), source));
console.log(result.value);
