import type { ChartAddress } from "../charts/address.ts";
import { CHART_FIELDS, CHARTS, type ChartFormat, type ChartName } from "../charts/catalog.ts";
import { ORIGIN } from "../origin.ts";
import { joinQueries, toQuery, withQuery } from "../scenario/fields.ts";
import { API, jobPath, occupationPath, PAGES, type PagePath, placePath, STEADY } from "./paths.ts";

/** Nobody would type a longer address from an image. */
const LONGEST_PRINTED_PATH = 90;

export const filePath = ({ name, query }: ChartAddress, format: ChartFormat, more = "") =>
  withQuery(`${API}/charts/${name}.${format}`, query, more);

export const embedPath = ({ name, query }: ChartAddress) => withQuery(`/embed/${name}/`, query);

/** Splits a query into one parameter's value and the rest. */
function splitOff(parameter: string, query: string): [value: string, rest: string] {
  const parameters = new URLSearchParams(query);
  return [parameters.get(parameter) ?? "", toQuery([...parameters].filter(([name]) => name !== parameter))];
}

/** The chart on a place's page, which is the same whatever the page's address says. */
export const placeChart = (code: string): ChartAddress => ({
  name: "ranking",
  query: `rank=jobs&${STEADY}&region=${code}`,
});

/** The page that shows this chart with these numbers. Its address names the scenario. */
export function pagePath({ name, query, place }: ChartAddress): string {
  const { chart: replicated } = PAGES["/methods/"];
  if (name === replicated.name && query === replicated.query) return `/methods/#${name}`;
  const ofPlace = placeChart(new URLSearchParams(query).get("region") ?? "");
  if (place && name === ofPlace.name && query === ofPlace.query) return `${placePath(place)}#${name}`;
  const [job, ofJob] = splitOff("job", query);
  if (job) return `${withQuery(jobPath(job), ofJob)}#${name}`;
  const [slug, rest] = CHARTS[name].ofOccupation ? splitOff("occupation", query) : ["", query];
  const path = slug ? occupationPath(slug) : (CHARTS[name].page satisfies PagePath);
  return `${withQuery(path, rest)}#${name}`;
}

/** The API's answer that the chart is drawn from. */
export function apiPath(address: ChartAddress): string {
  const { api } = CHARTS[address.name];
  if (!api) return filePath(address, "json");
  const [slug] = splitOff("occupation", address.query);
  const data = [...new URLSearchParams(address.query)].filter(
    ([name]) => name === "state" || !Object.hasOwn(CHART_FIELDS, name),
  );
  return withQuery(API + api.replace("{occupation}", slug), toQuery(data));
}

/** The page that a tooltip's heading opens. */
export const tipPath = (target: string) => {
  const [, place, preset] = /^place=([^&]+)&(.*)/.exec(target) ?? [];
  if (place) return withQuery(placePath(place), preset);
  const [slug, scenario] = splitOff("occupation", target);
  return slug ? occupationPath(slug) : withQuery("/explore/", scenario);
};

/** Where an image sends its reader for the notes that its caption has no room for. */
export function notesUrl(chart: ChartAddress): string {
  const path = pagePath(chart);
  return ORIGIN + (path.length <= LONGEST_PRINTED_PATH ? path : "/methods/");
}

/**
 * The address that an embed's oEmbed link asks about. One HTML file serves every query, so this can only be an example.
 * The link is still needed: WordPress finds the provider by it, and then asks about the address that was pasted.
 */
export function exampleEmbedPath(name: ChartName) {
  const { page, takes } = CHARTS[name];
  const query = joinQueries(page === "/occupations/" ? "occupation=cashiers" : "", takes === "scenario" ? STEADY : "");
  return embedPath({ name, query });
}

/** The link by which a publishing system discovers a page's or an embed's chart. */
export const oembedPath = (url: string) => withQuery(`${API}/oembed`, new URLSearchParams({ url }).toString());
