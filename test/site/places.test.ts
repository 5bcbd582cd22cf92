import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { siteUrl } from "../../scripts/site-url.ts";
import { END_YEAR } from "../../shared/economy/past.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { closely, signedPercent } from "../../shared/format.ts";
import { runAreas, runScenario, runStates } from "../../shared/library.ts";
import { moreOrLess } from "../../shared/report/earnings.ts";
import { AI_PRESETS } from "../../shared/scenario/presets.ts";
import { inBrowser, PHONE, ready, useSite } from "../support/browser.ts";

const read = (path) => readFileSync(`dist/site${path}`, "utf8");
const readPlace = (slug) => read(`/places/${slug}/index.html`);
const texts = (parent, selector) => [...parent.querySelectorAll(selector)].map(({ textContent }) => textContent);

/** The words on view: one size of the chart, and nothing that is folded away. */
const shownText = (page) =>
  /<main.*<\/main>/s
    .exec(page)[0]
    .replace(/<\/summary>.*?<\/details>|<div class="narrow">.*?<\/svg>/gs, "")
    .replace(/<\/a>/g, "")
    .replace(/(\s|<[^>]+>)+/g, " ")
    .trim();

describe("every place's page", () => {
  const sitemap = read("/sitemap.xml");
  const tables = AI_PRESETS.map((preset) => [...runStates({ preset }).states, ...runAreas({ preset }).areas]);
  const pages = US_2025.regions.map((region) => {
    const page = readPlace(region.slug);
    const paces = tables.map((rows) => rows.find((row) => row.region === region.code));
    return { ...region, paces, text: shownText(page), title: /<title>(.*?)</.exec(page)[1] };
  });

  test("has a title of its own and a place in the sitemap", () => {
    expect(new Set(pages.map(({ title }) => title)).size).toBe(572);
    expect(pages.filter(({ slug }) => !sitemap.includes(`<loc>${siteUrl()}/places/${slug}/</loc>`))).toEqual([]);
  });

  test("is under 460 words, with no absurd sentence", () => {
    const absurd =
      /NaN|undefined|null|Infinity|\$0\b|[ +−]0 (of|go|come)\b|\bthe the\b|area area|\b(0\.\d|1\.[01]) times|was 0\.0%| \.|(fell|rose) 0%|for 0%/;
    for (const { slug, text } of pages) {
      expect(text.split(" ").length, slug).toBeLessThan(460);
      expect(absurd.exec(text)?.[0], slug).toBeUndefined();
    }
  });

  test("agrees with /states and /areas at each pace, and gives the observed rate", () => {
    for (const { slug, text, paces, observed, kind } of pages) {
      const [{ jobs, jobs_lost, jobs_lost_pct }] = paces;
      expect(text, slug).toContain(`about ${closely(jobs_lost)} fewer jobs in ${END_YEAR} than without AI`);
      expect(text, slug).toContain(`${jobs_lost_pct.toFixed(2)}% of its ${closely(jobs)} jobs`);
      for (const pace of paces) {
        const [, points] = text.split(` ${closely(pace.jobs_lost)} ${closely(pace.jobs_gained)} `);
        const change = Number.parseFloat(points.replace("−", "-"));
        expect(Math.abs(change - (pace.unemployment_end - pace.unemployment_before)), slug).toBeLessThan(0.051);
      }
      expect(text, slug).toContain(`was ${observed.unemployment.toFixed(1)}% in ${observed.year}`);
      expect(text, slug).toMatch(/Steady and Fast assume that lost work comes back.*a tenth stays lost. Nobody moves/);
      expect(text.includes("its standing is rough"), slug).toBe(kind !== "state" && jobs < 100_000);
    }
  });

  test("is never placed in a fifth that the median beside it contradicts", () => {
    for (const { slug, text } of pages) {
      const [, own, fifth, median] = /is ([\d.]+)% of its.*? in the ([a-z ]+) fifth.*?median ([\d.]+)%/.exec(text);
      if (fifth !== "middle") expect(Math.sign(own - median), slug).not.toBe(fifth.includes("most") ? -1 : 1);
    }
  });

  test.each([
    [
      "des-moines-west-des-moines-ia",
      "in Iowa as a whole, office jobs fell 6% (US: −5%) and computer jobs fell 2% (US: +5%),",
    ],
    ["wyoming", "in Wyoming, office jobs fell 6% (US: −5%),"],
    ["alaska", "Too few counts are published"],
  ])("opens with what has happened, as in %s", (slug, words) => {
    const { text } = pages.find((page) => page.slug === slug);
    expect(text.split("A scenario, not a forecast")[0]).toContain(words);
  });

  test.each([
    ["des-moines-west-des-moines-ia", /underwriters.*Insurance claims|Insurance claims.*underwriters/],
    ["hartford-west-hartford-east-hartford-ct", /Actuaries/],
    ["charlotte-concord-gastonia-nc-sc", /Credit analysts/],
  ])("names what %s is known for", (slug, known) => {
    const listed = texts(parseHTML(readPlace(slug)).document, "#concentrated tbody th");
    expect([listed.length, listed.join()]).toEqual([5, expect.stringMatching(known)]);
  });

  test.each(["state", "metro", "rural"])("is in the right fifth, among places of the kind %s", (kind) => {
    const names = ["most affected", "second most affected", "middle", "second least affected", "least affected"];
    const fifths = pages
      .filter((page) => page.kind === kind)
      .sort((a, b) => b.paces[0].jobs_lost_pct - a.paces[0].jobs_lost_pct)
      .map(({ text }) => names.indexOf(/in the ([a-z ]+) fifth/.exec(text)[1]));
    expect(fifths).toEqual(fifths.toSorted());
    for (const k of names.keys())
      expect(Math.abs(fifths.filter((fifth) => fifth === k).length - fifths.length / 5)).toBeLessThan(2);
  });
});

