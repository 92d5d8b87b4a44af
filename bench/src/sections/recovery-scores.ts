import { isError, report } from "@darn/errors";
import { parseJson } from "@darn/json";
import { parser as lezer } from "@lezer/json";
import { jsonrepair } from "jsonrepair";
import { Random } from "../harness/random.js";
import { table } from "../harness/table.js";
import * as chevrotain from "../json/chevrotain.js";
import { json } from "../json/darn.js";
import { order } from "../json/documents.js";
import * as jsonc from "../json/jsonc-parser.js";
import { arrayWithMistakes } from "../json/mistakes.js";

const DOCUMENTS = 500;
const ITEMS = 3;

interface Outcome {
  readonly errors?: number;
  readonly value?: unknown;
}

interface Recoverer {
  readonly name: string;
  readonly recover: (text: string) => Outcome;
  /** What it does not set out to give. */
  readonly lacks?: keyof Outcome;
}

const RECOVERERS: readonly Recoverer[] = [
  {
    name: "Darn",
    recover(text) {
      const { value, errors } = json.parse(text);
      return { value, errors: report(errors).length };
    },
  },
  {
    name: "Darn, the JSON example",
    recover(text) {
      const { value, diagnostics } = parseJson(text);
      return { value, errors: diagnostics.filter(isError).length };
    },
  },
  { name: "jsonc-parser", recover: jsonc.recover },
  { name: "Chevrotain", recover: chevrotain.recover },
  {
    name: "Lezer",
    lacks: "value",
    recover(text) {
      let errors = 0;
      for (const cursor = lezer.parse(text).cursor(); cursor.next(); ) if (cursor.type.isError) errors++;
      return { errors };
    },
  },
  { name: "jsonrepair", lacks: "errors", recover: (text) => ({ value: JSON.parse(jsonrepair(text)) }) },
];

/** A parser that throws has neither counted the mistakes nor restored the value. */
function outcomeOf({ recover }: Recoverer, text: string): Outcome {
  try {
    return recover(text);
  } catch {
    return {};
  }
}

function scoresFor(mistakes: number): string[][] {
  const random = new Random(mistakes);
  const cases = Array.from({ length: DOCUMENTS }, () => {
    const items = Array.from({ length: ITEMS }, () => order(random));
    return { text: arrayWithMistakes(items, mistakes, random), intended: JSON.stringify(items) };
  });
  return RECOVERERS.map((recoverer) => {
    const outcomes = cases.map(({ text, intended }) => ({ ...outcomeOf(recoverer, text), intended }));
    const share = (part: keyof Outcome, { length }: readonly unknown[]): string =>
      recoverer.lacks === part ? "–" : `${((100 * length) / DOCUMENTS).toFixed(1)}%`;
    const exact = outcomes.filter(({ errors }) => errors === mistakes);
    const restored = outcomes.filter(({ value, intended }) => JSON.stringify(value) === intended);
    return [share("errors", exact), share("value", restored)];
  });
}

export function recoveryScores(): string {
  const [one, three] = [scoresFor(1), scoresFor(3)];
  return table(
    [`${DOCUMENTS} documents each`, "One mistake: exact", "Restored", "Three mistakes: exact", "Restored"],
    RECOVERERS.map(({ name }, index) => [name, ...(one[index] ?? []), ...(three[index] ?? [])]),
  );
}
