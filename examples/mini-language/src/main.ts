#!/usr/bin/env node
import { runProgram } from "@darn/cli";
import { miniProgram } from "./command/program.js";

void runProgram(miniProgram());
