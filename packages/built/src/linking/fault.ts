/** It has the name of a `GrammarError`, without the weight of that class. */
export const fault = (message: string): Error => Object.assign(new Error(message), { name: "GrammarError" });

/** For a parser that is made from a built one, with a method that the grammar itself does not use. */
export function lacks(feature: string): never {
  throw fault(`The grammar of this built parser has no ${feature}; call parseAsync.`);
}
