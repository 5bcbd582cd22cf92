import { ORIGIN } from "../origin.ts";

export const MODEL_CREDIT = "del Rio-Chanona et al. (2021)";

export interface Cited {
  title: string;
  version: { model: string; data: string };
  url?: string;
}

export const MODEL_REFERENCE = `Based on the model of ${MODEL_CREDIT}, J. R. Soc. Interface 18: 20200898.`;
export const citedVersions = ({ version }: Cited) => `Model ${version.model}, data ${version.data}`;

export function citation(cited: Cited): string {
  return [`Jobflow, “${cited.title}”.`, `${citedVersions(cited)}.`, MODEL_REFERENCE, cited.url]
    .filter(Boolean)
    .join(" ");
}

/** The address of a page in a scenario. */
export const citedUrl = (path: string, query: string) => `${ORIGIN}${path}?${query}`;
