export type { Stream } from "./detect.js";
export type { Format, FormatContext, Location } from "./formats/custom.js";
export { type PrintOptions, print } from "./print.js";
export { type FormatName, formats, type RenderOptions, render } from "./render.js";
export type { Sources } from "./resolve/files.js";
export type { Highlight } from "./resolve/highlights.js";
export type { Style, Theme } from "./theme/theme.js";
