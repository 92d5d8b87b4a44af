import { isError } from "@darn/errors";
import { Book } from "../cells/book.js";
import { pictureOf } from "../cells/picture.js";
import { outputsHtml } from "../output/cell-html.js";
import { cellOf, type Reply, type Request } from "./protocol.js";

addEventListener("message", ({ data: { cells: given, index, isImporter, maxSteps } }: MessageEvent<Request>) => {
  const all = given.map((data) => cellOf(data, isImporter ? "importing cell" : undefined));
  const cell = all[index];
  if (!cell) throw new RangeError(`there is no cell ${index}`);
  const outputs = new Book(all).run(cell, maxSteps);
  // The cells with no name have sources of one name, and of those only this one counts.
  const cells = all.filter((other) => other === cell || other.name !== "");
  const diagnostics = outputs.diagnostics.filter(
    (diagnostic) => isError(diagnostic) || diagnostic.labels?.[0]?.span.source === cell.source.name,
  );
  const sources = cells.map(({ source }) => source);
  const picture = pictureOf(diagnostics, sources, cells, "html");
  postMessage({ html: outputsHtml(outputs, picture), picture, hasErrors: diagnostics.some(isError) } satisfies Reply);
});
