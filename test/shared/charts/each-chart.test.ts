// What every chart is held to. After a deliberate change, run this file with `-u` and look at the pictures.
import { gzipSync } from "node:zlib";
import { valueof } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { CHART_NAMES, CHARTS, HEADCOUNT_RANKS } from "../../../shared/charts/catalog.ts";
import { draw } from "../../../shared/charts/draw.ts";
import { keepDrawn, restoreDrawn } from "../../../shared/charts/drawn.ts";
import { simulation } from "../../../shared/charts/figures/simulation.ts";
import { buildChart } from "../../../shared/charts/index.ts";
import { textWidth, wrap } from "../../../shared/charts/kit/text.ts";
import { poster } from "../../../shared/charts/poster.ts";
import { parseChart } from "../../../shared/charts/request.ts";
import { FONT, resolveColour } from "../../../shared/charts/theme.ts";
import { simulate } from "../../../shared/library.ts";
import { citation } from "../../../shared/report/citation.ts";
import { chartAt } from "../../../shared/routing/chart-at.ts";
import { apiPath, embedPath, notesUrl, pagePath } from "../../../shared/routing/links.ts";
import { missingFromFont } from "../../support/charts.ts";

const SHORT_RUN = "preset=paper&years=10&after=2";

/** The query of a chart's snapshots, by its name or else its source. Short runs and few dots keep the files small. */
const PICTURED = {
  scenario: SHORT_RUN,
  scatter: "preset=paper&min_jobs=1000000&occupation=cashiers",
  network: "preset=paper&occupation=cashiers",
  replication: "preset=paper",
  pair: `${SHORT_RUN}&pin=${encodeURIComponent(`${SHORT_RUN}&shock=llm`)}`,
  profile: `${SHORT_RUN}&occupation=cashiers`,
  outlook: "occupation=cashiers",
  timeline: "occupation=3600",
  careers: "occupation=5120",
  past: "occupation=1020",
  earnings: "preset=ai-fast&min_jobs=1000000",
  states: "preset=ai-steady",
  areas: "preset=ai-steady&state=oh",
  people: "preset=ai-steady",
};

/** Further queries, by a chart's source and by its name. */
const AWKWARD = {
  scenario: [
    "preset=ai-fast&shock=none&rank=jobs",
    "preset=ai-steady&region=wy&rank=spillover&occupation=cashiers",
    "preset=paper&shock=none&set=4720:1&replaced=0&years=2&after=0&min_jobs=0",
    "preset=paper&region=dc&min_jobs=1000000&rank=employment&colour=unemployment",
  ],
  ranking: [
    "preset=paper&shock=none",
    "preset=paper&shock=none&region=dc&set=6130:0.9&min_jobs=0",
    "preset=ai-fast&rank=openings&min_jobs=0",
    "rank=employment&years=20",
  ],
  pair: ["preset=paper&years=2&after=0", "preset=ai-fast&region=oh&pin=preset%3Dai-steady"],
  profile: [
    "occupation=2900&preset=paper",
    "occupation=5120&preset=ai-fast&region=oh",
    "occupation=4720&preset=paper&shock=none&set=4720:1&replaced=0",
    "occupation=6100&preset=paper&region=dc&shock=none",
  ],
  cycle: ["amplitude=0", "amplitude=0.2&period=2&network=complete"],
  outlook: ["region=dc", "occupation=2900&region=wy"],
  timeline: ["occupation=6100", "occupation=3600&region=wy"],
  careers: ["occupation=2700&preset=ai-jobless&region=wy", "occupation=4720&preset=ai-fast&shock=none&years=2"],
  past: ["occupation=6100"],
  earnings: ["preset=ai-steady&region=wy", "preset=ai-fast&shock=none&years=2", "set=9130:0.9"],
  assumptions: ["region=dc&shock=llm"],
  states: ["preset=ai-fast&shock=none&years=2"],
  areas: [
    "preset=ai-jobless",
    "preset=ai-fast&state=dc",
    "preset=ai-fast&shock=none&years=2&state=ak",
    "preset=ai-steady&years=3&state=RI",
  ],
  people: ["preset=ai-fast&shock=none", "preset=ai-steady&set=4720:1&region=dc"],
};

const WIDTHS = { narrow: 360, wide: 720 };
/** The maps draw everything whatever their query, so they are kept at one width. */
const SIZES = { network: ["wide"], states: ["narrow"] };
/** The picture's width in the narrowest and the widest image. */
const IMAGE_WIDTHS = [272, 756];

/** A file that opens by itself, with an element on each line. Tooltips and the description are not in the picture. */
function fileOf(svg) {
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-family", `'${FONT}', sans-serif`);
  svg.removeAttribute("aria-label");
  for (const mark of svg.querySelectorAll("[data-tip]")) mark.removeAttribute("data-tip");
  const lines = svg.outerHTML.replace(/></g, ">\n<").replace(/\n(?=<\/?tspan|<\/text)/g, "");
  return `${lines.replace(/var\(--[\w-]+\)/g, (name) => resolveColour(name, "light"))}\n`;
}

/** The narrowest image, without its picture. */
const surround = (chart) =>
  poster({ ...chart, plot: () => ({ height: 1 }) }, { width: 300, theme: "dark" }, { url: notesUrl(chart) });

const linesOf = (svg) => [...parseHTML(svg).document.querySelectorAll("text")];
const textOf = (svg) =>
  linesOf(svg)
    .map((line) => line.textContent)
    .join(" ");

