import { readdirSync, readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { draw } from "../../../shared/charts/draw.ts";
import { downloadName } from "../../../shared/charts/file-name.ts";
import { buildChart } from "../../../shared/charts/index.ts";
import { readTip } from "../../../shared/charts/kit/tips.ts";
import { poster } from "../../../shared/charts/poster.ts";
import { parseChart } from "../../../shared/charts/request.ts";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { runScenario } from "../../../shared/index.ts";
import { chartAt } from "../../../shared/routing/chart-at.ts";
import { apiPath, pagePath, tipPath } from "../../../shared/routing/links.ts";
import { chart, missingFromFont } from "../../support/charts.ts";

test.each(["timeline", "outlook", "assumptions"])("%s takes an area, whichever scenario is named", (name) => {
  for (const scenario of ["", "preset=paper&separation_rate=0.02"])
    expect(parseChart(name, `occupation=cashiers&region=18140&${scenario}`).query).toMatch(
      /preset=ai-steady&region=18140$/,
    );
});

test("rankings leave out small occupations unless asked, and give jobs with unemployment", () => {
  const { occupations } = runScenario("preset=paper");
  const sizes = (query) =>
    chart("ranking", `preset=paper&${query}`).table.rows.map(
      ([code]) => occupations.find((row) => row.code === code).jobs,
    );
  expect(Math.min(...sizes(""))).toBeGreaterThanOrEqual(50_000);
  expect(Math.min(...sizes("min_jobs=0"))).toBeLessThan(50_000);
  expect(chart("ranking").table.shown.headings).toEqual(expect.arrayContaining(["Jobs", "Unemployment"]));
});

test("the scatter's labels come from the results", () => {
  expect(chart("scatter", "preset=paper").description).toContain("Childcare workers");
  expect(chart("scatter", "preset=paper&shock=llm").description).not.toBe(chart("scatter", "preset=paper").description);
  expect(chart("scatter", "preset=paper&shock=none").description).toContain("None stands out");
});

test("each study's row states its own total of jobs, when those differ", () => {
  const drawn = (query) =>
    poster(chart("shocks", `preset=paper&occupation=cashiers&${query}`), { width: 400, theme: "light" });
  expect(drawn("shock=none&set=9130:0.9&replaced=0")).toMatch(/all jobs −2\.1%.*−51%.*−31%/s);
  expect(drawn("")).not.toContain("all jobs");
});

test("a state's chart says that nobody moves", () => {
  const { caption, notes } = chart("ranking", "region=tx");
  expect([caption, ...notes].join()).toMatch(/Texas only.*nobody moves/);
});

test("the bands of pay and the bins of exposure account for every job", () => {
  const { occupations } = runScenario("preset=paper");
  const total = (values) => values.reduce((a, b) => a + b);
  expect(total(chart("pay", "preset=paper").table.rows.map((row) => row[3]))).toBe(
    total(occupations.filter(({ pay }) => pay).map(({ jobs }) => jobs)),
  );
  expect(total(chart("exposure").table.rows.map((row) => row[2]))).toBe(464);
});

test("a chart's query is canonical, and drops options that do not change it", () => {
  expect(parseChart("national", "years=5&rank=employment&occupation=4720&SHOCK=llm").query).toBe(
    "preset=ai-steady&shock=llm&years=5",
  );
  expect(apiPath(parseChart("moves", "occupation=41-2011&shock=llm"))).toBe(
    "/api/v2/occupations/cashiers?preset=ai-steady&shock=llm",
  );
});

test("text in a chart stays text", () => {
  const hostile = '</text><script>alert("x")</script>&';
  const svg = poster(buildChart("national", { ...runScenario("preset=paper"), label: hostile }), {
    width: 1600,
    theme: "light",
  });
  expect(svg).not.toContain("<script");
  expect(parseHTML(svg).document.querySelector("desc").textContent).toContain(hostile);
});

test.each([
  ["/", "earnings", "preset=ai-steady"],
  ["/?preset=ai-steady#outlook", "outlook", "preset=ai-steady"],
  ["/explore/?ref=news&typed=x", "national", "preset=ai-steady"],
  ["/explore/#ranking", "ranking", "preset=ai-steady"],
  ["/explore/?rank=employment#ranking", "ranking", "rank=employment&preset=ai-steady"],
  ["/occupations/?q=nurse", "scatter", "preset=ai-steady"],
  ["/occupations/cashiers/", "timeline", "occupation=cashiers&preset=ai-steady"],
  ["/occupations/cashiers/?preset=paper", "occupation", "occupation=cashiers&preset=paper"],
  ["/occupations/cashiers/?preset=ai-steady&intensity=1", "timeline", "occupation=cashiers&preset=ai-fast"],
  ["/occupations/cashiers/#moves", "moves", "occupation=cashiers&preset=ai-steady"],
  ["/states/?shock=llm&sort=name", "states", "preset=ai-steady&shock=llm"],
  ["/places/?state=Ohio&sort=name", "areas", "preset=ai-steady&state=oh"],
  ["/places/columbus-oh/?preset=ai-fast", "ranking", "rank=jobs&preset=ai-steady&region=18140"],
  ["/methods/?shock=llm", "replication", "preset=paper&shock=frey-osborne-paper&baseline=paper"],
  ["/embed/ranking/?initialWidth=300&feature=oembed", "ranking", "preset=ai-steady"],
])("the address %s means the %s chart of %j", (path, name, query) => {
  expect(chartAt(new URL(path, "http://127.0.0.1"))).toMatchObject({ name, query });
});

test("a link to a page names its scenario, and leads to a page that follows it", () => {
  expect(pagePath(parseChart("ranking"))).toBe("/explore/?preset=ai-steady#ranking");
  expect(pagePath(parseChart("replication", "preset=paper&shock=llm"))).toBe(
    "/explore/?preset=paper&shock=llm#replication",
  );
});

test("a state's rankings are in its own people, or leave out what is small there", () => {
  const rowsOf = (query) => chart("ranking", `preset=ai-steady&region=oh&${query}`).table.rows;
  const { occupations } = runScenario("preset=ai-steady&region=oh");
  const smallest = (query) =>
    Math.min(...rowsOf(query).map(([code]) => occupations.find((row) => row.code === code).jobs));
  expect(rowsOf("rank=jobs")[0][1]).toMatch(/^Secretaries/);
  expect(smallest("rank=employment")).toBeGreaterThanOrEqual(6000);
  expect(smallest("rank=employment&min_state_jobs=1")).toBeLessThan(6000);
  expect(() => parseChart("ranking", "preset=paper&rank=jobs")).toThrow(/rank=jobs needs/);
});

test("harm from others is ranked only where demand holds, and is called too small when it is", () => {
  const { occupations } = runScenario("preset=ai-fast&intensity=1&replaced=0.8");
  const { rows } = chart("ranking", "preset=ai-fast&replaced=0.8&rank=spillover").table;
  expect(rows.length).toBeGreaterThan(0);
  for (const [code] of rows)
    expect(occupations.find((row) => row.code === code).demand_change_pct).toBeGreaterThanOrEqual(0);
  expect(chart("ranking", "preset=ai-steady&rank=spillover").title).toContain("hurt enough to report");
});

test("a state's weak cells are flagged in a chart's picture, table and CSV", () => {
  const { table, caption, notes, ...figure } = chart(
    "ranking",
    "preset=paper&shock=none&region=dc&set=6130:0.9&min_jobs=0",
  );
  expect(table.columns.slice(-2).map(({ name }) => name)).toEqual(["region_estimated", "region_too_small"]);
  expect(table.shown.rows[0][0]).toMatch(/^Logging workers°§/);
  expect(draw(figure, 700).outerHTML).toContain("Logging workers°§");
  for (const words of ["after 40 years", "averages over the first 30 years"])
    expect([caption, ...notes].join()).toContain(words);
});

test("the font has every character of every title and place, and of all that the charts' code can write", () => {
  const code = ["charts", "report"].flatMap((folder) =>
    readdirSync(`shared/${folder}`, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => readFileSync(`shared/${folder}/${name}`, "utf8")),
  );
  const names = [...US_2025.occupations.map(({ title }) => title), ...US_2025.regions.map(({ phrase }) => phrase)];
  expect(missingFromFont([...code, ...names, "†"].join())).toEqual(["†"]);
});

test("a place's own chart leads to its page, and any other to the explorer", () => {
  const link = (query) => pagePath(chart("ranking", `rank=jobs&${query}`));
  expect([link("region=18140"), link("region=oh")]).toEqual(["/places/columbus-oh/#ranking", "/places/ohio/#ranking"]);
  for (const query of ["region=18140&preset=ai-fast", "region=us"]) expect(link(query)).toMatch(/^\/explore\//);
});

test("at the steady pace, the map is coloured by the study's own scores", () => {
  expect(chart("network", "preset=ai-steady").key[0].label).toBe("Exposure 80–100%");
});

test("a comparison tells apart two runs that fall from the same start, and its label names both", () => {
  const { title, label } = chart(
    "comparison",
    "preset=paper&demand=1.05&shock=none&pin=preset%3Dpaper%26shock%3Dnone%26demand%3D1.15",
  );
  expect(title).toMatch(/falls to 2\.9%.*falls to 1\.9%/);
  expect(label).toMatch(/5% higher.*against.*15% higher/);
});

test("an option that a chart does not use is no part of its answer", () => {
  expect(parseChart("pay", "rank=employment&occupation=4720&pin=years%3D9").options).toEqual(parseChart("pay").options);
});

test("a download is named for its occupation and scenario", () => {
  const chartFileName = ({ name, query }) => downloadName(name, query);
  expect(chartFileName(parseChart("moves", "occupation=4720&preset=ai-fast&region=oh"))).toBe(
    "jobflow-moves-cashiers-ai-fast-oh",
  );
  expect(chartFileName(parseChart("pay", "set=9130:0.9"))).toBe("jobflow-pay-ai-steady-none-set-9130-0.9");
});

test("the ranking by openings is led by jobs that few leave, and says what it assumes", () => {
  const { table, caption, notes } = chart("ranking", "preset=ai-steady&rank=openings");
  const cuts = table.rows.map((row) => row[table.columns.findIndex(({ name }) => name === "openings_change_pct")]);
  expect(cuts).toEqual(cuts.toSorted((a, b) => a - b));
  expect(cuts[0]).toBeLessThan(-10);
  expect([caption, ...notes].join()).toContain("an assumption");
});

describe("the grid of assumptions", () => {
  test.each(["us", "dc"])("has cells that each equal their own scenario, in %s", (region) => {
    for (const cell of parseChart("assumptions", { region }).data().cells) {
      const { totals, national, parameters } = runScenario(cell.query);
      expect(parameters).toMatchObject({ region, intensity: cell.intensity, replaced: cell.replaced });
      expect(cell).toMatchObject({ jobs_lost: totals.jobs_lost, unemployment: national.unemployment });
    }
  });

  test("is built ahead for the nation, and marks the presets and what is beyond any test", () => {
    const request = parseChart("assumptions", "preset=ai-fast&years=3");
    const { cells } = request.data();
    expect([request.query, request.runs()]).toEqual(["preset=ai-fast", []]);
    expect(cells.flatMap(({ preset }) => preset ?? [])).toEqual(["ai-steady", "ai-fast", "ai-jobless"]);
    expect(cells.map(({ untested }) => untested)).toEqual(cells.map(({ unemployment }) => unemployment.end > 10));
    expect(chart("assumptions").title).toMatch(/from 4\.2% to 3[12]\.\d%$/);
  });

  test("gives a region's unemployment only as a change", () => {
    const { table } = chart("assumptions", "region=oh");
    for (const cells of table.shown.rows) expect(cells[4]).toMatch(/ points/);
    expect(table.columns.map(({ name }) => name)).not.toContain("unemployment_end");
  });
});

describe("the map of areas", () => {
  const circles = (query, width = 700) => [...draw(chart("areas", query), width).querySelectorAll("circle")];
  const firstLink = (query) => tipPath(readTip(circles(query)[0].getAttributeNode("data-tip").value).target);

  test("has a circle and a CSV row for each, and names only large ones as the extremes", () => {
    const { table, title } = chart("areas", "preset=ai-steady");
    expect([circles("preset=ai-steady").length, table.rows.length]).toEqual([521, 521]);
    const named = table.rows.filter(([, name]) => title.includes(name));
    expect(named.map(([, , jobs]) => jobs >= 100_000)).toEqual([true, true]);
  });

  test.each(["", "&state=ak", "&state=hi", "&state=nj", "&state=dc"])(
    "keeps every circle in its frame: %j",
    (state) => {
      for (const circle of circles(`preset=ai-steady${state}`, 328)) {
        const [x, y, r] = ["cx", "cy", "r"].map((name) => Number(circle.getAttribute(name)));
        const height = Number(circle.closest("svg").getAttribute("height"));
        expect(Math.min(x - r, y - r, 328 - x - r, height - y - r)).toBeGreaterThanOrEqual(0);
      }
    },
  );

  test("names the areas in its title, and the largest cities", () => {
    const { document } = parseHTML(draw(chart("areas", "state=oh"), 272).outerHTML);
    const labels = [...document.querySelectorAll("text")].map((label) => label.textContent);
    expect(labels.join()).toMatch(/Southern Ohio/);
    expect(labels).toEqual(expect.arrayContaining(["Columbus", "Cincinnati", "Cleveland"]));
  });

  test("needs a state for any scenario but a preset, and keeps it in its links", () => {
    expect(() => parseChart("areas", "preset=ai-steady&years=3")).toThrow(/add a state/);
    expect(() => parseChart("areas", "preset=ai-steady&state=zz")).toThrow(/postal code/);
    expect(apiPath(parseChart("areas", "state=OH&preset=ai-fast"))).toBe("/api/v2/areas?preset=ai-fast&state=oh");
  });

  test("leads to an area's page under a preset, and otherwise to the explorer", () => {
    expect(firstLink("preset=ai-fast&state=wy")).toMatch(/^\/places\/[\w-]+\/\?preset=ai-fast$/);
    expect(firstLink("preset=ai-fast&years=3&state=wy")).toMatch(/^\/explore\/\?preset=ai-fast&years=3&region=\d+$/);
    expect(chartAt(new URL("http://127.0.0.1/places/atlantis/"))).toBeUndefined();
  });
});
