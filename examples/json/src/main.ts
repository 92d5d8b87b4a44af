#!/usr/bin/env node
import { runProgram } from "@darn/cli";
import { jsonProgram } from "./command/program.js";

void runProgram(jsonProgram());
