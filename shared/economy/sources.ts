import { PROJECTION_SPAN } from "./past.ts";

export interface Source {
  /** What Jobflow takes from it. */
  use: string;
  credit: string;
  terms: string;
}

export const SOURCES: Source[] = [
  {
    use: "The model, its 464 occupations and their workforce",
    credit:
      "del Rio-Chanona, Mealy, Beguerisse-Díaz, Lafond and Farmer (2021), “Occupational mobility and automation: a data-driven network model”, J. R. Soc. Interface 18: 20200898, and its replication data (Zenodo 4453162)",
    terms: "CC BY 4.0",
  },
  {
    use: "Moves between occupations",
    credit: "CPS ASEC 2011–2019 (IPUMS), tabulated by Bücker, del Rio-Chanona, Pichler, Ives and Farmer (2025), Joule",
    terms: "Citation requested; no licence stated",
  },
  {
    use: "Computerisation and machine-learning scores",
    credit: "Frey and Osborne (2017); Brynjolfsson, Mitchell and Rock (2018); both through the replication data",
    terms: "CC BY 4.0",
  },
  {
    use: "Language-model exposure, of jobs and of their tasks",
    credit: "Eloundou, Manning, Mishkin and Rock (2024), Science",
    terms: "MIT",
  },
  {
    use: "Generative-AI exposure",
    credit: "Gmyrek et al. (2025), International Labour Organization",
    terms: "No licence stated",
  },
  {
    use: "Jobs, outlook, education, pay, employment by state and by industry, and the Beveridge curve",
    credit: `US Bureau of Labor Statistics: Employment Projections ${PROJECTION_SPAN}, OEWS May 2025, CPS and JOLTS`,
    terms: "Public domain",
  },
  { use: "Occupation codes", credit: "BLS and US Census Bureau crosswalks", terms: "Public domain" },
  {
    use: "Everyday job titles",
    credit: "O*NET 24.1 and 30.2, US Department of Labor (USDOL/ETA), regrouped by Jobflow without its endorsement",
    terms: "CC BY 4.0",
  },
  {
    use: "AI use so far, in jobs and in their tasks",
    credit: "Anthropic Economic Index",
    terms: "CC BY, as its public copies report",
  },
  {
    use: "Unemployment by occupation, and jobs since 2013",
    credit: "US Bureau of Labor Statistics: CPS table 25b (2025), OEWS 2013–2025 and Employment Projections 2016–26",
    terms: "Public domain",
  },
  {
    use: "Skills, work activities and related occupations",
    credit: "O*NET 29.2, US Department of Labor (USDOL/ETA), regrouped by Jobflow without its endorsement",
    terms: "CC BY 4.0",
  },
  {
    use: "Openings, training, the BLS's category of AI exposure, pay by state, and who holds each job",
    credit: `US Bureau of Labor Statistics: Employment Projections ${PROJECTION_SPAN}, OEWS May 2025, CPS tables 11 (2022) and 11b (2025)`,
    terms: "Public domain",
  },
  {
    use: "Employees and young workers year by year, and past recessions",
    credit: "US Bureau of Labor Statistics: OEWS 2012–2025, CPS tables 11b (2019–2025) and 32 (2004–2022)",
    terms: "Public domain",
  },
  {
    use: "Jobs, pay and unemployment in states and areas",
    credit: "US Bureau of Labor Statistics: OEWS May 2022 and 2025, and LAUS 2024–2025; US Census Bureau Gazetteer",
    terms: "Public domain",
  },
  {
    use: "Towns and ZIP codes",
    credit: "Census 2020, through the Missouri Census Data Center's Geocorr 2022; HUD-USPS ZIP code crosswalk (2025)",
    terms: "No licence stated; a US government work",
  },
];

/** The authors of the model are not answerable for the fit. */
export const FIT_SOURCE: Source = {
  use: "The fit to observed jobs and unemployment",
  credit: "Jobflow's own extension, and not the work of the model's authors",
  terms: "MIT",
};
