import { expect, test } from "vitest";
import { CHART_NAMES, CHARTS } from "../../shared/charts/catalog.ts";
import { inBrowser, useSite } from "../support/browser.ts";

/** An article's column on a phone 360 pixels wide, and on a desktop. */
const WIDTHS = [328, 720];

/** A WordPress theme's column on a phone 375 pixels wide can be as narrow as this. */
const WORDPRESS_FRAME = { width: 290, height: 1000 };

/** The paper's scenario is measured too where it changes what is drawn. */
function queriesOf(name) {
  const { page, takes } = CHARTS[name];
  if (name === "areas") return ["preset=ai-jobless", "preset=ai-jobless&state=ca"];
  const subject = page === "/occupations/" ? "occupation=cashiers" : "";
  if (takes !== "scenario") return [subject];
  const presets = ["ranking", "squeezed", "occupation"].includes(name) ? ["ai-steady", "paper"] : ["ai-steady"];
  return presets.map((preset) => `${subject}&preset=${preset}`);
}

inBrowser("a frame that no script sizes", () => {
  const { visit } = useSite();

  async function resize(page, size) {
    await page.setViewportSize(size);
    await page.waitForFunction(() => {
      const picture = document.querySelector(".picture svg");
      return !picture || picture.getAttribute("width") === String(innerWidth - 24);
    });
    return page.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height));
  }

  /** Gives the embed the fragment that WordPress adds to a frame's address. */
  async function expectToFitWordpress(page) {
    await page.evaluate(() => history.replaceState(null, "", "#?secret=a1B2c3D4e5"));
    expect(await resize(page, WORDPRESS_FRAME), "its height in WordPress").toBeLessThanOrEqual(WORDPRESS_FRAME.height);
  }

  async function heightsOf(name, query) {
    const page = await visit(`/embed/${name}/?${query}`);
    await page.locator('[data-chart][aria-busy="false"]').waitFor();
    expect(await page.getByRole("alert").count(), `${name} could not be drawn`).toBe(0);
    const heights = [];
    // Start at the width that the last chart left, which saves a redraw.
    for (const width of page.viewportSize().width === WIDTHS[0] ? WIDTHS : WIDTHS.toReversed())
      heights.push(await resize(page, { width, height: 3000 }));
    // WordPress's column is narrower, but not by enough to matter to a short chart.
    if (Math.max(...heights) > 0.7 * WORDPRESS_FRAME.height) await expectToFitWordpress(page);
    return heights;
  }

  test.each(CHART_NAMES)("shows all of %s, down to its source line and link", async (name) => {
    const heights = [];
    for (const query of queriesOf(name)) heights.push(...(await heightsOf(name, query)));
    expect(CHARTS[name].height, `the height of ${name} in the catalog`).toBeGreaterThanOrEqual(Math.max(...heights));
  });

  test.each([
    ["the people chart whole", "preset=ai-steady", 0],
    [
      "a long scenario's source, with the picture scrolling",
      "preset=ai-jobless&set=9130:0.9,4720:0.5,5120:0.4&retrain=9130:6355:0.2&demand=0.9&elasticity=0.5",
      1,
    ],
  ])("in WordPress shows %s", async (_, query, scrolling) => {
    const page = await visit(`/embed/people/?${query}`);
    await page.locator(".picture svg").waitFor();
    await resize(page, { width: WIDTHS[0], height: 3000 });
    await expectToFitWordpress(page);
    expect(await page.locator(".scrolls").count()).toBe(scrolling);
  });
});
