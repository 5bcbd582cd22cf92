import { InputError, quote } from "../errors.ts";
import compiled from "./compiled/codes.json";
import { OCCUPATIONS } from "./dataset.ts";
import { CODE_SYSTEMS, type CodeSystem, type Codes } from "./types.ts";

export const CODES = compiled as unknown as Codes;

export interface CodeMatch {
  system: CodeSystem;
  code: string;
  title: string;
  /** Largest first. Empty if the code is outside the model. */
  shares: [occupation: number, share: number][];
}

/**
 * A code in its standard spelling, or undefined if the text is not shaped like one. `10`, `0010` and `10.0` are
 * Census 0010; `132011`, `13–2011` and O*NET's `13-2011.00` are SOC 13-2011.
 */
export function standardCode(text: string): string | undefined {
  const census = /^(\d{1,4})(?:[.,]0*)?$/.exec(text.trim());
  if (census) return census[1].padStart(4, "0");
  const soc = /^(\d{2})\s?[-\u0096\u2010-\u2015\u2212]?\s?(\d{4})(?:[.,]\d{1,2})?$/.exec(text.trim());
  return soc ? `${soc[1]}-${soc[2]}` : undefined;
}

export function lookUp(system: CodeSystem, code: string): CodeMatch | undefined {
  if (!Object.hasOwn(CODES[system], code)) return undefined;
  const [title, ...shares] = CODES[system][code];
  return { system, code, title, shares };
}

/** Every reading of a code, in order of precedence: Census 2010 before 2018, and SOC 2018 before 2010. */
export function readingsOf(text: string): CodeMatch[] {
  const code = standardCode(text);
  return code ? CODE_SYSTEMS.flatMap((system) => lookUp(system, code) ?? []) : [];
}

export const outsideModel = ({ code, title }: CodeMatch) =>
  `${code} (${title}) is a real code, but it falls in one of ten "all other" categories that are outside the model.`;

/** The occupation that a slug or any code stands for. `match` is set unless it is the occupation's own name or code. */
export function findOccupation(id: string): { index: number; match?: CodeMatch } {
  const wanted = standardCode(id) ?? id.trim().toLowerCase();
  const index = OCCUPATIONS.findIndex(({ slug, code }) => slug === wanted || code === wanted);
  if (index >= 0) return { index };
  const [match] = readingsOf(id);
  if (match?.shares.length) return { index: match.shares[0][0], match };
  const message = match
    ? outsideModel(match)
    : `No occupation has the slug or code ${quote(id)}. Search for it at /api/v1/occupations?q=…`;
  throw new InputError(message, { status: 404, parameter: "occupation" });
}