test.each(["eagle-pass-tx", "new-york-newark-jersey-city-ny-nj", "columbus-oh", "wyoming"])(
  "the occupations on %s are those of its own result",
  (slug) => {
    const { document } = parseHTML(readPlace(slug));
    const { occupations, place, totals } = runScenario({ preset: "ai-steady", region: slug });
    const listed = (id) =>
      [...document.querySelectorAll(`#${id} th a`)].map((link) =>
        occupations.find(
          (row) => link.getAttribute("href") === `/occupations/${row.slug}/?preset=ai-steady&region=${place.region}`,
        ),
      );
    for (const row of listed("concentrated")) {
      expect([row.region_estimated, row.region_too_small]).toEqual([false, false]);
      expect(row.exposure >= 0.45 && row.jobs >= totals.jobs / 1000, row.title).toBe(true);
    }
    const { pay } = US_2025.regions.find((region) => region.slug === slug).workforce();
    const jobsWhere = (holds) => occupations.reduce((all, row, i) => all + (pay[i] && holds(pay[i]) ? row.jobs : 0), 0);
    expect(listed("growing")).toHaveLength(3);
    for (const [k, row] of listed("growing").entries()) {
      const own = pay[occupations.indexOf(row)];
      expect(jobsWhere((other) => other > own)).toBeLessThanOrEqual(jobsWhere(() => true) / 2);
      expect(row.net_change_pct).toBeGreaterThanOrEqual(2);
      expect(texts(document, `#growing tbody tr:nth-child(${k + 1}) td`).slice(0, 2)).toEqual([
        `$${Math.round(own / 10)}k`,
        signedPercent(row.net_change_pct),
      ]);
    }
    expect(document.querySelector("#growing p a").getAttribute("href")).toBe(
      `/occupations/?preset=ai-steady&region=${place.region}&list=jobs&sort=-openings`,
    );
    expect(texts(document, "#totals")[0]).toContain(`earn ${moreOrLess(totals.earnings_change_pct)} without AI`);
  },
);

test("without JavaScript, /places/ lists every area, and ranks only large ones", () => {
  const { document } = parseHTML(read("/places/index.html"));
  expect(texts(document, ".directory tbody a").length).toBe(521);
  const { areas } = runAreas("preset=ai-steady");
  const ranked = texts(document, "#extremes a").map((name) => areas.find((row) => row.name === name).jobs);
  expect([ranked.length, Math.min(...ranked) >= 100_000]).toEqual([10, true]);
});

inBrowser("the pages of places", () => {
  const { open, server } = useSite();

  test("have a preview and an oEmbed link that work", async () => {
    const { document } = parseHTML(readPlace("columbus-oh"));
    const follow = (selector, attribute) =>
      fetch(document.querySelector(selector).getAttribute(attribute).replace(siteUrl(), server.origin));
    expect((await follow('[property="og:image"]', "content")).headers.get("Content-Type")).toBe("image/png");
    expect((await (await follow('[type="application/json+oembed"]', "href")).json()).html).toContain("region=18140");
  });

  test("filter by state and sort, in the address, and lead to an area's page", async () => {
    const page = await open("/places/", PHONE);
    await page.getByLabel("State", { exact: true }).selectOption("oh");
    await page.getByText("Larger areas in Ohio").first().waitFor();
    await page.getByRole("button", { name: "Area" }).and(page.locator("[data-sort]")).tap();
    await page.waitForURL("/places/?preset=ai-steady&state=oh&sort=name");
    expect(await page.locator(".directory tbody a").first().innerText()).toBe("Akron, OH");
    await page.getByRole("button", { name: "Include small areas" }).tap();
    await page.getByText("areas of any size").waitFor();
    await page.locator(".directory").getByRole("link", { name: "Columbus, OH" }).tap();
    await page.getByRole("button", { name: "Share" }).tap();
    expect(await page.getByLabel("Embed code").first().inputValue()).toContain("region=18140");
    expect(await page.locator("#other-scenario").innerText()).toBe("");
  });

  test("open from a search only when it is sure, keep the pace, and say why", async () => {
    const page = await open("/places/?preset=ai-fast");
    const box = page.getByRole("combobox", { name: "Find your town" });
    await box.fill("Plamo, TX").then(() => box.press("Enter"));
    await page.getByText("Which do you mean?").waitFor();
    await box.fill("Plano, TX").then(() => box.press("Enter"));
    await page.getByText("Plano, TX is in the Dallas-Fort Worth-Arlington, TX area.").waitFor();
    expect(await page.locator("#other-scenario a").getAttribute("href")).toBe("/explore/?preset=ai-fast&region=19100");
  });

  test("are suggested for a mistyped address", async () => {
    const page = await open("/places/colombus-oh/");
    expect(await page.locator("#suggestions a").first().getAttribute("href")).toContain("/places/columbus-oh/");
  });

  test("ask for a state when the scenario needs one", async () => {
    const page = await open("/places/?preset=ai-steady&years=5");
    await ready(page);
    await page.getByText("Choose a state above").waitFor();
    await page.getByLabel("State", { exact: true }).selectOption("wy");
    await page.locator(".directory").getByRole("link", { name: "Casper, WY" }).waitFor();
  });

  test.each([
    ["preset=ai-fast", "/explore/?preset=ai-fast&region=18140"],
    ["preset=paper", "/explore/?preset=paper&region=oh"],
  ])("say that they do not follow %s, and link to it", async (query, path) => {
    const page = await open(`/places/columbus-oh/?${query}`);
    expect(await page.locator("#other-scenario a").getAttribute("href")).toBe(path);
  });
});
