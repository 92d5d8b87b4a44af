export type { EditorDocument, EditorStyle, Hover, Language, Name, OutlineItem } from "./core/language.js";
export type { Problem, QuickFix } from "./core/problems.js";
export { type Analysis, type LanguageService, languageService, type ServiceOptions } from "./core/service.js";
export type { Suggestion } from "./core/suggestions.js";
