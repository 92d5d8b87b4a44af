/** Step 2: the same grammar, untouched, with Darn's diagnostics. */
import { parjsErrors } from "@darn/combinators/parjs";
import { type Diagnostic, report } from "@darn/errors";
import { settings } from "./1-parjs.js";

export const check = (text: string): Diagnostic[] => report(parjsErrors(settings.parse(text)));
