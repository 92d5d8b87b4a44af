import type { Finding, Span } from "@darn/errors";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface Member {
  readonly key: { readonly name: string; readonly span: Span };
  readonly value: Json;
}

/** As with `JSON.parse`, the last of two equal keys wins, and `__proto__` is a key like any other. */
export function toObject(members: readonly Member[]): Json {
  const object: Record<string, Json> = {};
  for (const { key, value } of members) {
    if (key.name !== "__proto__") object[key.name] = value;
    else Object.defineProperty(object, key.name, { value, enumerable: true, writable: true, configurable: true });
  }
  return object;
}

export function duplicateKeys(members: readonly Member[]): Finding[] {
  const warnings: Finding[] = [];
  const seen = new Map<string, Span>();
  for (const { key } of members) {
    const first = seen.get(key.name);
    if (!first) seen.set(key.name, key.span);
    else {
      warnings.push({
        severity: "warning",
        code: "json/duplicate-key",
        message: `duplicate key ${JSON.stringify(key.name)}`,
        labels: [
          { span: key.span, message: "this value replaces the earlier one", primary: true },
          { span: first, message: "first used here" },
        ],
      });
    }
  }
  return warnings;
}
