// What the explorer's controls write, and what its views then say. No browser is needed.
import { sum } from "d3-array";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { about, percent, signedAbout } from "../../shared/format.ts";
import { runScenario } from "../../shared/index.ts";
import { reportAssumptions } from "../../shared/report/assumptions.ts";
import { nationalOutlook } from "../../shared/report/outlook.ts";
import { encodeLevels } from "../../shared/scenario/token.ts";
import { presetScenario } from "../../shared/scenario/variants.ts";
import { changed, currentValue } from "../../site/client/scenario.ts";
import { comparisonView } from "../../site/views/comparison.ts";
import { exploreView } from "../../site/views/explore.ts";
import { homeView } from "../../site/views/home.ts";
import { quotingView } from "../../site/views/quoting.ts";
import { scenarioNotice } from "../../site/views/scenario-notice.ts";
import { runView } from "../../site/views/upload.ts";
import { occupationSlots } from "../support/page-view.ts";

const parse = (view) => parseHTML(`<main>${view}</main>`).document.querySelector("main");
const texts = (view, selector) => [...parse(view).querySelectorAll(selector)].map((each) => each.textContent);
const address = (query) => new URLSearchParams(query);
const row = ({ occupations }, code) => occupations.find((each) => each.code === code);
const uploaded = (level) => encodeLevels({ levels: new Float64Array(464).fill(level), imputed: [] });

/** The query after the view's last button is pressed. */
function press(view, query) {
  const { change } = [...parse(view).querySelectorAll("button")].at(-1).dataset;
  return decodeURIComponent(String(changed(address(query), JSON.parse(change))));
}

describe("the notice at the top of a page", () => {
  const notice = (query) => scenarioNotice(address(query), (code) => `<${code}>`);

  test("lists the edits as text, and clears them but not the place or the pin", () => {
    const query = "preset=ai-steady&set=9130:0.9&retrain=9130:6355:0.2&stay=0.8&region=oh&pin=years=5";
    expect(texts(notice(query), "p")).toEqual([
      "AI at a steady pace, edited: <9130> 90% automated; retraining from <9130> to <6355>; pull of one's own occupation: 80%.",
    ]);
    expect(press(notice(query), query)).toBe("preset=ai-steady&region=oh&pin=years=5");
  });

  test.each([
    ["preset=ai-steady&shock=none&set=9130:0.9&replaced=0", "preset=ai-steady"],
    ["preset=ai-fast&levels=v1.x", "preset=ai-fast"],
    ["preset=paper&shock=none&set=9130:0.9&years=10", "preset=paper"],
  ])("leads from %s back to %s", (query, plain) => expect(press(notice(query), query)).toBe(plain));

  test.each(["preset=ai-steady&intensity=1", "preset=paper&region=oh"])("is absent for %s", (query) =>
    expect(String(notice(query))).toBe(""),
  );
});

test("uploaded scores state their pace, can run in full, and survive a change of preset", () => {
  const upload = { levels: "v1.x", report: { scored: [], left_out: [] } };
  const view = runView(upload, [], { intensity: 0.25, years: 10 });
  expect(texts(view, "p")[0]).toContain("at 25% of these levels, over 10 years");
  expect(press(view, "preset=ai-steady")).toBe("preset=ai-steady&levels=v1.x&intensity=1");
  const faster = changed(address("preset=ai-steady&levels=v1.x"), { preset: "ai-fast" });
  expect([String(faster), currentValue(faster, "preset")]).toEqual(["preset=ai-fast&levels=v1.x", "ai-fast"]);
});

describe("retraining", () => {
  const [base, route] = ["preset=ai-fast", "&retrain=5240:6355:0.5"];
  const [result, without] = [runScenario(base + route), runScenario(base)];
  const added = (code) => row(result, code).unemployed_added - row(without, code).unemployed_added;
  const story = exploreView({ result }).story;
  const electricians = `Electricians: about ${about(added("6355"))} more people out of work at any one time, and earnings −`;

  test("says first what happens to the route's two occupations, here and on their pages", () => {
    const [from, to] = texts(story, "li");
    expect(from).toContain(`Customer service representatives: about ${about(Math.abs(added("5240")))}`);
    expect(to).toContain(electricians);
    expect(parse(occupationSlots("6355", base + route).story).textContent).toContain(electricians);
  });

  test("ranks those who gain by people, and counts every one of them", () => {
    const gains = result.occupations.map(({ code }) => added(code)).filter((people) => people < 0);
    const listed = result.retraining.gainers.map(({ code }) => added(code));
    expect(listed).toEqual(gains.toSorted((a, b) => a - b).slice(0, listed.length));
    expect(result.retraining.fewer_unemployed).toBe(-sum(gains));
    expect(texts(story, "tr")).toContain(`All others${signedAbout(sum(gains) - sum(listed))}`);
  });

  test("quotes no level of unemployment in a region", () => {
    const local = runScenario(`${base}${route}&region=oh`);
    expect(texts(exploreView({ result: local }).story, "p")[0]).toMatch(/^[^%]+points[^%]+$/);
  });
});

