import type { Action, Guarded, Routine, Term } from "../check/program.js";
import { descend, finish, type Task } from "../trampoline.js";
import { type Code, type Instruction, Op } from "./instructions.js";
import { type Implementation, OPERATIONS } from "./operations.js";
import type { Value } from "./values.js";

/** Turns a routine into instructions for a stack machine. */
export function compile(routine: Routine): Code {
  const writer = new Writer();
  let { slotCount } = routine;
  const argumentSlots = routine.parameters.map(({ isAssigned }, slot) => {
    if (!isAssigned) return slot;
    // A traceback shows what the caller gave, and not what the parameter has become.
    writer.emit(Op.GetLocal, routine, slot);
    writer.emit(Op.SetLocal, routine, slotCount);
    return slotCount++;
  });
  finish(writer.actions(routine.body));
  const end = { span: { ...routine.span, start: Math.max(0, routine.span.end - 1) } };
  writer.emit(Op.Constant, end);
  writer.emit(Op.Return, end);
  return { routine, instructions: writer.instructions, parameterCount: argumentSlots.length, slotCount, argumentSlots };
}

const ENDINGS = { discard: Op.Discard, return: Op.Return } as const;

class Writer {
  readonly instructions: Instruction[] = [];
  /** The loops around the action, the innermost last. */
  readonly #loops: { readonly start: number; readonly exits: Instruction[] }[] = [];

  emit(
    op: Op,
    origin: Instruction["origin"],
    argument = 0,
    value: Value = 0,
    operate: Implementation = OPERATIONS.same,
  ): Instruction {
    const instruction = { op, argument, value, operate, origin };
    this.instructions.push(instruction);
    return instruction;
  }

  *actions(actions: readonly Action[]): Task<void> {
    for (const action of actions) yield* descend(this.#action(action));
  }

  /** Makes jumps go to the instruction that comes next. */
  #land(jumps: readonly Instruction[]): void {
    for (const jump of jumps) jump.argument = this.instructions.length;
  }

  *#action(action: Action): Task<void> {
    const origin = { span: action.span };
    switch (action.kind) {
      case "define":
      case "assign": {
        const { place, span } = action;
        const setGlobal = action.kind === "define" ? Op.DefineGlobal : Op.SetGlobal;
        yield* this.#term(action.value);
        this.emit(
          place.isGlobal ? setGlobal : Op.SetLocal,
          { kind: "variable", place, type: place.type, span },
          place.slot,
        );
        break;
      }
      case "print":
        yield* this.#term(action.value);
        this.emit(action.isResult ? Op.Result : Op.Print, origin);
        break;
      case "discard":
      case "return":
        yield* this.#term(action.value);
        this.emit(ENDINGS[action.kind], origin);
        break;
      case "if":
        return yield* this.#conditional(action.branches, action.otherwise);
      case "while":
        return yield* this.#loop(action);
      case "block":
        return yield* this.actions(action.body);
      case "break":
        this.#loops.at(-1)?.exits.push(this.emit(Op.Jump, origin));
        break;
      case "continue":
        this.emit(Op.Jump, origin, this.#loops.at(-1)?.start);
    }
  }

  *#conditional(branches: readonly Guarded[], otherwise: readonly Action[]): Task<void> {
    const exits: Instruction[] = [];
    for (const { condition, body } of branches) {
      yield* this.#term(condition);
      const skip = this.emit(Op.JumpUnless, condition);
      yield* this.actions(body);
      exits.push(this.emit(Op.Jump, condition));
      this.#land([skip]);
    }
    yield* this.actions(otherwise);
    this.#land(exits);
  }

  *#loop({ condition, body }: Guarded): Task<void> {
    const start = this.instructions.length;
    yield* this.#term(condition);
    const exits = [this.emit(Op.JumpUnless, condition)];
    this.#loops.push({ start, exits });
    yield* this.actions(body);
    this.#loops.pop();
    this.emit(Op.Jump, condition, start);
    this.#land(exits);
  }

  *#term(term: Term): Task<void> {
    if ("operands" in term) for (const operand of term.operands) yield* descend(this.#term(operand));
    switch (term.kind) {
      case "constant":
        this.emit(Op.Constant, term, 0, term.value);
        break;
      case "variable":
        this.emit(term.place.isGlobal ? Op.GetGlobal : Op.GetLocal, term, term.place.slot);
        break;
      case "array":
        this.emit(Op.Array, term, term.operands.length);
        break;
      case "call":
        this.emit(Op.Call, term, term.routine);
        break;
      case "host":
        this.emit(Op.Host, term, term.operands.length);
        break;
      case "operation":
        this.emit(Op.Operate, term, term.operands.length, 0, OPERATIONS[term.operation]);
        break;
      case "and":
      case "or": {
        yield* descend(this.#term(term.left));
        const shortcut = this.emit(term.kind === "and" ? Op.And : Op.Or, term);
        yield* descend(this.#term(term.right));
        this.#land([shortcut]);
      }
    }
  }
}
