import { type ChartAddress, withTheme } from "../charts/address.ts";
import { CHART_FIELDS, CHARTS, type ChartName, HEADCOUNT_RANKS, IMAGE_FIELDS, isChartName } from "../charts/catalog.ts";
import { FIELDS_TAKEN, parseChart } from "../charts/request.ts";
import { getOccupation } from "../economy/codes.ts";
import { US_2025 } from "../economy/us/index.ts";
import { findJob, JOBS } from "../economy/us/jobs.ts";
import { CYCLE_FIELDS } from "../research/cycle/fields.ts";
import { parseScenario, scenarioQuery } from "../scenario/canonical.ts";
import { toQuery } from "../scenario/fields.ts";
import { SCENARIO_FIELDS } from "../scenario/parameters.ts";
import { isPlainPreset } from "../scenario/presets.ts";
import { placeChart } from "./links.ts";
import { namesArea, OF_PAGES, ourParameters } from "./names.ts";
import { PAGES, pageAt } from "./paths.ts";

/** The parameters in an address that apply to this chart. A page's address may hold others too. */
function parametersFor(name: ChartName, given: URLSearchParams): [string, string][] {
  const { takes } = CHARTS[name];
  const fields = { ...CHART_FIELDS, ...IMAGE_FIELDS, ...(takes === "cycle" ? CYCLE_FIELDS : FIELDS_TAKEN[takes]) };
  return [...given].filter(([parameter]) => Object.hasOwn(fields, parameter));
}

/** The page of an occupation, or of a job. */
const OWN_PAGE = /^\/(occupations|jobs)\/[^/]+\/$/;

/** Whether the page at `path` can show this chart. */
function shows(path: string, name: ChartName): boolean {
  const { page, ofOccupation = false } = CHARTS[name];
  if (OWN_PAGE.test(path)) return ofOccupation;
  // The home page and the explorer have charts in common.
  if (path === "/" || path === "/explore/") return page === "/" || page === "/explore/";
  return page === path || (page === "/explore/" && path === "/occupations/");
}

const givenScenario = (given: URLSearchParams) =>
  parseScenario([...given].filter(([name]) => Object.hasOwn(SCENARIO_FIELDS, name)));

/** An occupation's page has its timeline only under the AI presets, and the home page its earnings only with headcounts. */
function mainChart(path: string, given: URLSearchParams): ChartName | undefined {
  const isPreset = () => isPlainPreset(scenarioQuery(givenScenario(given)));
  if (OWN_PAGE.test(path)) return isPreset() ? "timeline" : "occupation";
  if (path === "/" && givenScenario(given).economy.kind === "paper") return "national";
  return pageAt(path)?.chart?.name as ChartName | undefined;
}

/** The chart that a fragment names, if the page has it. With headcounts, there is also `#ranking-jobs` and its like. */
function anchoredChart(path: string, anchor: string, given: URLSearchParams): { name?: ChartName; rank?: string } {
  if (isChartName(anchor)) return shows(path, anchor) ? { name: anchor } : {};
  const rank = HEADCOUNT_RANKS.find((each) => anchor === `ranking-${each}`);
  if (!rank || !["/", "/explore/"].includes(path)) return {};
  return givenScenario(given).economy.kind === "headcount" ? { name: "ranking", rank } : {};
}

/** On a job's page, a chart that cannot be drawn for a job is its occupation's. */
function jobOrOccupation(name: ChartName, slug: string): [parameter: string, value: string] {
  const main = JOBS[findJob(slug)].shares.at(0)?.[0];
  const uses: readonly string[] = CHARTS[name].uses ?? [];
  return uses.includes("job") || main === undefined ? ["job", slug] : ["occupation", US_2025.occupations[main].slug];
}

function parseChartAddress({ pathname, search, hash }: URL): ChartAddress | undefined {
  const path = pathname.replace(/\/?$/, "/");
  const given = ourParameters(search);
  const [, section, rest] = /^\/(embed|occupations|jobs|places)\/([^/]+)\/$/.exec(path) ?? [];
  if (section === "places") {
    const region = US_2025.regions.find(({ slug }) => slug === rest);
    return region && placeChart(region.code);
  }
  if (section === "embed")
    return isChartName(rest)
      ? { name: rest, query: toQuery([...given].filter(([name]) => !OF_PAGES.includes(name))) }
      : undefined;
  const main = mainChart(path, given);
  if (!main) return undefined;
  const { name = main, rank } = anchoredChart(path, hash.slice(1), given);
  // The methods page ignores the query string.
  if (path === "/methods/") return { name, query: name === main ? PAGES[path].chart.query : "" };
  if (rank) given.set("rank", rank);
  given.delete("job");
  if (CHARTS[name].ofOccupation) given.delete("occupation");
  if (section === "occupations") given.set("occupation", rest);
  if (section === "jobs") given.set(...jobOrOccupation(name, rest));
  // The Beveridge curve's page sets aside an area that was carried from another page.
  if (CHARTS[name].takes === "cycle" && namesArea(given.get("region"))) given.delete("region");
  return { name, query: toQuery(parametersFor(name, given)) };
}

/** The chart that an embed shows, or that a page's address points at. */
export function chartAt(url: URL): (ChartAddress & { title: string }) | undefined {
  const address = parseChartAddress(url);
  if (!address) return undefined;
  const { name, query, options, image, economy, place } = parseChart(address.name, address.query);
  const occupation = options.occupation ? getOccupation(economy, options.occupation) : undefined;
  const subject = options.job ? JOBS[findJob(options.job)] : occupation;
  return {
    name,
    query: withTheme(query, image.theme),
    place,
    title: `${[subject?.title, CHARTS[name].label].filter(Boolean).join(": ")} (${CHARTS[name].observed ? "from Jobflow" : "a Jobflow scenario"})`,
  };
}
