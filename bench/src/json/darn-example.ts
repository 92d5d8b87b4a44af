import { json } from "@darn/json";

export const parse = (text: string): unknown => json.parseOrThrow(text);
