#!/usr/bin/env node
import { runProgram } from "@darn/cli";
import { notebookProgram } from "./command/program.js";

void runProgram(notebookProgram());
