import { sum } from "d3-array";
import { expect, test } from "vitest";
import { runJob, runOccupation } from "../../shared/index.ts";
import { inBrowser, PHONE, pick, ready, useSite } from "../support/browser.ts";

const BOOKKEEPERS = "/occupations/bookkeeping-accounting-and-auditing-clerks/";
const FIRST_SCREEN = { viewport: { width: 390, height: 720 }, hasTouch: true };
const answerOn = (page) => page.locator('[data-slot="answer"]');
const search = (page) => new URL(page.url()).search;

/** One of the longest pages, and the one whose answer ends lowest. */
const LONGEST = ["/occupations/personal-care-aides/", "/jobs/secretaries-and-administrative-assistants/"];

const { open } = useSite();

inBrowser("the worried reader", () => {
  test("types her job, and has her answer on the first screen", async () => {
    const page = await open("/", FIRST_SCREEN);
    await page.locator("#home-search").fill("bookkeeper");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${BOOKKEEPERS}?preset=ai-steady`);
    await ready(page);
    expect(await answerOn(page).innerText()).toMatch(
      /fell by 177,000[\s\S]*not robots[\s\S]*−11%[\s\S]*a fifth or more/,
    );
    const careers = await page.locator('[data-slot="careers"]').innerText();
    expect(careers).toMatch(/72 without AI[\s\S]*2 days more\s+6 weeks more[\s\S]*−2\.9%[\s\S]*−2\.3%/);
    expect(careers).not.toContain("ratings");
    await page.getByRole("link", { name: "Where you could go" }).click();
    expect(await page.locator(".next-jobs h4").first().innerText()).toMatch(/^Accountants/);
  });

  test("unticks what she does not do, and sees her own share", async () => {
    const { activities } = runJob("43-3031");
    const spedUp = (some) =>
      `${Math.round((100 * sum(some, (each) => (each.share * (each.human + each.gpt4)) / 2)) / sum(some, (each) => each.share))}%`;
    const page = await open(BOOKKEEPERS, PHONE);
    await page.getByLabel(activities[0].name).uncheck();
    expect(await page.locator("#own-share").innerText()).toContain(
      `${spedUp(activities.slice(1))} of your tasks, against ${spedUp(activities)}`,
    );
  });

  test("gives her education, which follows her from page to page", async () => {
    const page = await open(BOOKKEEPERS);
    await ready(page);
    const [control, jobs] = [page.getByLabel("Your education"), page.locator('[data-slot="next"]')];
    expect(await jobs.textContent()).toContain("Needs more education");
    await jobs.getByRole("link", { name: /^Accountants/ }).click();
    await page.waitForURL(/accountants.*\?preset=ai-steady&education=college$/);
    await ready(page);
    expect(await control.inputValue()).toBe("college");

    await control.selectOption("bachelor");
    await page.locator("#site-search").fill("bookkeeper");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${BOOKKEEPERS}?preset=ai-steady&education=bachelor`);
    await ready(page);
    expect(await answerOn(page).innerText()).toContain("With steady AI");
    expect(await jobs.textContent()).not.toContain("Needs more education");
  });

  test("keeps her cards if the request fails, with the error beside the control", async () => {
    const page = await open(BOOKKEEPERS, PHONE);
    await ready(page);
    await page.route(/api.*jobs/, (route) => route.abort(), { times: 1 });
    await page.getByLabel("Your education").selectOption("bachelor");
    const problem = page.locator("#control-education + .problem");
    expect(await problem.innerText()).toMatch(/could not be reached.*still for “Some college/);
    expect(await page.getByText("Needs more education").first().isVisible()).toBe(true);
    await problem.getByRole("button", { name: "Try again" }).click();
    await problem.waitFor({ state: "detached" });
    expect(await page.getByText("Needs more education").count()).toBe(0);
  });

  test("finds her own job in its pool, and takes the place with her", async () => {
    const page = await open("/occupations/designers/?preset=ai-fast&region=oh", PHONE);
    await ready(page);
    await page.locator('[data-slot="parts"]').getByRole("link", { name: "Interior designers" }).click();
    await page.waitForURL("/jobs/interior-designers/?preset=ai-fast&region=oh");
    await ready(page);
    expect(await answerOn(page).innerText()).toMatch(/jobs in Ohio.*rose by 11%/);
    expect(await page.locator("#timeline .chart-title").innerText()).toMatch(/^Interior designers in Ohio/);
    expect(await page.locator('[data-slot="careers"]').innerText()).toContain("for all “designers”");
  });

  test.each(LONGEST)("finds the answer of %s within 720 px, and its page within 5,000", async (path) => {
    const page = await open(path, FIRST_SCREEN);
    await ready(page);
    const { y, height } = await answerOn(page).locator(".projections").boundingBox();
    expect(y + height).toBeLessThanOrEqual(720);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(5000);
  });

  test.each([BOOKKEEPERS, `/occupations/${runOccupation("2900").slug}/?preset=ai-jobless&region=oh`])(
    "prints %s on one sheet, with her pay and every card's",
    async (path) => {
      const page = await open(path);
      await ready(page);
      const pdf = await page.pdf({ format: "Letter" });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
      await page.emulateMedia({ media: "print" });
      const text = await page.locator("main").innerText();
      expect(text).toMatch(/typical pay is \$\d[\s\S]*Scenario: .*AI/);
      expect(text.match(/\$[\d,]+ \(.+\s+Jobs by \d+ \S+%/g)).toHaveLength(await page.locator(".next-jobs li").count());
      const sizes = await page
        .locator("body :visible")
        .evaluateAll((parts) => parts.map((part) => Number.parseFloat(getComputedStyle(part).fontSize)));
      // 9 pt is 12 px.
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(12);
    },
  );

  test("needs no JavaScript, to search or to read", async () => {
    const page = await open("/", { javaScriptEnabled: false });
    await page.locator("#home-search").fill("<b>bookkeeper");
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Occupations for “<b>bookkeeper”" }).waitFor();
    await page.getByRole("link", { name: /^Bookkeeping/ }).click();
    expect(await answerOn(page).innerText()).toContain("fell by 177,000");
    expect(await page.locator(".work li:visible").count()).toBe(8);
    expect(await page.locator(".work input:visible").count()).toBe(0);
    await page.getByText("Study by study").click();
    expect(await page.locator(".picture svg:visible").count()).toBe(3);
    expect(await page.getByLabel("Scenario", { exact: true }).isVisible()).toBe(false);
  });

  test("is shown the choices when a match is unsure, and can retry a failed search", async () => {
    const page = await open("/");
    await page.route(/api.*occupations/, (route) => route.abort(), { times: 1 });
    await page.locator("#home-search").fill("acountant");
    await page.getByRole("button", { name: "Try again" }).click();
    await page.getByRole("option", { name: /^Accountants/ }).waitFor();
    await page.keyboard.press("Enter");
    await page.getByText("There is no sure match").waitFor({ state: "attached" });
    expect(new URL(page.url()).pathname).toBe("/");
  });
});

