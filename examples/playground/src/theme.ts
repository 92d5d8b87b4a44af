import type { Theme } from "@darn/render";

/** The one style that the playground adds to Darn's own. */
export const THEME: Theme = { styles: { key: { color: "blue" } } };
