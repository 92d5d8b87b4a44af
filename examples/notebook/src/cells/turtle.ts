import { didYouMean } from "@darn/errors";
import type { HostFunction } from "@darn/mini-language";
import { grouped, MAX_DISTANCE, MAX_LINES, MAX_PEN_WIDTH } from "../limits.js";

/** The colours that have names, as they are on white. The page has its own shades, for light and for dark. */
export const COLORS: ReadonlyMap<string, string> = new Map([
  ["black", "#24272e"],
  ["gray", "#6e727c"],
  ["red", "#c9252d"],
  ["orange", "#d9690f"],
  ["yellow", "#c99700"],
  ["green", "#1c7a3e"],
  ["cyan", "#067585"],
  ["blue", "#1f5fd1"],
  ["purple", "#9a35b8"],
  ["brown", "#84552b"],
]);

export type Point = readonly [x: number, y: number];

/** Lines that were drawn one after another with one pen. `y` grows upwards. */
export interface Stroke {
  readonly color: string;
  readonly width: number;
  readonly points: Point[];
}

type Refusal = { readonly problem: string } | undefined;

/** It starts at (0, 0), facing right, with its pen down. */
export class Turtle {
  readonly #strokes: Stroke[] = [];
  #position: Point = [0, 0];
  #degrees = 0;
  #pen = { isDown: true, color: "black", width: 2 };
  #lineCount = 0;

  /** What a cell can call. */
  readonly functions: Readonly<Record<string, HostFunction>> = {
    forward: { parameters: ["float"], call: (length: number) => this.#advance(length) },
    back: { parameters: ["float"], call: (length: number) => this.#advance(-length) },
    left: { parameters: ["float"], call: (degrees: number) => this.#turn(degrees) },
    right: { parameters: ["float"], call: (degrees: number) => this.#turn(-degrees) },
    go_to: { parameters: ["float", "float"], call: (x: number, y: number) => this.#goTo([x, y]) },
    pen_up: { parameters: [], call: () => Object.assign(this.#pen, { isDown: false }) },
    pen_down: { parameters: [], call: () => Object.assign(this.#pen, { isDown: true }) },
    pen_color: { parameters: ["string"], call: (color: string) => this.#setColor(color) },
    pen_width: { parameters: ["float"], call: (width: number) => this.#setWidth(width) },
  };

  get strokes(): readonly Stroke[] {
    return this.#strokes;
  }

  /** Wipes the drawing, and starts again. */
  reset(): void {
    this.#strokes.length = 0;
    this.#position = [0, 0];
    this.#degrees = 0;
    this.#pen = { isDown: true, color: "black", width: 2 };
    this.#lineCount = 0;
  }

  #turn(degrees: number): void {
    this.#degrees = (this.#degrees + degrees) % 360;
  }

  #advance(length: number): Refusal {
    const [x, y] = this.#position;
    const radians = (this.#degrees * Math.PI) / 180;
    return this.#goTo([x + length * Math.cos(radians), y + length * Math.sin(radians)]);
  }

  #goTo(target: Point): Refusal {
    if (target.some((coordinate) => Math.abs(coordinate) > MAX_DISTANCE)) {
      return { problem: `the turtle cannot go further than ${grouped(MAX_DISTANCE)} from its start` };
    }
    const { isDown, color, width } = this.#pen;
    if (isDown) {
      if (++this.#lineCount > MAX_LINES)
        return { problem: `a drawing cannot have more than ${grouped(MAX_LINES)} lines` };
      const last = this.#strokes.at(-1);
      if (last?.points.at(-1) === this.#position && last.color === color && last.width === width)
        last.points.push(target);
      else this.#strokes.push({ color, width, points: [this.#position, target] });
    }
    this.#position = target;
    return undefined;
  }

  #setColor(color: string): Refusal {
    if (!COLORS.has(color) && !/^#([\da-f]{3}){1,2}$/i.test(color)) {
      const near = didYouMean(color, [...COLORS.keys()]);
      const advice = near ? `did you mean "${near}"?` : `give "#rrggbb", or one of ${[...COLORS.keys()].join(", ")}`;
      return { problem: `unknown colour: ${advice}` };
    }
    this.#pen.color = color;
    return undefined;
  }

  #setWidth(width: number): Refusal {
    if (width <= 0 || width > MAX_PEN_WIDTH) return { problem: `a pen is wider than 0, and at most ${MAX_PEN_WIDTH}` };
    this.#pen.width = width;
    return undefined;
  }
}