inBrowser("an occupation's address", () => {
  test.each([
    ["?region=oh", "?preset=paper&region=oh", "In this computerisation scenario"],
    ["?education=master#moves", "?education=master", "The BLS expects"],
  ])("%s becomes %s", async (address, rewritten, words) => {
    const page = await open(`/occupations/cashiers/${address}`);
    await ready(page);
    expect(search(page)).toBe(rewritten);
    expect(await answerOn(page).innerText()).toContain(words);
    expect(await page.locator("#moves").isVisible()).toBe(address.endsWith("#moves"));
  });

  test("names its scenario once the page writes it", async () => {
    const page = await open("/occupations/cashiers/");
    await ready(page);
    await pick(page, "Place", "Ohio");
    expect(search(page)).toBe("?preset=ai-steady&region=oh");
    await page.getByLabel("Scenario", { exact: true }).selectOption("paper");
    expect(search(page)).toBe("?preset=paper&region=oh");
  });

  test("asks for the comparisons only when their fold is opened", async () => {
    const asked = [];
    const prepare = (page) =>
      page.on(
        "request",
        (request) => request.url().includes("/api/v2/occupations") && asked.push(new URL(request.url()).search),
      );
    const page = await open("/occupations/cashiers/?years=12", { prepare });
    await ready(page);
    await page.getByText("Study by study").click();
    await page.locator("#shocks").waitFor();
    expect(asked).toEqual(["?preset=paper&years=12&omit=comparisons,outlook", "?preset=paper&years=12&omit=outlook"]);
  });

  test("ignores other sites' parameters, and points out a slip in one of ours", async () => {
    const page = await open(
      "/occupations/cashiers/?typed=Cashier&ref=news&mc_cid=1&msclkid=2&igshid=3&feature=oembed&yeers=5",
    );
    await page.getByText("“yeers” in the address was ignored. Did you mean “years”?").waitFor();
    expect([await page.locator("#ignored p").count(), await answerOn(page).isVisible()]).toEqual([1, true]);
    expect(await answerOn(page).innerText()).toContain("With steady AI");
  });

  test("leads Back to where the reader was", async () => {
    const page = await open("/occupations/cashiers/?shock=llm&region=oh", PHONE);
    await ready(page);
    const link = page.getByRole("link", { name: "change the assumptions" });
    await page.getByText("Facts, limits and sources").click();
    await link.scrollIntoViewIfNeeded();
    const { y } = await link.boundingBox();
    await link.click();
    await page.waitForURL(/explore/);
    await page.goBack();
    await ready(page);
    await expect.poll(async () => Math.abs((await link.boundingBox()).y - y)).toBeLessThan(3);
  });

  test.each([
    ["?preset=ai-fast&retrain=4720:6355:0.333", "#retraining"],
    ["?preset=ai-steady#outlook", "#outlook"],
  ])("%s still shows %s", async (address, part) => {
    const page = await open(`/occupations/cashiers/${address}`);
    await ready(page);
    expect(await page.locator(part).isVisible()).toBe(true);
  });
});

inBrowser("the API behind the page", () => {
  test("caches each education apart, and the usual one with the default", async () => {
    const page = await open("/");
    const answers = await page.evaluate(async () => {
      const seen = [];
      for (const query of ["", "&education=master", "&education=school", "&education=phd"]) {
        const response = await fetch(`/api/v2/occupations/5110?preset=ai-fast&omit=comparisons,outlook${query}`);
        seen.push(response.ok ? [(await response.json()).education, response.headers.get("X-Cache")] : response.status);
      }
      return seen;
    });
    expect(answers).toEqual([["school", "MISS"], ["master", "MISS"], ["school", "HIT"], 400]);
  });
});
