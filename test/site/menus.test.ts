import { expect, test } from "vitest";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { namesArea } from "../../shared/routing/names.ts";
import { inBrowser, pick, ready, useSite } from "../support/browser.ts";

const { open } = useSite();

const address = (page) => Object.fromEntries(new URL(page.url()).searchParams);

/** Sets a control, and checks that both it and the address keep the value. */
const sets = (name, shown, value = shown) =>
  async function work(page) {
    const control = page.locator(`[data-parameter="${name}"]:not([type="range"])`);
    if (await control.evaluate(({ tagName }) => tagName === "SELECT")) await control.selectOption(shown);
    else await control.fill(shown).then(() => control.press("Tab"));
    expect([await control.inputValue(), address(page)[name]]).toEqual([shown, value]);
  };

const drawn =
  (...steps) =>
  async (page) => {
    for (const step of steps) await ready(page).then(() => step(page));
    await ready(page);
  };

const finished = (page) => page.getByText(/^Finished/).waitFor();
const reads = (page) => page.locator("h1").waitFor();

/** What to do on each page that the menu or the footer links to. */
const WORK = {
  "/": drawn(sets("preset", "ai-jobless")),
  "/so-far/": reads,
  "/occupations/": drawn(sets("preset", "ai-jobless")),
  "/explore/": drawn(sets("years", "4")),
  "/places/": drawn(sets("state", "ri")),
  "/industries/": drawn(sets("preset", "ai-fast"), sets("group", "finance-and-insurance"), async (page) => {
    await sets("q", "insur")(page);
    await page.getByText("Showing 1 of 115.").waitFor();
  }),
  "/methods/": reads,
  async "/developers/"(page) {
    await page.locator("#try [type=submit]").click();
    await page.locator("#try-reply", { hasText: /^200/ }).waitFor();
  },
  "/beveridge/": drawn(
    async (page) => expect(await page.getByLabel("Place").inputValue()).toMatch(/^(us|oh)$/),
    sets("separation_rate", "1.2", "0.012"),
    sets("vacancy_rate", "1.5", "0.015"),
    sets("network", "complete"),
    (page) => page.getByRole("link", { name: "Explore", exact: true }).click(),
    async (page) => expect(address(page).retrain).toBe("9130:6355:0.2"),
  ),
  async "/simulate/"(page) {
    await sets("workers", "10000")(page).then(() => finished(page));
    await sets("drive", "cycle")(page).then(() => finished(page));
  },
};

inBrowser("the menu and the footer", () => {
  test.each([
    "preset=ai-fast&years=3&retrain=9130:6355:0.2&region=18140",
    "preset=paper&years=3&after=0&retrain=9130:6355:0.2&region=oh",
  ])("under %s, lead to pages whose controls work", async (query) => {
    const page = await open(`/so-far/?${query}`);
    const links = await page
      .locator(".masthead a, footer a")
      .evaluateAll((all) => all.map(({ href, pathname }) => [pathname, href]));
    expect(Object.keys(Object.fromEntries(links)).sort()).toEqual(Object.keys(WORK).sort());
    for (const [path, href] of Object.entries(Object.fromEntries(links))) {
      await page.goto(href);
      if (!["/places/", "/industries/"].includes(path))
        expect(address(page), path).toEqual(Object.fromEntries(new URLSearchParams(query)));
      await WORK[path](page);
    }
  });

  test("carry an industry's lost work only to the pages that can show it", async () => {
    const page = await open("/explore/");
    await page.getByText("Take work away from an industry").click();
    await page.locator("#industry").selectOption("3361");
    const amount = page.getByLabel("How much goes");
    for (const [typed, problem] of [
      ["10", "Write 10% or 10 jobs."],
      ["9,000,000", "a number of jobs up to"],
    ]) {
      await amount.fill(typed).then(() => amount.press("Enter"));
      await page.locator(".problem", { hasText: problem }).waitFor();
    }
    await amount.fill("50,000").then(() => amount.press("Enter"));
    await page.getByText(/in car and truck manufacturing: the work of about 50,000 jobs/).waitFor();

    const links = await page.locator(".masthead a").evaluateAll((all) => all.map(({ href }) => href));
    for (const { href, pathname, search } of links.map((link) => new URL(link))) {
      if (["/", "/places/", "/industries/"].includes(pathname)) expect(search).toBe("?preset=ai-steady");
      else expect(search).toMatch(/shock=none&industry=3361:0\.\d+$/);
      if (pathname === "/occupations/") await page.goto(href).then(() => ready(page));
    }
    await page.getByText("in car and truck manufacturing over 10 years").waitFor();
  });

  test("a search for a place keeps the pace", async () => {
    const page = await open("/places/?preset=ai-fast");
    await pick(page, "Find your town, ZIP code, county or state", "Texas");
    await page.waitForURL("/places/texas/?preset=ai-fast");
  });
});

test("an area is told from a state by its code or its slug", () => {
  for (const { code, slug, kind } of [US_2025.nation, ...US_2025.regions])
    expect([code, slug].map(namesArea), slug).toEqual(Array(2).fill(kind === "metro" || kind === "rural"));
});
