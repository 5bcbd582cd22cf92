// The site's map of pages.
import type { Search } from "../economy/economy.ts";
import { DEFAULT_PRESET } from "../scenario/presets.ts";

export const API = "/api/v2";

export const STEADY = `preset=${DEFAULT_PRESET}`;

export interface PageEntry {
  /** Its name in the main menu, if it is there. */
  menu?: string;
  /** Its main chart, for its social preview and oEmbed. */
  chart?: { name: string; query: string };
}

export const PAGES = {
  "/": { chart: { name: "earnings", query: STEADY } },
  "/so-far/": { menu: "So far", chart: { name: "tracker", query: "" } },
  "/occupations/": { menu: "Occupations", chart: { name: "scatter", query: STEADY } },
  "/explore/": { menu: "Explore", chart: { name: "national", query: STEADY } },
  "/places/": { menu: "Places", chart: { name: "areas", query: STEADY } },
  "/industries/": { menu: "Industries", chart: { name: "industries", query: STEADY } },
  "/states/": { chart: { name: "states", query: STEADY } },
  "/network/": { chart: { name: "network", query: STEADY } },
  "/beveridge/": { chart: { name: "beveridge", query: "" } },
  "/simulate/": {},
  "/methods/": {
    menu: "Methods",
    chart: { name: "replication", query: "preset=paper&shock=frey-osborne-paper&baseline=paper" },
  },
  "/developers/": { menu: "API" },
} as const satisfies Record<string, PageEntry>;

export type PagePath = keyof typeof PAGES;

export const pageAt = (path: string): PageEntry | undefined => PAGES[path as PagePath];

export const occupationPath = (slug: string) => `/occupations/${slug}/`;

export const jobPath = (slug: string) => `/jobs/${slug}/`;

/** Where a search result leads: its job's page if it has one. Someone who searched by a degree is starting out. */
export const foundPath = ({ slug, job, match }: Search["results"][number]) =>
  (job?.own_page ? jobPath(job.slug) : occupationPath(slug)) + (match === "major" ? "#starting-out" : "");

export const placePath = (slug: string) => `/places/${slug}/`;
