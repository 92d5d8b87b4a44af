import { readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { grouped, MAX_IMAGE_BYTES } from "../limits.js";

/** Gives the URL for the path of an image, or why it has none. */
export type EmbedImage = (path: string) => string | { readonly problem: string };

/** How each type begins, read as Latin-1. Going by the name would let a document publish any file beside it. */
const SIGNATURES: Readonly<Record<string, RegExp>> = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
  "svg+xml": /^(\xef\xbb\xbf)?\s*(<[?!](?!doctype html).*)?<svg[\s>]/is,
};

const SIGNATURE_BYTES = 4096;

const OUTSIDE = { problem: "it lies outside the document's folder" };

/** Embeds the images in a folder and below it, up to a limit in all. Standard input has no folder. */
export function imagesIn(folder: string | undefined): EmbedImage {
  let bytesLeft = MAX_IMAGE_BYTES;
  return (path) => {
    if (folder === undefined) return { problem: "a document from standard input has no folder" };
    try {
      const root = realpathSync(folder);
      const named = resolve(root, decoded(path.replace(/[?#].*/s, "")));
      // By its name first, so that the message does not tell which files exist outside.
      if (!isWithin(root, named)) return OUTSIDE;
      const file = realpathSync(named);
      if (!isWithin(root, file)) return OUTSIDE;
      const status = statSync(file);
      if (!status.isFile()) return { problem: "it is not a plain file" };
      if (status.size > bytesLeft) return { problem: `the images exceed ${grouped(MAX_IMAGE_BYTES)} bytes in all` };
      bytesLeft -= status.size;
      const bytes = readFileSync(file);
      const start = bytes.toString("latin1", 0, SIGNATURE_BYTES);
      const type = Object.keys(SIGNATURES).find((name) => SIGNATURES[name]?.test(start));
      if (!type) return { problem: "it is no PNG, JPEG, GIF, WebP, AVIF or SVG file" };
      return `data:image/${type};base64,${bytes.toString("base64")}`;
    } catch (error) {
      return {
        problem: (error as NodeJS.ErrnoException).code === "ENOENT" ? "there is no such file" : "it cannot be read",
      };
    }
  };
}

/** Makes the checks of `embed`, but leaves each image in its file. */
export function byPath(embed: EmbedImage): EmbedImage {
  return (path) => {
    const embedded = embed(path);
    return typeof embedded === "string" ? path : embedded;
  };
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path is a URL, but people also write a name such as `50%.png` as it is. */
function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
