// The built pages' oEmbed links and chart anchors, against what oEmbed makes of them.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHART_NAMES } from "../../shared/charts/catalog.ts";
import { chartAt } from "../../shared/routing/chart-at.ts";
import { filePath } from "../../shared/routing/links.ts";
import { PAGES } from "../../shared/routing/paths.ts";

const read = (path) => readFileSync(`dist/site${path}index.html`, "utf8");
const unescaped = (text) => text.replace(/&quot;|&#34;/g, '"').replace(/&amp;|&#38;/g, "&");
const chartFor = (path) => chartAt(new URL(path, "http://127.0.0.1"));

function discoveredChart(path) {
  const [, link] = /json\+oembed" href="(.*?)"/.exec(read(path));
  return chartAt(new URL(new URL(unescaped(link)).searchParams.get("url")));
}

test.each(CHART_NAMES)("the oEmbed link of the %s embed gives that chart as it stands", (name) => {
  expect(discoveredChart(`/embed/${name}/`).name).toBe(name);
});

const withCharts = Object.keys(PAGES).filter((path) => PAGES[path].chart);

describe.each([...withCharts, "/occupations/cashiers/", "/places/columbus-oh/"])("%s", (path) => {
  test("gives oEmbed the chart of its social preview", () => {
    const preview = new URL(unescaped(/og:image" content="(.*?)"/.exec(read(path))[1]));
    expect(filePath(discoveredChart(path), "png", "width=1200")).toBe(preview.pathname + preview.search);
  });

  test("gives each of its charts by its anchor", () => {
    for (const [, anchor, shared] of read(path).matchAll(/<figure class="chart" id="(.*?)".*?data-share="(.*?)"/gs)) {
      const { name, query: drawn } = JSON.parse(unescaped(shared).replace(/&#39;/g, "'"));
      expect(chartFor(`${path}#${anchor}`), anchor).toMatchObject({ name, query: drawn });
    }
  });
});

test.each([
  ["/?preset=ai-fast&region=oh", "earnings", "preset=ai-fast&region=oh"],
  ["/?preset=ai-steady&occupation=cashiers", "earnings", "preset=ai-steady"],
  ["/beveridge/?preset=ai-steady&region=18140", "beveridge", ""],
  ["/?preset=ai-fast&years=5", "earnings", "preset=ai-fast&years=5"],
  ["/?preset=paper", "national", "preset=paper"],
  ["/explore/#ranking-spillover", "ranking", "rank=spillover&preset=ai-steady"],
  ["/explore/#ranking-long_term_people", "ranking", "rank=long_term_people&preset=ai-steady"],
  ["/explore/?preset=ai-fast&rank=employment#ranking-openings", "ranking", "rank=openings&preset=ai-fast"],
  // The paper's economy has no such ranking, so the page has no such anchor.
  ["/explore/?preset=paper#ranking-jobs", "national", "preset=paper"],
  ["/explore/#ranking-nothing", "national", "preset=ai-steady"],
])("%s gives the %s chart of %j", (path, name, query) => {
  expect(chartFor(path)).toMatchObject({ name, query });
});
