import { catalogue } from "../catalogue/catalogue.js";
import { grouped } from "../catalogue/entry.js";
import { MAX_CALL_DEPTH, MAX_LENGTH } from "../limits.js";
import { Fault } from "./fault.js";
import { callHost, type HostCall } from "./host.js";
import { type Code, type Frame, type Instruction, Op } from "./instructions.js";
import type { Heap } from "./operations.js";
import { plain, type Text, type Value } from "./values.js";

/** All that the scripts of one run share. */
export interface Machine {
  readonly routines: readonly Code[];
  readonly globals: (Value | undefined)[];
  /** For each call under way, its slots and then the operands that it is working on. */
  readonly stack: Value[];
  readonly heap: Heap;
  /** Returns false to stop the program. */
  readonly print: (line: string) => boolean;
  /** Gets the value of `main`. */
  readonly result: (text: string) => unknown;
  readonly maxSteps: number;
  steps: number;
  /** How much of the stack was in use at the last operation. */
  top: number;
}

export type Ending =
  { readonly status: "ok" | "stopped" } | { readonly status: "failed"; readonly fault: Fault; readonly frame: Frame };

/**
 * Runs the top-level statements of one file. Calls use no native stack. The casts hold because the program is checked,
 * and the loop is in one piece so that its state stays in registers.
 */
export function execute(machine: Machine, script: Code): Ending {
  const { routines, globals, stack, heap, maxSteps } = machine;
  let frame: Frame = { code: script, base: 0, next: 0, caller: undefined };
  let { instructions } = script;
  let { steps } = machine;
  let next = 0;
  let base = 0;
  let depth = 0;
  let top = 0;
  while (top < script.slotCount) stack[top++] = 0;
  try {
    for (;;) {
      const instruction = instructions[next++] as Instruction;
      const { argument } = instruction;
      if (steps >= maxSteps) throw new Fault(catalogue.create("E0405", { limit: maxSteps }), "it was stopped here");
      steps++;
      switch (instruction.op) {
        case Op.Constant:
          stack[top++] = instruction.value;
          break;
        case Op.GetLocal:
          stack[top++] = stack[base + argument] as Value;
          break;
        case Op.SetLocal:
          stack[base + argument] = stack[--top] as Value;
          break;
        case Op.GetGlobal:
          stack[top++] = globals[argument] ?? undefinedYet(instruction);
          break;
        case Op.SetGlobal:
          if (globals[argument] === undefined) undefinedYet(instruction);
          globals[argument] = stack[--top];
          break;
        case Op.DefineGlobal:
          globals[argument] = stack[--top];
          break;
        case Op.Operate: {
          machine.top = top;
          top -= argument;
          const second = argument > 1 ? stack[top + 1] : 0;
          const third = argument > 2 ? stack[top + 2] : 0;
          stack[top] = instruction.operate(heap, stack[top] as never, second as never, third as never);
          top++;
          break;
        }
        case Op.Array:
          machine.top = top;
          heap.memory.allocate("array", argument);
          top -= argument;
          stack[top] = stack.slice(top, top + argument);
          top++;
          break;
        case Op.Host:
          machine.top = top;
          top -= argument;
          stack[top] = callHost(instruction.origin as HostCall, stack.slice(top, top + argument), heap);
          top++;
          break;
        case Op.Jump:
          next = argument;
          break;
        case Op.JumpUnless:
          if (stack[--top] === false) next = argument;
          break;
        case Op.And:
        case Op.Or:
          if (stack[top - 1] === (instruction.op === Op.Or)) next = argument;
          else top--;
          break;
        case Op.Call: {
          const code = routines[argument] as Code;
          if (depth === MAX_CALL_DEPTH || top > MAX_LENGTH) {
            throw new Fault(catalogue.create("E0403"), `${grouped(depth)} calls are under way already`);
          }
          depth++;
          frame.next = next;
          base = top - code.parameterCount;
          frame = { code, base, next: 0, caller: frame };
          instructions = code.instructions;
          next = 0;
          while (top < base + code.slotCount) stack[top++] = 0;
          break;
        }
        case Op.Return:
          if (!frame.caller) return { status: "ok" };
          stack[base] = stack[top - 1] as Value;
          top = base + 1;
          depth--;
          frame = frame.caller;
          ({ base, next } = frame);
          instructions = frame.code.instructions;
          break;
        case Op.Print:
          machine.top = top;
          if (!machine.print(plain(stack[--top] as Text))) return { status: "stopped" };
          break;
        case Op.Result:
          machine.top = top;
          if (machine.result(plain(stack[--top] as Text)) === false) return { status: "stopped" };
          break;
        case Op.Discard:
          top--;
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    frame.next = next;
    return { status: "failed", fault: thrown, frame };
  } finally {
    machine.steps = steps;
  }
}

function undefinedYet({ origin }: Instruction): never {
  const name = origin.kind === "variable" ? origin.place.name : "";
  throw new Fault(catalogue.create("E0408", { name }), "it has no value yet");
}
