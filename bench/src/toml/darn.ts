import { toml } from "@darn/toml";

export const parse = (text: string): unknown => toml.parseOrThrow(text);
