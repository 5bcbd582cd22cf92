import type { ChartAddress } from "../charts/address.ts";
import {
  CHART_FIELDS,
  CHARTS,
  type ChartFormat,
  type ChartName,
  isOfOccupation,
  showsPresets,
} from "../charts/catalog.ts";
import { ORIGIN } from "../origin.ts";
import { toQuery, withQuery } from "../scenario/fields.ts";
import { API, occupationPath, PAGES, type PagePath, placePath, STEADY } from "./paths.ts";

/** The page that shows each chart. An occupation's charts are on its own page, under /occupations/. */
export const CHART_PAGES: Record<ChartName, PagePath> = {
  national: "/explore/",
  scatter: "/explore/",
  ranking: "/explore/",
  squeezed: "/explore/",
  exposure: "/explore/",
  pay: "/explore/",
  comparison: "/explore/",
  replication: "/explore/",
  people: "/explore/",
  network: "/network/",
  occupation: "/occupations/",
  shocks: "/occupations/",
  moves: "/occupations/",
  beveridge: "/beveridge/",
  "steady-curve": "/beveridge/",
  baseline: "/methods/",
  history: "/methods/",
  outlook: "/",
  states: "/states/",
  timeline: "/occupations/",
  past: "/occupations/",
  tracker: "/so-far/",
  replay: "/methods/",
  areas: "/places/",
  assumptions: "/explore/",
};

/** Nobody would type a longer address from an image. */
const LONGEST_PRINTED_PATH = 50;

export const filePath = ({ name, query }: ChartAddress, format: ChartFormat, more = "") =>
  withQuery(`${API}/charts/${name}.${format}`, query, more);

export const embedPath = ({ name, query }: ChartAddress) => withQuery(`/embed/${name}/`, query);

/** Splits a query into its `occupation` parameter and the rest. */
function splitOccupation(query: string): [slug: string, rest: string] {
  const parameters = new URLSearchParams(query);
  return [parameters.get("occupation") ?? "", toQuery([...parameters].filter(([name]) => name !== "occupation"))];
}

/** The page that shows this chart with these numbers. Its address names the scenario. */
export function pagePath({ name, query }: ChartAddress): string {
  const { chart: replicated } = PAGES["/methods/"];
  if (name === replicated.name && query === replicated.query) return `/methods/#${name}`;
  const [slug, rest] = isOfOccupation(name) ? splitOccupation(query) : ["", query];
  const path = slug ? occupationPath(slug) : CHART_PAGES[name];
  return `${withQuery(path, showsPresets(name) || name === "past" ? STEADY : "", rest)}#${name}`;
}

/** The API's answer that the chart is drawn from. */
export function apiPath(address: ChartAddress): string {
  const { source } = CHARTS[address.name];
  const [slug] = splitOccupation(address.query);
  const paths = {
    scenario: "/scenario",
    profile: `/occupations/${slug}`,
    cycle: "/beveridge",
    states: "/states",
    areas: "/areas",
    people: "/people",
    tracker: "/tracker",
    replay: "/replay",
  };
  if (!(source in paths)) return filePath(address, "json");
  const data = [...new URLSearchParams(address.query)].filter(
    ([name]) => name === "state" || !Object.hasOwn(CHART_FIELDS, name),
  );
  return withQuery(API + paths[source as keyof typeof paths], toQuery(data));
}

/** The page that a tooltip's heading opens. */
export const tipPath = (target: string) => {
  const [, place, preset] = /^place=([^&]+)&(.*)/.exec(target) ?? [];
  if (place) return withQuery(placePath(place), preset);
  const [slug, scenario] = splitOccupation(target);
  return slug ? occupationPath(slug) : withQuery("/explore/", scenario);
};

/** Where an image sends its reader for the notes that its caption has no room for. */
export function notesUrl(chart: ChartAddress): string {
  const path = pagePath(chart);
  return ORIGIN + (path.length <= LONGEST_PRINTED_PATH ? path : "/methods/");
}
