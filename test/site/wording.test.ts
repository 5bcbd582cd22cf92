import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BASE_YEAR, END_YEAR } from "../../shared/economy/past.ts";
import { movement } from "../../shared/format.ts";
import { runJob, runJobs, runOccupation, runScenario } from "../../shared/index.ts";
import { jobSlots, occupationSlots } from "../support/page-view.ts";
import { fromPaper } from "../support/paper.ts";

const textOf = (html) =>
  html
    .replace(/<svg[\s\S]*?<\/svg>|<[^>]+>/g, " ")
    .replace(/\s+/g, " ")
    .replaceAll("&#39;", "'");
const joined = (slots) => textOf(Object.values(slots).join(""));
const viewOf = (id, query) => joined(occupationSlots(id, query));
const pageOf = (slug, kind = "occupations") => readFileSync(`dist/site/${kind}/${slug}/index.html`, "utf8");
const numberIn = (text) =>
  Number.parseFloat(text.replaceAll(",", "").replace("−", "-")) * (text.includes("million") ? 1e6 : 1);

const [steady, fast] = ["ai-steady", "ai-fast"].map((preset) => runScenario({ preset }).occupations);
const [steadyJobs, fastJobs] = ["ai-steady", "ai-fast"].map((preset) =>
  runJobs({ preset }).jobs.filter((job) => job.own_page),
);
/** Every occupation's page and every job's, with its row at each pace. */
const PAGES = [
  ...steady.map((row, i) => ({ row, fastRow: fast[i], html: pageOf(row.slug) })),
  ...steadyJobs.map((row, i) => ({ row, fastRow: fastJobs[i], html: pageOf(row.slug, "jobs") })),
].map((page) => ({ ...page, text: textOf(page.html) }));

test("every page gives its occupation's careers, and a reason that fits them", () => {
  for (const { row, text } of PAGES) {
    const i = steady.findIndex(({ code }) => code === (row.occupation ?? row.code));
    const [, ...shown] = /Time out of work (no change|\d+ \w+ \w+) (no change|\d+ \w+ \w+) Earnings (\S+)% (\S+)%/.exec(
      text,
    );
    for (const [k, { weeks_out_added: weeks, earnings_change_pct: earnings }] of [steady[i], fast[i]].entries()) {
      const [size, unit = "day", way] = shown[k] === "no change" ? [0] : shown[k].split(" ");
      const inUnits = unit.startsWith("day") ? 7 * weeks : weeks;
      expect(Math.abs((way === "less" ? -size : size) - inUnits), row.slug).toBeLessThanOrEqual(0.5);
      expect(Math.abs(numberIn(shown[k + 2]) - earnings), row.slug).toBeLessThanOrEqual(earnings < -9.9 ? 0.5 : 0.051);
    }
    const { employment_change_pct: jobs, earnings_change_pct: earnings } = fast[i];
    const [why] = /Why: fast AI [^.]+/.exec(text);
    expect(why, row.slug).toMatch(jobs <= -1 ? /pushes/ : jobs >= 1 ? /adds to its jobs/ : /hardly touches/);
    if (jobs > -1) expect(why.includes("fewer better-paid jobs"), row.slug).toBe(earnings <= -0.5);
    expect(text.split("Pay is today's"), row.slug).toHaveLength(2);
    expect(text.includes("These figures are for all “"), row.slug).toBe("soc" in row);
  }
});

