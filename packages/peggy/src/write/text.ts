/** A string as a JavaScript literal that is safe in any file, a page of HTML included. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[^ -;=-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
