// The costliest requests that the limits allow.
import { range } from "d3-array";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { MOST_BYTES, MOST_COLUMNS, MOST_KEYS, MOST_ROWS, MOST_UPLOADED_CELLS } from "../../shared/tables/limits.ts";
import { nudged } from "./server.ts";

const codes = US_2025.occupations.map(({ code }) => code);
const routes = range(50).map((k) => `${codes[k]}:${codes[k + 100]}:0.5`);
const EDITS = `set=${codes.map((code) => `${code}:0.3`)}&retrain=${routes}`;
const today = () => `preset=ai-fast&adjustment=${nudged(0.16)}`;
const slowest = () => `preset=paper&region=dc&separation_rate=0.005&vacancy_rate=0.005&adjustment=${nudged(0.06)}`;
const longest = () => `${today()}&region=18140&years=60&after=40&${EDITS}`;

/** A chart does all the work of the route that it is drawn from, and the widest PNG adds most to that. */
export const COSTLIEST_QUERIES: Record<string, () => string> = {
  "a scenario's chart": () => `/charts/network.png?width=1600&${slowest()}&stay=0.9&years=60&after=40&${EDITS}`,
  "an occupation's": () => `/charts/shocks.png?width=1600&occupation=4720&${longest()}`,
  "the states'": () => `/charts/states.png?width=1600&${today()}&years=40&${EDITS}`,
  "Texas's areas'": () => `/charts/areas.png?width=1600&state=tx&${today()}&years=40&${EDITS}`,
  "/industries": () => `/industries?${today()}&years=60&after=40&${EDITS}`,
  "/studies": () => `/studies?${slowest()}&stay=0.9&years=60&after=40&${EDITS}`,
  "/jobs": () => `/jobs?${longest()}`,
  "a job": () => `/jobs/cashiers?${longest()}`,
  "/beveridge": () => `/beveridge?${slowest().replace("preset=paper", "stay=0.9&period=40")}`,
  "a search": () => `/occupations?limit=500&q=${"manger+teknician+operater+asistant+enginer+workr+".repeat(2)}`,
  "a sweep of short runs": () => `/sweep?${today()}&arrange=shuffled&vary=years:2:2.01:2130&vary=seed:1,2`,
  "of industries": () => `/sweep?${today()}&years=2&industry=31-33:0.5&vary=intensity:0.1:1:1990`,
  "of careers": () => `/sweep?${today()}&years=60&after=40&occupation=4720&vary=intensity:0.1:1:66`,
  "of edited markets": () => `/sweep?${today()}&years=2&${EDITS}&vary=stay:0.1:0.9:210&vary=replaced:0,1`,
  "of the slowest markets": () => `/sweep?${slowest()}&years=2&after=0&vary=stay:0.89:0.9:30`,
};

export const UPLOAD_PATH = "/shocks?column=3&where=all";

/** One curly quote makes a text take two bytes a character. */
export async function costliestUploads(): Promise<[name: string, upload: string | Uint8Array][]> {
  // Tests have no types, so the checker is kept out.
  const { workbook } = await import("../../test/support/workbook.ts" as string);
  const known = ["41-2011,Cashiers", "43-3071,Tellers", "4720,Cashiers", "5160,Tellers"];
  const text = (rows: number, row: (i: number) => string) =>
    `code’,title,score\n${range(rows).map(row).join("\n")}`.padEnd(MOST_BYTES - 2);
  const unknown = (i: number) => `Title number ${i % (MOST_KEYS - 1)},Other title,${i / MOST_ROWS}`;
  const wide = (i: number) => `4720,Cashiers,0.${i}${",1".repeat(MOST_COLUMNS - 3)}`;
  const listed = (i: number) =>
    `${range(60)
      .map((k) => codes[(i % (k + 50)) * 4])
      .join("&")},,0.5`;
  const note = (i: number) => `${i}’`.padEnd(115, "x");
  const record = (i: number) => ({ soc: 4720, a: note(i), score: i / 1e5, b: note(-i), c: note(i / 2) });
  const cells = (i: number) => [4720, 1, 0.5, ...range(47).map((k) => 10_000 + 47 * i + k)];
  const row = (i: number) =>
    `<row>${cells(i)
      .map((value) => `<c><v>${value}</v></c>`)
      .join("")}</row>`;
  return Object.entries({
    "text, every row used": text(MOST_ROWS, (i) => `${known[i % 4]},${(i / MOST_ROWS).toFixed(30)}`),
    "text, unknown titles": text(MOST_ROWS, (i) => (i ? unknown(i) : `${known[0]},0.5`)),
    "text, 500 columns": text(10_000, wide)
      .replace("score", `score${",x".repeat(MOST_COLUMNS - 3)}`)
      .trim(),
    "text, lists of codes": text(MOST_ROWS / 6, (i) => listed(i % 1000)),
    JSON: JSON.stringify(range(24_990).map(record)),
    workbook: workbook({
      a: range(MOST_UPLOADED_CELLS / 50)
        .map(row)
        .join(""),
    }),
  });
}
