import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { runJobs, runScenario } from "../../shared/library.ts";
import { formatPoints, rateChange } from "../../shared/report/local-rates.ts";
import { directoryView } from "../../site/views/directory.ts";
import { inBrowser, PHONE, ready, useSite } from "../support/browser.ts";

const DES_MOINES = "preset=ai-steady&region=19780";
const ROWS = ".directory tbody [data-row]:visible";

/** A row's link, and its cells by heading. */
function readRow(result, title) {
  const { document } = parseHTML(String(directoryView(result, US_2016.facts.groups).results));
  const headings = [...document.querySelectorAll("thead th")].map((th) => th.textContent.replaceAll("\u00ad", ""));
  const row = [...document.querySelectorAll("[data-row]")].find((each) => each.firstChild.textContent === title);
  const cells = [...row.children].map((cell, k) => [headings[k], cell.textContent]);
  return { href: row.querySelector("a")?.getAttribute("href"), ...Object.fromEntries(cells) };
}

test("an occupation's changes say what they are against, and unemployment shows the change that it sorts by", () => {
  const result = runScenario("preset=ai-fast");
  const row = readRow(result, "Cashiers");
  expect(Object.keys(row)).toEqual(expect.arrayContaining(["Jobs vs. without AI", "Earnings vs. without AI"]));
  const cashiers = result.occupations.find(({ title }) => title === "Cashiers");
  expect(row["Unemployment change"]).toBe(formatPoints(rateChange(cashiers)));
  expect(Object.keys(readRow(runScenario("preset=paper"), "Cashiers")).join()).not.toMatch(/AI|Earnings|Jobs,/);
});

test("a job leads to its own page, or its occupation's, and national pay in a place is marked", () => {
  const result = runJobs(DES_MOINES);
  expect(readRow(result, "Interior designers").href).toBe("/jobs/interior-designers/");
  expect(readRow(result, "Tellers").href).toBe("/occupations/tellers/");
  expect(readRow(result, "Cashiers")).toMatchObject({
    href: "/jobs/cashiers/",
    "Local pay": expect.stringMatching(/^\$/),
    "Openings a year (est.)": expect.stringMatching(/^[\d,]+$/),
  });
  expect(readRow(result, "Disc jockeys")).toMatchObject({ href: undefined, "Jobs vs. without AI": "n/a" });
  const unpublished = result.jobs.find(({ local_pay, pay }) => local_pay === null && pay !== null);
  expect(readRow(result, unpublished.title)["Local pay"]).toMatch(/^US \$/);
});

inBrowser("the directory", () => {
  const { open } = useSite();

  async function download(page) {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByText("Download the table").click()]);
    expect(file.suggestedFilename()).toMatch(/\.csv$/);
    return Papa.parse(readFileSync(await file.path(), "utf8").trim(), { header: true }).data;
  }

  test("filters a place's jobs on their own figures, and downloads those on show, in order", async () => {
    const page = await open(`/occupations/?${DES_MOINES}&list=jobs&education=college&min_pay=50000&growing=1`, PHONE);
    await ready(page);
    await page.getByLabel("Sort by").selectOption("-openings");
    const wanted = runJobs(DES_MOINES)
      .jobs.filter((job) => !/^(Bach|Mast|Doct)/.test(job.education))
      .filter((job) => (job.local_pay ?? job.pay) >= 50_000 && job.net_change_pct >= 2)
      .sort((a, b) => b.annual_openings - a.annual_openings);
    expect(await page.locator(`${ROWS} th`).allTextContents()).toEqual(wanted.map(({ title }) => title));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const saved = await download(page);
    expect(saved.map(({ soc, net_change_pct }) => [soc, Number(net_change_pct)])).toEqual(
      wanted.map(({ soc, net_change_pct }) => [soc, net_change_pct]),
    );
    expect(saved[0]).toMatchObject({
      estimated: "true",
      query: DES_MOINES,
      scenario: expect.stringMatching(/not a fore/),
    });
  });

  test("ranks small occupations under a divider, and says so when the paper lacks the sorted column", async () => {
    const page = await open("/occupations/?preset=ai-steady&sort=earnings&group=43");
    await ready(page);
    await page.getByText("Small, so ranked apart").waitFor();
    const saved = await download(page);
    const large = saved.filter(({ jobs }) => jobs >= 50_000).map((row) => Number(row.earnings_change_pct));
    expect(saved.slice(0, large.length).map((row) => Number(row.earnings_change_pct))).toEqual(
      large.sort((a, b) => a - b),
    );
    await page.locator("#control-preset").selectOption("paper");
    await page.getByText("so it is by “Change in jobs”").waitFor();
    expect(await page.locator('[aria-sort="ascending"]').textContent()).toBe("Change in jobs");
  });

  test.each(["/occupations/", "/states/"])("a phone sorts %s by size, and then shows it", async (path) => {
    const page = await open(path, PHONE);
    await ready(page);
    await page.getByLabel("Sort by").selectOption({ label: "Jobs today" });
    const sizes = await page.locator(`${ROWS} td:nth-child(2):visible`).allTextContents();
    expect([sizes[0], sizes.at(-1)]).toEqual([expect.stringMatching(/million$/), expect.stringMatching(/^[\d,]+$/)]);
  });
});
