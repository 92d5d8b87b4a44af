/** The language of this example: `name = value;`, where a value is a number, a string or a list of values. */
export type Value = number | string | Value[];

export type Settings = Record<string, Value>;
