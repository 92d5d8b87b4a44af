import type { Recovery } from "@darn/combinators";
import { type FormatName, formats } from "@darn/render";
import { type Command, InvalidArgumentError, Option } from "commander";

const STRATEGIES = ["declared", "repair", "skip"] as const;

type Strategy = (typeof STRATEGIES)[number];

/** The options that every command takes. */
export interface SharedOptions {
  readonly format: FormatName;
  readonly color: "auto" | "always" | "never";
  readonly recovery?: Recovery;
}

export function sharedOptions(): Option[] {
  return [
    new Option("--format <name>", "how to write diagnostics").choices(formats).default("pretty"),
    new Option("--color <when>", "when to use colour").choices(["auto", "always", "never"]).default("auto"),
    new Option(
      "--recovery <strategies>",
      `how to go on after a mistake: none, or any of ${STRATEGIES.join(", ")} joined by commas (default: all)`,
    ).argParser(parseRecovery),
  ];
}

function parseRecovery(argument: string): Recovery {
  const names = argument.split(",").map((name) => name.trim());
  if (names.length === 1 && names[0] === "none") return "none";
  if (names.every(isStrategy)) return [...new Set(names)];
  throw new InvalidArgumentError(`Give none, or any of ${STRATEGIES.join(", ")} joined by commas.`);
}

function isStrategy(name: string): name is Strategy {
  return STRATEGIES.some((strategy) => strategy === name);
}

/**
 * Makes a subcommand refuse the program's options that it would ignore, and leaves them out of its help. Without `names`,
 * those are all but `--color`, the program's own included.
 */
export function withoutOptions(command: Command, names?: readonly (keyof SharedOptions)[]): Command {
  const shared = command.parent?.options ?? [];
  const refused = shared.filter((option) => names?.some((name) => name === option.name()) ?? option.name() !== "color");
  return command
    .configureHelp({
      showGlobalOptions: true,
      visibleGlobalOptions: () => shared.filter((option) => !refused.includes(option)),
    })
    .hook("preAction", () => {
      const given = refused.find((option) => command.parent?.getOptionValueSource(option.attributeName()) === "cli");
      if (given) command.error(`error: \`${command.parent?.name()} ${command.name()}\` does not take ${given.long}`);
    });
}

/** For the subcommand that is a language server. Many clients pass these two flags. */
export const withServerFlags = (command: Command): Command =>
  withoutOptions(command)
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp());

/** Reads an argument that is a path. */
export function nonEmpty(argument: string): string {
  if (argument !== "") return argument;
  throw new InvalidArgumentError("Give a path.");
}