function expectNotesForMarks(chart, picture) {
  const [drawn, around] = [
    textOf(picture.outerHTML) + (chart.key ?? []).map(({ label }) => label),
    textOf(surround(chart)),
  ];
  for (const note of ["* Score filled in", "° Its jobs", "§ Too few"])
    if (drawn.includes(note[0])) expect(around).toContain(note);
}

function cleanPicture(figure, width) {
  const svg = draw(figure, width);
  expect(svg.outerHTML).not.toMatch(/NaN|undefined|Infinity|\[object|href=|url\(/);
  expect(console.warn).not.toHaveBeenCalled();
  expect(missingFromFont(svg.outerHTML)).toEqual([]);
  if (figure.name) expectNotesForMarks(figure, svg);
  return svg;
}

async function expectSnapshots(name, figure) {
  for (const size of SIZES[name] ?? Object.keys(WIDTHS))
    await expect(fileOf(cleanPicture(figure, WIDTHS[size]))).toMatchFileSnapshot(`snapshots/${name}-${size}.svg`);
}

/** Reads the tooltips from the marks, which takes no drawing. */
const seen = ({ plot, table, ...words }) => ({
  ...words,
  table: table.shown,
  tips: plot(600)
    .marks.flat(Number.POSITIVE_INFINITY)
    .flatMap((mark) => (mark?.channels.ariaLabel ? valueof(mark.data, mark.channels.ariaLabel.value) : [])),
});

function expectWords(chart) {
  const { observed = false } = CHARTS[chart.name];
  const svg = surround(chart);
  expect(svg + JSON.stringify(chart.table.shown)).not.toMatch(/NaN|undefined|Infinity|var\(--|\[object/);
  expect(missingFromFont(svg)).toEqual([]);
  for (const line of linesOf(svg)) {
    const style = { size: Number(line.getAttribute("font-size")), bold: line.getAttribute("font-weight") === "700" };
    expect(textWidth(line.textContent, style), line.textContent).toBeLessThanOrEqual(IMAGE_WIDTHS[0] + 0.01);
  }
  const text = textOf(svg);
  const caveats = observed ? ["not a scenario"] : ["A scenario, not a forecast", "Assumes that"];
  for (const part of [chart.title, ...caveats, "Source: Jobflow"]) expect(text).toContain(part);
  expect(wrap(chart.caption, 720, { size: 12.8 }).length).toBeLessThanOrEqual(3);
  expect(chart.citedAs.includes("Scenario: ")).toBe(!observed);
  const modelled = !["tracker", "past", "history"].includes(chart.name);
  for (const credit of [text, citation(chart)])
    expect([credit.includes("Rio-Chanona"), /Model \d/.test(credit)]).toEqual([modelled, modelled]);
}

function expectLinksBack(chart) {
  for (const path of [pagePath(chart), embedPath(chart)])
    expect(chartAt(new URL(path, "http://127.0.0.1")), path).toMatchObject({ name: chart.name, query: chart.query });
}

const results = new Map();

/** Builds a chart, and checks its words, its links, and that an embed fetches little and shows the same. */
function checkedChart(name, query) {
  const request = parseChart(name, query);
  if (!results.has(apiPath(request))) results.set(apiPath(request), request.data());
  const result = results.get(apiPath(request));
  const chart = buildChart(name, result, request.options);
  expectWords(chart);
  expectLinksBack(chart);
  const sent = JSON.stringify(keepDrawn(result, chart));
  if (!["scatter", "network"].includes(name)) expect(gzipSync(sent).length).toBeLessThanOrEqual(15_000);
  expect(seen(buildChart(name, restoreDrawn(name, JSON.parse(sent)), request.options))).toEqual(seen(chart));
  return chart;
}

beforeEach(() => {
  vi.spyOn(console, "warn");
});
afterEach(() => vi.restoreAllMocks());

describe.each(CHART_NAMES)("the %s chart", (name) => {
  const { source, takes, ofOccupation } = CHARTS[name];

  test("matches its snapshots", async () => {
    const chart = checkedChart(name, PICTURED[name] ?? PICTURED[source] ?? "");
    expect(seen(chart).tips).not.toEqual([]);
    await expectSnapshots(name, chart);
  });

  const awkward = [...new Set([source, name])].flatMap((key) => AWKWARD[key] ?? []);
  for (const [k, query] of awkward.entries())
    test(`draws ${query} cleanly`, () => {
      cleanPicture(checkedChart(name, query), IMAGE_WIDTHS[k % 2]);
    });

  if (["scenario", "preset"].includes(takes) && name !== "industries")
    test("keeps the pace and the area in its links", () => {
      const chart = checkedChart(name, `preset=ai-fast&region=18140${ofOccupation ? "&occupation=cashiers" : ""}`);
      expect(chart.query).toMatch(
        ["states", "areas"].includes(name) ? /preset=ai-fast$/ : /preset=ai-fast&region=18140$/,
      );
    });
});

test.each(HEADCOUNT_RANKS)("the ranking by %s matches its snapshots, and holds in a small state", async (rank) => {
  checkedChart("ranking", `preset=ai-steady&region=wy&rank=${rank}`);
  await expectSnapshots(`ranking-${rank}`, checkedChart("ranking", `preset=ai-jobless&rank=${rank}`));
});

test("the simulation chart matches its snapshots", async () => {
  await expectSnapshots("simulation", simulation(simulate(`${SHORT_RUN}&workers=10000&runs=2`), "unemployment"));
});
