import type { Job } from "../protocol.js";
import { perform } from "./perform.js";

addEventListener("message", ({ data }: MessageEvent<Job>) => postMessage(perform(data, (line) => postMessage(line))));
