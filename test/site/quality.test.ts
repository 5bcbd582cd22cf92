import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { inBrowser, PHONE, useSite } from "../support/browser.ts";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

const longest = US_2016.occupations.find(({ code }) => code === "2900").slug;

/** Each kind of page, and what shows that it has finished drawing. */
const PAGES = [
  ["/", "h1"],
  ["/occupations/?group=23", "#shown:has-text('Showing')"],
  [`/occupations/${longest}/`, "h1"],
  ["/explore/?set=9130:0.9&retrain=9130:6355:0.2&pin=shock%3Dllm", "[data-state=ready]"],
  ["/states/", "h1"],
  ["/industries/?q=manufacturing", "#shown:has-text('Showing')"],
  ["/so-far/", "h1"],
  ["/places/?state=oh", "[data-state=ready]"],
  ["/places/north-valley-northern-mountains-region-of-california-nonmetropolitan-area/", "h1"],
  ["/search?q=nurse", "ol a"],
  ["/network/", "h1"],
  ["/beveridge/", "h1"],
  ["/simulate/?workers=10000&runs=1&years=4&after=0", "text=Finished"],
  ["/methods/", "h1"],
  ["/developers/", "h1"],
  ["/nurse/", "#suggestions a"],
  ["/embed/ranking/", ".picture svg"],
];

/** Other states of the two fullest kinds. They stand for all in the dark theme, which every page shares. */
const STATES = [
  ["/occupations/cashiers/?region=wy&retrain=4720:3255:0.3&replaced=0", "[data-state=ready]"],
  ["/explore/?years=1", "[data-state=failed]"],
  ["/explore/", "h1"],
];

/** Axe's time goes with the number of elements. So it is spared the insides of pictures, and a long table's later rows. */
async function violations(page, rules) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  return page.evaluate(async (runOnly) => {
    for (const part of document.querySelectorAll(
      ".picture svg[role=img] > *, tbody > :nth-child(n + 26 of :not([hidden]))",
    ))
      part.remove();
    const found = await window.axe.run({ runOnly, iframes: false, resultTypes: ["violations"] });
    return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`);
  }, rules);
}

function clippedLabels() {
  return [...document.querySelectorAll(".picture svg text, .diagram text")]
    .filter((text) => {
      const [label, frame] = [text, text.ownerSVGElement].map((element) => element.getBoundingClientRect());
      return (
        label.width > 0 &&
        (label.left < frame.left - 1 ||
          label.right > frame.right + 1 ||
          label.top < frame.top - 3 ||
          label.bottom > frame.bottom + 3)
      );
    })
    .map((text) => text.textContent);
}

const watchShifts = (page) =>
  page.addInitScript(() => {
    window.shifted = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shifted += value;
    }).observe({ type: "layout-shift", buffered: true });
  });

inBrowser("on every kind of page", () => {
  const { open } = useSite();

  /** Checks that a page fits a phone and holds still, and that no label is cut off there or on a desktop. */
  async function openFitting(path, drawn) {
    const page = await open(path, { ...PHONE, prepare: watchShifts });
    await page.locator(drawn).first().waitFor();
    await page.waitForLoadState("networkidle");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.evaluate(clippedLabels)).toEqual([]);
    expect(await page.evaluate(() => window.shifted)).toBeLessThan(0.001);
    await page.setViewportSize({ width: 1280, height: 800 });
    expect(await page.evaluate(clippedLabels)).toEqual([]);
    return page;
  }

  test.each(PAGES)("%s fits a phone, holds still, and passes axe", async (path, drawn) => {
    const page = await openFitting(path, drawn);
    await page.setViewportSize(PHONE.viewport);
    expect(await violations(page)).toEqual([]);
  });

  test.each(STATES)("%s fits a phone, holds still, and can be read in the dark", async (path, drawn) => {
    const page = await openFitting(path, drawn);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await violations(page, ["color-contrast", "link-in-text-block", "scrollable-region-focusable"])).toEqual([]);
  });

  test("open tables, search results and the Share dialog pass axe and fit too", async () => {
    const page = await open("/occupations/cashiers/", PHONE);
    for (const summary of await page.locator("summary").all()) await summary.click();
    await page.locator("#site-search").fill("nurse");
    await page.getByRole("listbox").getByRole("option").first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await violations(page)).toEqual([]);
    await page.getByRole("button", { name: "Share" }).first().click();
    await page.getByRole("dialog").waitFor();
    expect(await violations(page)).toEqual([]);
  });

  test.each(["/occupations/cashiers/", "/places/columbus-oh/"])(
    "untouched, %s loads at most 30 KB of gzipped script, and asks the API for nothing",
    async (path) => {
      const responses = [];
      const page = await open(path, {
        prepare: (opened) => opened.on("response", (response) => responses.push(response)),
      });
      await page.waitForLoadState("networkidle");
      const scripts = await Promise.all(
        responses.filter((response) => response.url().endsWith(".js")).map((response) => response.body()),
      );
      expect(scripts.length).toBeGreaterThan(0);
      expect(scripts.reduce((total, script) => total + gzipSync(script).length, 0)).toBeLessThanOrEqual(30_000);
      expect(responses.filter((response) => response.url().includes("/api/"))).toEqual([]);
    },
  );
});
