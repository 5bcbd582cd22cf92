import { ORIGIN } from "../origin.ts";

export const MODEL_CREDIT = "del Rio-Chanona et al. (2021)";

export interface Cited {
  title: string;
  version: { model: string; data: string };
  url?: string;
  /** Its source line. If that does not credit the model, neither does the citation. */
  source?: string;
}

type Credited = Pick<Cited, "version" | "source">;

const usesModel = ({ source = MODEL_CREDIT }: Credited) => source.includes(MODEL_CREDIT);

export const citedVersions = (cited: Credited) =>
  usesModel(cited) ? `Model ${cited.version.model}, data ${cited.version.data}` : `Data ${cited.version.data}`;

export const citedBasis = (cited: Credited) =>
  usesModel(cited)
    ? `Based on the model of ${MODEL_CREDIT}, J. R. Soc. Interface 18: 20200898.`
    : `Based on ${cited.source?.replace("Jobflow; ", "")}.`;

export function citation(cited: Cited): string {
  return [`Jobflow, “${cited.title}”.`, `${citedVersions(cited)}.`, citedBasis(cited), cited.url]
    .filter(Boolean)
    .join(" ");
}

/** The address of a page in a scenario. */
export const citedUrl = (path: string, query: string) => `${ORIGIN}${path}?${query}`;
