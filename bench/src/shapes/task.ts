import { SHAPES, type Shape } from "./shapes.js";

/** The shape whose index is the query of this module's URL. */
export const { parse } = SHAPES[Number(new URL(import.meta.url).search.slice(1))] as Shape;
