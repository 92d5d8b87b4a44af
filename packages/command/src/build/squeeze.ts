import { minify } from "terser";

/** Terser takes seconds on more, to save a part that matters little at that size. */
const MAX_SQUEEZED_LENGTH = 400_000;

/**
 * Minifies again what esbuild has. Terser folds the settings of a build into the code that reads them, and chooses names
 * that compress better, which takes 6% off what is loaded at first.
 */
export async function squeeze(text: string, banner: string): Promise<string> {
  if (text.length > MAX_SQUEEZED_LENGTH) return text;
  try {
    const { code = text } = await minify(text, {
      module: true,
      ecma: 2020,
      // A function that is put in place of its one use is made anew at each call, and the compiler has chosen its sizes.
      compress: { passes: 2, reduce_funcs: false, inline: 1, arrows: false },
      format: { preamble: banner, ascii_only: true },
    });
    return code;
  } catch {
    // The author's code has syntax that is newer than Terser.
    return text;
  }
}
