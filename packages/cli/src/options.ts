import type { Recovery } from "@darn/combinators";
import { type FormatName, formats } from "@darn/render";
import { InvalidArgumentError, Option } from "commander";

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
