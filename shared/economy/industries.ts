// Where the nation's employees work. Industries are referred to by their index.
import { InputError, quote } from "../errors.ts";
import { firstFew } from "../format.ts";

/** An industry, or a sector of several. */
export interface Industry {
  naics: string;
  slug: string;
  /** A short plain name. */
  title: string;
  /** The code of its sector, which for a sector is its own. */
  sector: string;
  /** Its employees in the model's occupations. */
  jobs: number;
}

/** An occupation's or a job's employees in each industry that has any, largest first. */
export type Staffing = [industry: number, employees: number][];

export interface Industries {
  industries: readonly Industry[];
  sectors: readonly Industry[];
  staffing(occupation: number): Staffing;
}

export const BY_OCCUPATION =
  "An industry's change is that of the occupations it employs. Nothing here knows the demand for its products.";
export const EMPLOYEES_ONLY = "Industries count employees, and leave out the self-employed, farms and households.";

/** The industry or sector that has this NAICS code or slug. */
export function findIndustry({ industries, sectors }: Industries, text: string): Industry {
  const [all, key] = [[...industries, ...sectors], text.trim().toLowerCase()];
  const found = all.find(({ naics, slug }) => naics === key || slug === key);
  if (found) return found;
  const near = all
    .filter(({ naics, slug }) => key && (naics.startsWith(key) || key.startsWith(naics) || slug.includes(key)))
    .map(({ naics, title }) => `${naics} (${title})`);
  const help = near.length > 0 ? `The nearest: ${firstFew(near)}.` : "The table of industries lists them.";
  const message = `industry: ${quote(text)} is not the NAICS code or slug of a listed industry or sector. ${help}`;
  throw new InputError(message, { parameter: "industry" });
}
