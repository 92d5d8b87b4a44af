export { darn, type PluginOptions } from "./bundlers/plugin.js";
