export type { EditorDocument, Language } from "./core/language.js";
export { serve } from "./server/serve.js";
