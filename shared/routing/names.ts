// The names that mean something in a page's or an embed's address. Sites that link to us add their own, which are ignored.

import { CHART_FIELDS, IMAGE_FIELDS } from "../charts/catalog.ts";
import { SIMULATION_FIELDS } from "../research/simulation/fields.ts";
import { SCENARIO_FIELDS } from "../scenario/parameters.ts";

/** The directory's filters and order, and the reader's education. */
export const OF_PAGES = ["q", "list", "group", "sort", "education", "min_pay", "growing"];

export const OUR_NAMES = [
  ...Object.keys({ ...SCENARIO_FIELDS, ...CHART_FIELDS, ...IMAGE_FIELDS, ...SIMULATION_FIELDS }),
  ...OF_PAGES,
];

/** Whether a `region` is an area's code or slug. The paper's economy, and so the business cycle, has only states. */
export const namesArea = (region: string | null) => /^\d|-[a-z]{2}$|nonmetropolitan/i.test(region?.trim() ?? "");

const queryEntries = (search: string) =>
  [...new URLSearchParams(search)].map(([name, value]) => [name.trim().toLowerCase(), value]);

/** The parameters in a query string that the site recognises, with their names in lower case. */
export const ourParameters = (search: string) =>
  new URLSearchParams(queryEntries(search).filter(([name]) => OUR_NAMES.includes(name)));

export const foreignNames = (search: string) =>
  queryEntries(search)
    .map(([name]) => name)
    .filter((name) => !OUR_NAMES.includes(name));
