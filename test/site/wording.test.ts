import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { movement } from "../../shared/format.ts";
import { runOccupation, runScenario } from "../../shared/index.ts";
import { occupationView } from "../../site/views/occupation/index.ts";
import { fromPaper } from "../support/paper.ts";

const textOf = (html) =>
  html
    .replace(/<svg[\s\S]*?<\/svg>|<[^>]+>/g, " ")
    .replace(/\s+/g, " ")
    .replaceAll("&#39;", "'");
const viewOf = (id, query) => textOf(Object.values(occupationView(runOccupation(id, query))).join(""));
const pageOf = (slug) => readFileSync(`dist/site/occupations/${slug}/index.html`, "utf8");
const numberIn = (text) =>
  Number.parseFloat(text.replaceAll(",", "").replace("−", "-")) * (text.includes("million") ? 1e6 : 1);

const [steady, fast] = ["ai-steady", "ai-fast"].map((preset) => runScenario({ preset }).occupations);

test("the first screen of all 464 pages is true to their numbers", () => {
  const total = steady.reduce((jobs, row) => jobs + row.jobs, 0);
  const ratings = ["llm", "llm-gpt4", "ilo-genai"].map(
    (shock) => runScenario({ preset: "ai-fast", shock }).occupations,
  );
  for (const [i, row] of steady.entries()) {
    const text = textOf(pageOf(row.slug));
    const cards = [
      ...text.matchAll(
        /With (?:steady|fast) AI (About as many jobs|([\d,.]+(?: million)?) (fewer|more) jobs, (down|up) (\d+)%) Unemployment (?:still |(\S+)% to )([\d.]+)%/g,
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

test("all 464 pages open with what was observed, then the trend and both paces from 2024's jobs", () => {
  for (const [i, row] of steady.entries()) {
    const text = textOf(pageOf(row.slug));
    const [, way, size] =
      /its employees(?:, who hold under half of its jobs,)? (fell|rose) by [^(]+\(([\d.]+)%/.exec(text) ?? [];
    const since = row.change_since_2022_pct;
    if (since === null) expect(text, row.slug).toMatch(/has a break since 2022|has not counted it since/);
    else if (Math.abs(since) < 1) expect(text, row.slug).toContain("barely changed");
    else expect(Math.abs((way === "fell" ? -size : size) - since), row.slug).toBeLessThanOrEqual(0.5);

    const projected = [...text.matchAll(/exposed work goes ([\d,.]+(?: million)?) (\S+)%/g)];
    expect(projected, row.slug).toHaveLength(2);
    for (const [k, [, jobs, change]] of projected.entries()) {
      const net = [row, fast[i]][k].net_change_pct;
      expect(Math.abs(numberIn(change) - net), row.slug).toBeLessThanOrEqual(0.5);
      expect(numberIn(jobs) / (row.jobs * (1 + net / 100)), row.slug).toBeCloseTo(1, 1);
    }
    expect(text, row.slug).toMatch(/jobs in 2024\..*The BLS expects.*missed by a fifth or more.*What AI alone changes/);
  }
});

test.each([
  ["3600", /redefined in 20\d\d: do not compare across a gap/],
  ["1020", /no count for 2019–2020/],
  ["6100", /has not counted it since 2017.*its past cannot be drawn/],
  ["5120", /1\.61 million US jobs in 2024\. From 2022 to 2025, its employees fell by 177,000/],
])("the page of %s is true to its record", (code, words) => expect(viewOf(code, "preset=ai-steady")).toMatch(words));

test("a scenario that outruns the trend has the history, and no figure for 2034", () => {
  for (const query of ["preset=paper", "preset=ai-steady&years=20"]) {
    expect(viewOf("5120", query)).toMatch(/fell by 177,000.*what has happened/);
    expect(viewOf("5120", query)).not.toMatch(/The BLS expects|On top of the BLS's trend/);
  }
  expect(viewOf("5120", "preset=ai-steady&years=6")).toMatch(/On top of the BLS's trend, that leaves .* in 2030/);
});

test("with its folds closed, no page has over 800 words", () => {
  const counts = steady.map(({ slug }) => {
    const body = pageOf(slug)
      .split("<body>")[1]
      .replace(/<select[\s\S]*?<\/select>|<noscript>[\s\S]*?<\/noscript>|<p class="print-only">.*?<\/p>/g, "");
    const closed = body.replace(/<div class="folds">[\s\S]*<\/main>/, (folds) =>
      folds
        .match(/<summary>[^<]*/g)
        .slice(0, 7)
        .join(" "),
    );
    const shown = closed
      .replace(/<\/summary>[\s\S]*?<\/details>|<div class="wide">.*?<\/div>|<tr [^>]*"folded">.*?<\/tr>/g, " ")
      .replace(/<\/?(a|b)\b[^>]*>/g, "");
    return shown
      .replace(/<[^>]+>/g, " ")
      .trim()
      .split(/\s+/).length;
  });
  expect(Math.min(...counts)).toBeGreaterThan(300);
  expect(Math.max(...counts)).toBeLessThanOrEqual(800);
});

test("a list of close moves that all shrink says so, and one with a way out does not", () => {
  const said = "Every close move shrinks in this scenario";
  expect(viewOf("5120", "preset=ai-steady")).toContain(said);
  expect(viewOf("4940", "preset=ai-steady")).not.toContain(said);
});

test("every shrinking occupation's page offers a growing job, or says that none was found", () => {
  const shrinking = steady.filter((row) => row.net_change_pct <= -2);
  const without = shrinking.filter(({ slug }) => textOf(pageOf(slug)).includes("We found no growing job"));
  expect(without).toHaveLength(5);
  for (const { slug } of shrinking.filter((row) => !without.includes(row))) {
    const changes = [...textOf(pageOf(slug)).matchAll(/Jobs by 2034 \+([\d.]+)%/g)];
    expect(Math.max(...changes.map(([, change]) => Number(change))), slug).toBeGreaterThanOrEqual(2);
  }
});

test("staying and starting out give the openings that the scenario leaves", () => {
  expect(viewOf("1020", "preset=ai-steady")).toMatch(
    /leaves it about 110,000 openings a year.*openings fall 10%, if employers shrink by hiring less.*quarter earn under \$\d+,\d+\. Of its US workers, \d+% are under 25/,
  );
  expect(viewOf("1010", "preset=ai-fast&years=3")).toMatch(/leaves no openings.*no openings remain/);
  expect(viewOf("1020", "preset=paper")).toMatch(
    /US openings a year in it, before this scenario.*Jobs, scenario alone/,
  );
});

test("a card's pay and its difference are for one place, and its links are for there too", () => {
  const profile = runOccupation("2630", "preset=ai-steady&region=ca");
  const [{ pay }] = profile.next_jobs;
  const view = String(occupationView(profile).next);
  const difference = Math.abs(pay - profile.facts.state_pay);
  expect(textOf(view).replace(/[+−]/g, "")).toContain(
    `Local pay $${pay.toLocaleString("en-US")} ($${difference.toLocaleString("en-US")})`,
  );
  expect(view).toMatch(
    /careeronestop.org\/Toolkit\/Training\/find-licenses.aspx\?keyword=[^"]+&amp;location=California/,
  );
});

test.each([
  ["preset=ai-steady&education=school", "preset=ai-steady&education=college&min_pay=43000&growing=1"],
  ["preset=paper&shock=llm&education=master", "preset=paper&shock=llm&education=master&min_pay=43000&growing=1"],
])("under %s, the link to the directory names its preset and filters as new starts do", (query, link) =>
  expect(String(occupationView(runOccupation("5120", query)).next).replaceAll("&amp;", "&")).toContain(
    `/occupations/?${link}`,
  ),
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
  ["preset=ai-jobless", "The first two assume that other work replaces"],
  ["preset=ai-fast&region=dc", "jobs in the District of Columbia in 2024"],
  ["economy=us-2025", "After 40 years"],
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