test("cheaper work that would multiply an occupation is called beyond belief", () => {
  const warning = (elasticity) => runScenario(`set=9130:0.9&elasticity=${elasticity}`).warning;
  expect([warning(1), warning(2)]).toEqual([null, expect.stringMatching(/beyond belief.*truck drivers/)]);
});

test("jobs gained where nothing is replaced are called vacancies filled", () => {
  const headline = (query) => parse(exploreView({ result: runScenario(query) }).headline).textContent;
  expect(headline("set=9130:0.9&replaced=0")).toMatch(/Vacancies filled.*not new work/s);
  expect(headline("preset=ai-fast")).not.toMatch(/vacancies/i);
});

test("with 13 occupations set by hand, it still says who else is hit", () => {
  const set = runScenario()
    .occupations.slice(0, 13)
    .map(({ code }) => `${code}:0.5`);
  const { story } = exploreView({ result: runScenario(`set=${set}`) });
  expect(texts(story, "h2")).toContain("Who else is hit");
  expect(texts(story, "p")).toContain("These are the 12 largest of the 13.");
});

test("a comparison gives both scenarios' jobs, and tells two uploads apart", () => {
  const pair = [0.2, 0.4].map((level) => runScenario(`preset=ai-jobless&levels=${uploaded(level)}`));
  const table = parse(comparisonView(...pair, {})).querySelector("table");
  expect(texts(table, "td")).toEqual(
    pair.flatMap(({ totals }) => [about(totals.jobs_lost, 3), about(totals.jobs_gained, 3)]),
  );
  expect(new Set(texts(table, "th .small")).size).toBe(2);
});

test("an occupation added to a study's scores shows who else it hits", () => {
  const [result, unedited] = ["&set=9130:0.9", ""].map((edit) => runScenario(`preset=ai-steady${edit}`));
  const [own, other] = [result, unedited].map((each) => percent(row(each, "6515").unemployment_during, 2));
  expect(texts(exploreView({ result, unedited: unedited.occupations }).story, "tr").join()).toContain(
    `Roofers${own}${other} without`,
  );
});

test("the explorer sums up its result in a line, and leaves out an empty “Hurt indirectly”", () => {
  const [steady, jobless] = ["ai-steady", "ai-jobless"].map((preset) =>
    exploreView({ result: runScenario({ preset }) }),
  );
  expect(parse(jobless.glance).textContent).toContain("18.3 million jobs lost, unemployment 6.1%");
  expect([steady, jobless].map(({ story }) => texts(story, "h2").includes("Hurt indirectly"))).toEqual([false, true]);
});

test("three caveats are shown, and the rest are folded", () => {
  const result = runScenario("preset=ai-steady");
  const view = quotingView(result, {});
  expect(texts(view, "main > ul li").join("|")).toMatch(
    /^Assumes that[^|]*\|Scores from[^|]*\|Jobs lost are net[^|]*$/,
  );
  expect(texts(view, "li").toSorted()).toEqual(result.notes.toSorted());
});

test("the explorer gives the assumptions' range, and folds the grid with a link for each cell", () => {
  const assumptions = reportAssumptions(presetScenario("ai-steady"));
  const story = parse(exploreView({ result: runScenario(), assumptions }).story);
  const lost = assumptions.cells.map((cell) => cell.jobs_lost);
  expect(story.textContent).toContain(`from ${about(Math.min(...lost), 3)} to ${about(Math.max(...lost), 3)} jobs`);
  expect([...story.querySelectorAll("details:has(> #assumptions) td a")].map((a) => a.getAttribute("href"))).toEqual(
    assumptions.cells.map(({ query }) => `/explore/?${query}`),
  );
});

describe("the home page", () => {
  const home = (preset, fragment = "") =>
    parse(
      homeView({ result: runScenario({ preset }), outlook: nationalOutlook(presetScenario(preset)) }, fragment).results,
    );
  const figures = (page) => [...page.querySelectorAll("figure")].map(({ id }) => id);

  test("makes its case with earnings, and draws the presets' chart only when linked to", () => {
    const [pair, untouched] = texts(home("ai-fast"), "p");
    expect(pair).toContain(
      "40% fewer jobs than without AI, software developers earn 7.5% less over 10 years, and customer service representatives 3.0% less",
    );
    expect(untouched).toMatch(/own jobs are untouched: cashiers earn \d.\d% less/);
    expect(figures(home("ai-steady"))).toEqual(["earnings", "ranking-jobs"]);
    expect(figures(home("ai-steady", "#outlook"))).toContain("outlook");
  });

  test("makes no claim that the scenario does not bear out", () =>
    expect(String(homeView({ result: runScenario("shock=none") }).results)).not.toMatch(/far more|untouched|“lost”/));

  test("does not let jobs lost read as fewer than today", () => {
    const page = home("ai-steady");
    expect(page.textContent).toContain("fewer than without AI: 34% of them are in occupations that still grow");
    const developers = texts(page, "#ranking-jobs tr").find((line) => line.startsWith("Software developers"));
    expect(developers).toMatch(/−7\.1%.*\+1\.9%\+8\.4%$/);
    expect(page.querySelector("#ranking-jobs .narrow").textContent).toMatch(
      /Fewer jobs than without AI.*To 2035.*Since 2022/s,
    );
  });
});
