import type { Diagnostic } from "../../diagnostic/diagnostic.js";
import { spanIn } from "../span.js";
import type { Fault } from "./faults.js";

/** Windows-1252 from 0x80 to 0x9F, with a space where it has no character. From 0xA0 on it equals Unicode. */
const WINDOWS_1252 = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

const SAVE_AS_UTF_8 = "save the file as UTF-8";

interface Wording {
  readonly code: string;
  readonly message: string;
  readonly label?: string;
  readonly help?: string;
}

/** The diagnostic for a fault in `text`, the source called `name`. */
export function describeFault(fault: Fault, text: string, name: string | undefined): Diagnostic {
  const { code, message, label = "the input starts like this", help } = wordingOf(fault);
  const span = "offset" in fault ? spanIn(name, fault.offset, fault.offset + 1) : spanIn(name, 0, text.length);
  return {
    severity: "error",
    code: `encoding/${code}`,
    message,
    labels: [{ span, message: label }],
    ...(help === undefined ? {} : { help: [help] }),
  };
}

function wordingOf(fault: Fault): Wording {
  switch (fault.kind) {
    case "too-large":
      return { code: "too-large", message: `the input is too large: the limit is ${fault.maxBytes / 1e6} MB` };
    case "utf-32":
      return { code: "utf-32", message: "the input is UTF-32; only UTF-8 and UTF-16 are read", help: SAVE_AS_UTF_8 };
    case "known-binary":
      return { code: "binary", message: `the input is binary data, not text: it looks like ${fault.format}` };
    case "binary":
      return {
        code: "binary",
        message: "the input is binary data, not text",
        label: `byte 0x${hex(fault.byte)} is the first of many control bytes`,
      };
    case "legacy":
      return {
        code: "legacy",
        message: "the input is not UTF-8: it looks like Windows-1252 or another legacy encoding",
        label: describeByte(fault.byte),
        help: SAVE_AS_UTF_8,
      };
    case "invalid-utf-8":
      return {
        code: "invalid",
        message: "the input is UTF-8 with bytes of another encoding in it",
        label: describeByte(fault.byte),
        help: "type this character again, and save the file as UTF-8",
      };
    case "invalid-utf-16":
      return {
        code: "invalid",
        message: "the input is not valid UTF-16",
        label: `0x${hex(fault.unit)} is half of a surrogate pair, and the other half is missing`,
      };
    case "truncated":
      return {
        code: "truncated",
        message: `the input ends in the middle of a ${fault.encoding} character`,
        label: "this character is incomplete",
        help: "check whether the file was cut short, or added to in another encoding",
      };
  }
}

function describeByte(byte: number): string {
  const invalid = `byte 0x${hex(byte)} is not valid UTF-8 here`;
  if (byte === 0xa0) return `${invalid}; in Windows-1252 it is a no-break space`;
  if (byte === 0xad) return `${invalid}; in Windows-1252 it is a soft hyphen`;
  const character = WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  return character === " " ? invalid : `${invalid}; in Windows-1252 it is \`${character}\``;
}

function hex(value: number): string {
  return value.toString(16).toUpperCase().padStart(2, "0");
}
