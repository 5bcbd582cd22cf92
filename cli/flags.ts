import { type Command, Option } from "commander";
import { allowed, type Fields } from "../shared/scenario/fields.ts";

export const flagName = (name: string) => `--${name.replaceAll("_", "-")}`;

/**
 * Gives the command a flag for each field, and returns a function that reads them as a query. The values stay
 * text, so that the shared parser checks them as it does a URL's.
 */
export function addFlags(command: Command, fields: Fields, heading: string): () => URLSearchParams {
  const given = new URLSearchParams();
  for (const [name, field] of Object.entries(fields)) {
    const usual = field.usually ?? field.default;
    const fallback = usual === undefined ? "" : `; default ${usual}`;
    const option = new Option(`${flagName(name)} <value>`, `${field.help} (${allowed(field)}${fallback})`);
    command.addOption(option.helpGroup(heading).argParser((value) => given.append(name, value)));
  }
  return () => new URLSearchParams(given);
}

export const formatFlag = (...formats: string[]) =>
  new Option("--format <format>", "What to print.").choices(formats).default("table");