test.each([
  [
    "5120",
    "preset=ai-steady",
    /72 without AI, 70 with steady AI and 54 with fast AI.* 13 more in 100 end in lower-paid/,
  ],
  ["4760", "preset=ai-steady", /pushes few of them out, but many move on anyway, and there are fewer better-paid jobs/],
  ["6355", "preset=ai-steady", /AI adds jobs here only because.*8 days less.*earn about what they would have/],
  ["2700", "preset=ai-steady", /no published yearly pay, so its group's stands in/],
  [
    "9140",
    "preset=ai-fast",
    /not robots or self-driving.*rates such jobs at high risk.*AI adds jobs here only because/,
  ],
  ["5120", "preset=ai-jobless&region=oh", /with fast AI with fewer jobs.*Fast AI, fewer jobs/],
  ["5120", "preset=ai-fast&years=6&region=oh", /still in it in 6 years\? \d+ as things are and \d+ with this scenario/],
  ["5120", "preset=ai-steady", /Staying is an option/],
  ["5120", "preset=ai-fast", /Staying may be hard/],
])("%s under %s tells its workers what to expect", (code, query, words) => expect(viewOf(code, query)).toMatch(words));

test("the fold of all 464 pages is true to their jobs, unemployment and ratings", () => {
  const total = steady.reduce((jobs, row) => jobs + row.jobs, 0);
  const ratings = ["llm", "llm-gpt4", "ilo-genai"].map(
    (shock) => runScenario({ preset: "ai-fast", shock }).occupations,
  );
  for (const [i, row] of steady.entries()) {
    const { text } = PAGES[i];
    const cards = [
      ...text.matchAll(
        /(?:Steady|Fast) AI (About as many jobs|([\d,.]+(?: million)?) (fewer|more) jobs, (down|up) (\d+)%) Unemployment (?:still |(\S+)% to )([\d.]+)%/g,
      ),
    ];
    expect(cards, row.slug).toHaveLength(2);
    for (const [k, [, , people, word, way, size, from, to]] of cards.entries()) {
      const {
        jobs_change: jobs,
        employment_change_pct: change,
        unemployment_before,
        unemployment_end,
      } = [row, fast[i]][k];
      expect([word, way], row.slug).toEqual(
        Math.abs(change) < 1 ? [undefined, undefined] : jobs < 0 ? ["fewer", "down"] : ["more", "up"],
      );
      if (word)
        expect(
          Math.abs(numberIn(people) / Math.abs(jobs) - 1) < 0.05 && Math.abs(size - Math.abs(change)) <= 0.5,
          row.slug,
        ).toBe(true);
      expect([from ?? to, to], row.slug).toEqual([unemployment_before.toFixed(1), unemployment_end.toFixed(1)]);
    }

    const [, side, some, all] = /(More|Less) exposed to AI than (\d+) in (\d+) jobs/.exec(text) ?? [];
    const shareOn = (sign) =>
      steady.reduce((jobs, other) => jobs + (sign * (row.level - other.level) > 0 ? other.jobs : 0), 0) / total;
    if (side) expect(shareOn(side === "More" ? 1 : -1), row.slug).toBeGreaterThanOrEqual(some / all);
    else expect(Math.max(shareOn(1), shareOn(-1)), row.slug).toBeLessThan(0.6);

    const changes = ratings.map((rows) => rows[i].employment_change_pct);
    const [low, high] = [Math.min(...changes), Math.max(...changes)];
    expect(text.includes("ratings broadly agree"), row.slug).toBe(high - low <= 10 && !(low <= -1 && high >= 1));
    expect(text.includes("Its exposure score is filled in"), row.slug).toBe(row.level_imputed);
  }
});

test("every page opens with what was observed, then the trend and both paces from today's jobs", () => {
  for (const { row, fastRow, text } of PAGES) {
    const [, way, size] =
      /its employees(?:, who hold under half of its jobs,)? (fell|rose) by [^(]+\(([\d.]+)%/.exec(text) ?? [];
    const since = row.change_since_2022_pct;
    if (since === null) expect(text, row.slug).toMatch(/has a break since 2022|has not counted it/);
    else if (Math.abs(since) < 1) expect(text, row.slug).toContain("barely changed");
    else expect(Math.abs((way === "fell" ? -size : size) - since), row.slug).toBeLessThanOrEqual(0.5);

    const projected = [...text.matchAll(/exposed work goes ([\d,.]+(?: million)?) (\S+)%/g)];
    expect(projected, row.slug).toHaveLength(2);
    for (const [k, [, jobs, change]] of projected.entries()) {
      const net = [row, fastRow][k].net_change_pct;
      expect(Math.abs(numberIn(change) - net), row.slug).toBeLessThanOrEqual(0.5);
      expect(numberIn(jobs) / (row.jobs * (1 + net / 100)), row.slug).toBeCloseTo(1, 1);
    }
    expect(text, row.slug).toMatch(
      /language models, not robots.*“exposed”.*The BLS expects Bureau of Labor Statistics/,
    );
    expect(text.indexOf("BLS"), row.slug).toBe(text.indexOf("BLS expects"));
    expect(text.includes("AI adds jobs here only because"), row.slug).toBe(fastRow.employment_change_pct >= 1);
    if (text.includes("Staying is an option")) expect(row.net_change_pct, row.slug).toBeGreaterThan(-15);
  }
});

test.each([
  ["3600", /redefined in 20\d\d: do not compare across a gap/],
  ["1020", /no count for 2019–2020/],
  ["6100", /has not counted it since 2017.*its past cannot be drawn/],
  ["5120", /million US jobs in \d+\. From 2022 to 2025, its employees fell by 177,000/],
])("the page of %s is true to its record", (code, words) => expect(viewOf(code, "preset=ai-steady")).toMatch(words));

test("a scenario that outruns the trend has the history, and no figure for its end", () => {
  for (const query of ["preset=paper", "preset=ai-steady&years=20"]) {
    expect(viewOf("5120", query)).toMatch(/fell by 177,000.*what has happened/);
    expect(viewOf("5120", query)).not.toMatch(/The BLS expects|On top of the trend/);
  }
  expect(viewOf("5120", "preset=ai-steady&years=6")).toMatch(RegExp(`On top of the trend.* jobs in ${BASE_YEAR + 6}`));
});

test("with its folds closed, no page has over 800 words", () => {
  const counts = PAGES.map(({ html }) => {
    const shown = html
      .split("<body>")[1]
      .replace(/<select[\s\S]*?<\/select>|<noscript>[\s\S]*?<\/noscript>|<p class="print-only">.*?<\/p>/g, "")
      // A chart's own fold may be inside another.
      .replace(/<summary>Notes and data<\/summary>[\s\S]*?<\/details>/g, " Notes and data ")
      .replace(/<\/summary>[\s\S]*?<\/details>|<div class="wide">.*?<\/div>/g, " ")
      .replace(/<\/?(a|b)\b[^>]*>/g, "");
    return textOf(shown).trim().split(" ").length;
  });
  expect(Math.min(...counts)).toBeGreaterThan(500);
  expect(Math.max(...counts), PAGES[counts.indexOf(Math.max(...counts))].row.slug).toBeLessThanOrEqual(800);
});

test("a page says where the job mostly works, and an industry's loss is not called automation", () => {
  expect(viewOf("3255", "preset=ai-steady")).toMatch(/Where they work: 5\d% in hospitals/);
  expect(viewOf("0205", "preset=ai-steady")).toContain("under 10% in any listed industry");
  expect(viewOf("3255", "industry=hospitals:0.1")).toMatch(/This scenario takes away 6% of its working hours/);
});

test("every page has at least five cards, and says so if none has better prospects", () => {
  for (const { row, html } of PAGES) {
    const cards = html.match(/<p class="outcome">/g).length;
    expect(cards, row.slug).toBeGreaterThanOrEqual(5);
    expect(html.match(/<summary>Takes /g), row.slug).toHaveLength(cards);
    expect(html.includes("Nothing close fares better"), row.slug).toBe(cards === 5);
  }
});

test("staying and starting out give the openings that the scenario leaves", () => {
  expect(viewOf("1020", "preset=ai-steady")).toMatch(
    /leaves it about [\d,]+ openings a year.*Steady AI cuts its openings by \d+%.*four-year degree.*quarter earn under \$\d+,\d+\. Of its workers, \d+% are under 25/,
  );
  expect(viewOf("1010", "preset=ai-fast&years=3")).toMatch(/leaves it no openings.*no openings remain/);
  expect(viewOf("1020", "preset=paper")).toMatch(/Before this scenario, .* openings a year.*Jobs, scenario alone/);
});

test("a card starts from the job's own pay, in one place, and its links search for its own title there", () => {
  const query = "preset=ai-steady&region=ca";
  const {
    local_pay: own,
    better: [card],
  } = runJob("graphic-designers", query);
  const view = String(jobSlots("graphic-designers", query).next);
  const [from, to, gap] = [own, card.pay, Math.abs(card.pay - own)].map((pay) => `$${pay.toLocaleString("en-US")}`);
  expect(textOf(view)).toContain(`${from} in California`);
  expect(textOf(view).replace(/[+−]/g, "")).toContain(`${to} (${gap}) Jobs by ${END_YEAR}`);
  expect(view).toContain(`find-licenses.aspx?${new URLSearchParams({ keyword: card.title })}&amp;location=California`);
});

test.each(["preset=paper", "preset=ai-fast&years=6&region=wy"])("under %s, a job's page names its pool", (query) => {
  const text = joined(jobSlots("interior-designers", query));
  expect(text).toMatch(/counts this job among “ designers ”.*For interior designers alone, the number of jobs/);
  expect(text).not.toMatch(/NaN|undefined|null|false/);
});

test.each([
  ["preset=ai-steady&education=school", "preset=ai-steady&education=school&min_pay=45000&growing=1"],
  ["preset=paper&shock=llm&education=master", "preset=paper&shock=llm&education=master&min_pay=45000&growing=1"],
])("under %s, the link to the directory names its preset and filters as better prospects are", (query, link) =>
  expect(String(occupationSlots("5120", query).next).replaceAll("&amp;", "&")).toContain(`/occupations/?${link}`),
);

test("in the paper's scenario, childcare workers are squeezed, and cashiers are not", () => {
  expect(viewOf("childcare-workers", "preset=paper")).toContain("It is squeezed");
  expect(viewOf("cashiers", "preset=paper")).not.toContain("It is squeezed");
});

test("an average that hides a swing is called one, and given with its extremes", () => {
  expect(runOccupation("registered-nurses", "preset=paper").summary[0]).toMatch(
    /about the same.* on average .*\(\+29% at its highest and −38% at its lowest\)/,
  );
});

test.each([
  [0.9, "stays about the same"],
  [-99.7, "falls 99.7%"],
  [12.4, "rises 12%"],
])("a change of %d reads as %j", (change, words) => expect(movement(change)).toBe(words));

test.each([
  ["network=complete", "there is no network effect"],
  ["set=4720:0.5", "That level was set by hand"],
  ["shock=none", "None of its work is automated"],
  ["arrange=shuffled", "need not be this occupation"],
  ["region=wy", "not its real rate"],
  ["replaced=0", "far from anything observed"],
  ["set=9130:0.9&replaced=0", "each row assumes its own total of jobs"],
  ["preset=ai-fast&region=dc", `jobs in the District of Columbia in ${BASE_YEAR}`],
  ["economy=us-2025", "still in it in 40 years"],
  ["economy=us-2025", "peaking at"],
])("under %s the page says so", (query, words) => {
  const text = viewOf("cashiers", fromPaper(query));
  expect(text).toContain(words);
  expect(text).not.toMatch(/NaN|undefined|null|false/);
});

test("the sentence on the studies counts every study that the chart plots", () => {
  expect(viewOf("5240", "preset=ai-steady")).toMatch(/Its jobs fall under (all 8|\d of the 8) studies/);
  for (const code of ["5120", "3255", "1020", "4720"]) {
    const changes = runOccupation(code, "preset=ai-steady").shocks.map((study) => study.employment_change_pct);
    const opposed = Math.min(...changes) <= -1 && Math.max(...changes) >= 1;
    expect(viewOf(code, "preset=ai-steady").includes("point different ways"), code).toBe(opposed);
  }
});

test("the directory gives the exposure that an occupation's own page gives", () => {
  const directory = readFileSync("dist/site/occupations/index.html", "utf8");
  const [row] = /href="\/occupations\/customer-service-representatives\/".*?<\/tr>/.exec(directory);
  expect(textOf(row)).toContain(" 62% ");
  expect(textOf(pageOf("customer-service-representatives"))).toContain("62%");
});
