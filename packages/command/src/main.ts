#!/usr/bin/env node
import { runProgram } from "@darn/cli";
import { darnProgram } from "./commands/program.js";

let isServing = false;
await runProgram(
  darnProgram(() => {
    isServing = true;
  }),
);
// A grammar's module may have left a timer or a socket behind.
if (!isServing) process.exit();
