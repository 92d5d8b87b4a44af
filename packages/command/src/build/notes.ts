import type { Need, Plan } from "@darn/built";
import type { Diagnostic } from "@darn/errors";
import type { Metafile } from "esbuild";
import { OWN_PLACE } from "../load/bundler.js";
import type { Places } from "../load/places.js";

const ANALYSIS = "the built parser has the analysis of grammars too";
const REPAIR = "the built parser has repair from the start";

const note = (code: string, message: string, help: string): Diagnostic => ({
  severity: "note",
  code: `build/${code}`,
  message,
  help: [help],
});

/** What a built parser has beyond the least, and why. */
export function notesOn(
  plan: Plan,
  places: Places,
  { text, metafile }: { text: string; metafile: Metafile },
  hasRepair: boolean,
): Diagnostic[] {
  const notes = plan.needs.map((need) => noteOf(need, places));
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.entries(inputs));
  if (
    !hasRepair &&
    bundled.some(([input, { bytesInOutput }]) => bytesInOutput > 0 && input.endsWith("/combinators/machine/machine.js"))
  )
    notes.push(
      note(
        "machine",
        "the built parser has the machine too, because the module uses a tool such as `tokenize` or `syntaxTree`",
        "use tools in another module",
      ),
    );
  if (OWN_PLACE.test(text))
    notes.push(
      note(
        "own-place",
        "the grammar uses its own place on the disk, so the built parser still reads whatever lies there",
        "import such data, and it is bundled",
      ),
    );
  return notes;
}

function noteOf(need: Need, places: Places): Diagnostic {
  switch (need.kind) {
    case "chain": {
      const label = places.inStack(need.origin);
      return {
        ...note(
          "chain",
          `${ANALYSIS}, because only a parse can tell what \`.chain\` goes on with`,
          "a constant of the module that the callback names is compiled, and a parser that it makes is interpreted",
        ),
        ...(label && { labels: [label] }),
      };
    }
    case "unknown-parser":
      return note(
        "unknown-parser",
        `${ANALYSIS}, because the module calls \`${need.name ?? "(…)"}.parse\` on what may be a new parser`,
        "call the methods of a parser that is a constant of the module",
      );
    case "factory":
      return note(
        "factory",
        `${ANALYSIS}, because \`${need.name}\` makes parsers after the build, which are interpreted`,
        "export the parsers that it makes",
      );
    case "parse-at-load":
      return note(
        "parse-at-load",
        `${ANALYSIS}, because the module parses as it loads, before it has its code`,
        "parse in a function",
      );
    case "mistake-at-load":
      return note(
        "mistake-at-load",
        `${REPAIR}, because the module parses a broken text as it loads`,
        "parse in a function",
      );
    case "too-nested":
      return note(
        "too-nested",
        `${REPAIR}, and runs on the machine, because the grammar is nested too deeply to compile`,
        "put a list in place of a long chain of parsers",
      );
    case "hazard":
      return note(
        "hazard",
        `the built parser has Darn's own matcher too, because a RegExp could take exponential time on ${need.pattern}`,
        "`darn inspect` shows what makes the pattern slow",
      );
  }
}
