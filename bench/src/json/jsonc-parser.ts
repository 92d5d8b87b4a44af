import { type ParseError, parse as parseJsonc } from "jsonc-parser";

export function recover(text: string): { value: unknown; errors: number } {
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { disallowComments: true });
  return { value, errors: errors.length };
}

export const parse = (text: string): unknown => recover(text).value;
