import type { FormatOptions } from "./resolve/settings.js";

/** Where `print` writes. A Node.js stream is one. */
export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** As Node has it: any other value of `FORCE_COLOR` turns colour off. */
const FORCING_COLOR = ["", "1", "2", "3", "true"];

const LINKING_PROGRAMS = ["iTerm.app", "WezTerm", "vscode", "ghostty", "Hyper"];
const LINKING_TERMS = /^(?:xterm-kitty|xterm-ghostty|alacritty|foot|wezterm)/;
/** The first version of VTE, the widget behind GNOME Terminal, whose links work. */
const LINKING_VTE = 5001;

/** What a stream can show. */
export function detect(stream: Stream, env: Environment): FormatOptions {
  const dumb = env.TERM === "dumb";
  const terminal = stream.isTTY === true && !dumb;
  const declined = Boolean(env.NO_COLOR) || env.NODE_DISABLE_COLORS !== undefined;
  return {
    color: env.FORCE_COLOR === undefined ? terminal && !declined : FORCING_COLOR.includes(env.FORCE_COLOR),
    links: forced(env.FORCE_HYPERLINK) ?? (terminal && showsLinks(env)),
    width: [stream.columns, Number(env.COLUMNS)].find((cells) => cells !== undefined && cells > 0),
    charset: dumb ? "ascii" : "unicode",
  };
}

function forced(value: string | undefined): boolean | undefined {
  return value ? value !== "0" && value !== "false" : undefined;
}

function showsLinks(env: Environment): boolean {
  return (
    LINKING_PROGRAMS.includes(env.TERM_PROGRAM ?? "") ||
    LINKING_TERMS.test(env.TERM ?? "") ||
    Number(env.VTE_VERSION) >= LINKING_VTE ||
    Boolean(env.WT_SESSION)
  );
}
