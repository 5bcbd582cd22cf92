import { expect, test } from "vitest";
import { inBrowser, PHONE, ready, useSite } from "../support/browser.ts";

const SEARCHES = /api.*occupations\?q=/;

const { open } = useSite();

inBrowser("the search box", () => {
  test.each([120, 200])("sends at most four requests for typing at %i ms a key", async (delay) => {
    const page = await open("/");
    const asked = [];
    page.on("request", (request) => SEARCHES.test(request.url()) && asked.push(request.url()));
    await page.locator("#home-search").focus();
    // Typed inside the page, so that a busy test runner cannot stretch the gaps.
    await page.locator("#home-search").evaluate(async (input, delay) => {
      for (const letter of "truck driver") {
        input.value += letter;
        input.dispatchEvent(new Event("input"));
        await new Promise((resolve) => setTimeout(resolve, delay));
      }
    }, delay);
    await page.getByRole("option", { name: /truck drivers/ }).waitFor();
    expect(asked.length).toBeLessThanOrEqual(4);
  });

  test("sends Enter's request without waiting for a timer", async () => {
    const page = await open("/");
    await page.evaluate(() => {
      window.setTimeout = () => 0;
    });
    await page.locator("#home-search").fill("truck driver");
    await page.keyboard.press("Enter");
    await page.waitForURL(/truck-drivers/);
  });

  test("shows that a slow search is loading, then that no match is sure", async () => {
    const page = await open("/", PHONE);
    const request = new Promise((resolve) => page.route(SEARCHES, resolve));
    await page.locator("#home-search").fill("retail superviser");
    await page.getByText("Searching…").waitFor();
    await (await request).continue();
    await page.getByText("There is no sure match").waitFor();
    await page.getByRole("option", { name: /^Supervisors of retail sales workers/ }).waitFor();
    expect(await page.getByText("Searching…").count()).toBe(0);
  });

  test("leads to the reader's own job, under its own name", async () => {
    const page = await open("/");
    await page.locator("#home-search").fill("translator");
    await page.getByRole("option", { name: /^Interpreters and translators/ }).click();
    await page.waitForURL("/jobs/interpreters-and-translators/?preset=ai-steady");
    const plain = await open("/search?q=translator");
    expect(await plain.locator("li a").first().getAttribute("href")).toBe("/jobs/interpreters-and-translators/");
  });

  test("puts “Starting out” first for someone who searched by a degree", async () => {
    const page = await open("/", PHONE);
    await page.locator("#home-search").fill("computer science graduate");
    await page.getByRole("option", { name: /^Software developers/ }).click();
    await page.waitForURL(/software-developers.*#starting-out$/);
    await ready(page);
    expect(await page.locator("h2").first().innerText()).toBe("Starting out");
    expect((await page.locator("h1").boundingBox()).y).toBeGreaterThan(0);
  });

  test("has a plain page with the same titles and caution", async () => {
    const page = await open("/search?q=retail+superviser");
    expect(await page.locator("main").innerText()).toMatch(/no sure match[\s\S]*\nSupervisors of retail sales workers/);
  });
});
