import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inBrowser, PHONE, ready, useSite } from "../support/browser.ts";

const read = (path) => readFileSync(`dist/site${path}index.html`, "utf8");

test.each(["/occupations/", "/states/", "/places/"])("without JavaScript, %s offers no sorting", (path) => {
  const buttons = read(path).match(/<button[^>]* data-sort=[^>]*>/g);
  expect(buttons.filter((button) => !button.includes(" disabled"))).toEqual([]);
});

/** Runs in the page: the words of row headings that take more than one line. */
function brokenWords() {
  return [...document.querySelectorAll(".directory tbody th a")].flatMap(({ firstChild: text }) =>
    [...text.data.matchAll(/[A-Za-z]+/g)].flatMap(({ 0: word, index }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      return range.getClientRects().length > 1 ? word : [];
    }),
  );
}

inBrowser("on a small screen", () => {
  const { open, visit } = useSite();

  test("the Beveridge curve's settings never cover it", async () => {
    const page = await visit("/beveridge/");
    for (const size of [{ width: 1366, height: 650 }, PHONE.viewport]) {
      await page.setViewportSize(size);
      const [chart, tray] = await Promise.all(["#beveridge", ".tray"].map((part) => page.locator(part).boundingBox()));
      expect(tray.x + tray.width <= chart.x || tray.y >= chart.y + chart.height).toBe(true);
    }
  });

  test("arrowing down a search's list keeps the chosen option in sight", async () => {
    const page = await open("/", { viewport: { width: 640, height: 240 } });
    await page.locator("#site-search").fill("manager");
    await page.locator("#site-search-6").waitFor();
    for (let k = 0; k < 7; k++) await page.keyboard.press("ArrowDown");
    const { y, height } = await page.locator('[role="option"][aria-selected="true"]').boundingBox();
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y + height).toBeLessThan(241);
  });

  test("the directory keeps its words whole, and shows a filter's result", async () => {
    const page = await open("/occupations/", PHONE);
    await ready(page);
    expect(await page.evaluate(brokenWords)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.getByLabel("Job title", { exact: true }).fill("cashiers");
    const first = await page.locator(".directory [data-row]:visible").first().boundingBox();
    expect(first.y + first.height).toBeLessThan(PHONE.viewport.height / 2);
  });

  test("a tap moves the map's mark", async () => {
    const page = await open("/network/", PHONE);
    await ready(page);
    for (const slug of ["registered-nurses", "cashiers"]) {
      const dot = page.locator(`.narrow [data-tip^="occupation=${slug}|"]`);
      await dot.scrollIntoViewIfNeeded();
      const { x, y, width, height } = await dot.boundingBox();
      await page.touchscreen.tap(x + width / 2, y + height / 2);
      await page.locator(`.network > .buttons a[href^="/occupations/${slug}/"]`).waitFor();
    }
  });

  test("a simulation does not run while its seed is invalid", async () => {
    const page = await open("/simulate/?workers=10000&runs=1&years=4&after=0", PHONE);
    await page.getByText("Finished 1 run").waitFor();
    const seed = page.locator("#control-random_seed");
    await seed.fill("-3");
    await seed.blur();
    await page.getByRole("button", { name: "Run", exact: true }).click();
    expect(await page.locator("#simulation-status").textContent()).toMatch(/^Not run: correct “.*[Ss]eed.*” first/);
    await seed.fill("3");
    await seed.blur();
    await page.getByText("Finished 1 run").waitFor();
    expect(page.url()).toContain("random_seed=3");
  });
});
