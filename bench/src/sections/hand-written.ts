import { graphql, toml } from "../contenders.js";
import { queries, schema } from "../graphql/documents.js";
import { race, scratchFile } from "../harness/measure.js";
import { megabytes, milliseconds, table, times } from "../harness/table.js";
import { lockFile, settings } from "../toml/documents.js";

const LENGTH = 500_000;

export const WORKLOADS = [
  { name: "GraphQL queries", make: queries, ...graphql },
  { name: "A GraphQL schema", make: schema, ...graphql },
  { name: "A TOML lock file", make: lockFile, ...toml },
  { name: "TOML settings", make: settings, ...toml },
];

/** Real languages, beside the parser that people use for each. */
export function handWritten(): string {
  const rows = WORKLOADS.map(({ name, make, darn, byHand }) => {
    const [own = Number.NaN, other = Number.NaN] = race([darn, byHand], scratchFile("text", make(LENGTH))).map(
      ({ ms }) => ms,
    );
    return [name, milliseconds(own), `${byHand.name}, ${milliseconds(other)}`, times(other / own)];
  });
  return table([`${megabytes(LENGTH)} of`, "Darn", "Written by hand", "÷ Darn"], rows);
}
