import type { Job } from "../protocol.js";
import { perform } from "./perform.js";

addEventListener("message", async ({ data }: MessageEvent<Job>) =>
  postMessage(await perform(data, (line) => postMessage(line))),
);
