import { measureInTurn, moduleUrl, scratchFile } from "../harness/measure.js";
import { kilobytes, milliseconds, table, times } from "../harness/table.js";
import { SHAPES } from "../shapes/shapes.js";

const SCALE = 10;

/** Each shape at two sizes. A linear one takes about as many times as long as it has times the text. */
export function shapes(): string {
  const rows = SHAPES.map(({ name, text }, index) => {
    const module = `${moduleUrl("shapes/task")}?${index}`;
    const tasks = [1, SCALE].map((scale) => ({ module, file: scratchFile(`shape-${scale}`, text(scale)) }));
    const [small = 0, large = 0] = measureInTurn(tasks, { rounds: 3 }).map(({ ms }) => ms);
    return [name, kilobytes(text(1).length), milliseconds(small), milliseconds(large), times(large / small)];
  });
  return table(["Shape", "Text", "Time", `${SCALE}× the text`, "Ratio"], rows);
}
