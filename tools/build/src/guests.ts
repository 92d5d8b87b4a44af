import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { write } from "./copy.js";
import { ROOT } from "./layout.js";

const HOST = /"@darn\/combinators(?:\/(\w+))?"/g;

/** Puts the declarations of a guest among those of `@darn/combinators`, as if its sources were a folder there. */
export function adoptDeclarations(guest: string): void {
  const [from, to] = [join(ROOT, "packages", guest, "dist"), join(ROOT, "packages/combinators/dist")];
  rmSync(join(to, guest), { recursive: true, force: true });
  const files = readdirSync(from, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".d.ts"));
  for (const file of files) {
    const text = readFileSync(join(from, file), "utf8");
    if (file === "index.d.ts") {
      write(join(to, `${guest}.d.ts`), text.replaceAll('from "./', `from "./${guest}/`));
      continue;
    }
    const place = posix.join(guest, ...file.split(sep));
    const relative = (_: string, entry = "index"): string => `"${posix.relative(posix.dirname(place), entry)}.js"`;
    write(join(to, place), text.replace(HOST, relative));
  }
}
