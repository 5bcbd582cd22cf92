import { expect, test } from "vitest";
import { BASE_YEAR, END_YEAR } from "../../shared/economy/past.ts";
import { runOccupation } from "../../shared/index.ts";
import { inBrowser, PHONE, pick, ready, useSite } from "../support/browser.ts";

const lead = (page) => page.locator(".lead + p").first().innerText();
const answer = (query) => runOccupation("cashiers", `preset=paper&${query}`).summary[0];
const search = (page) => new URL(page.url()).search;
const shock = (page) => page.getByLabel("Kind of automation");
const place = (page) => page.getByRole("combobox", { name: "Place" });
const CASHIERS = "/occupations/cashiers/?preset=paper";

const { open } = useSite();

inBrowser("finding an occupation", () => {
  test("by keyboard, from an everyday name, keeping the scenario", async () => {
    const page = await open("/?shock=llm");
    const box = page.locator("#site-search");
    await box.fill("trucker");
    await page.getByText("Matches “Trucker”").first().waitFor();
    await box.press("ArrowDown");
    expect([await box.getAttribute("aria-expanded"), await box.getAttribute("aria-activedescendant")]).toEqual([
      "true",
      "site-search-0",
    ]);
    await box.press("Enter");
    await page.waitForURL("/jobs/heavy-truck-drivers/?preset=paper&shock=llm");
    await ready(page);
    expect(await lead(page)).toContain("language-model scenario");
  });

  test("with no match, by browsing groups in the table", async () => {
    const page = await open("/", PHONE);
    await page.locator("#home-search").fill("zzzzqq");
    await page.getByRole("link", { name: "Browse by group" }).tap();
    await page.waitForURL(/occupations/);
    await ready(page);
    await page.getByLabel("Group").selectOption({ label: "Legal" });
    await page.getByLabel("Sort by").selectOption("pay");
    await page.reload();
    const titles = page.locator(".directory tbody tr:visible a");
    await expect.poll(() => titles.count()).toBeLessThan(10);
    expect(await titles.first().textContent()).toMatch(/^Paralegals|^Misc|^Judicial/);
    await page.getByLabel("Job title", { exact: true }).fill("attorney");
    await expect.poll(() => titles.allTextContents()).toEqual([expect.stringMatching(/^Lawyers/)]);
  });

  test("by filtering for growing jobs that pay enough and need no degree", async () => {
    const page = await open("/occupations/?preset=ai-steady&education=college&min_pay=60000&growing=1", PHONE);
    await ready(page);
    const titles = await page.locator(".directory tbody tr:visible a").allTextContents();
    expect(titles).toContain("Electricians");
    for (const other of ["Registered nurses", "Medical assistants", "Postal service clerks"])
      expect(titles).not.toContain(other);
    expect(await page.getByLabel("Pay, at least").inputValue()).toBe("60000");
  });

  test("from a mistyped address", async () => {
    const page = await open("/occupations/acountant/");
    await page.getByRole("link", { name: "Accountants and auditors" }).click();
    await page.waitForURL("/occupations/accountants-and-auditors/?preset=ai-steady");
    expect(await page.locator("main").innerText()).toContain(`Jobs in ${END_YEAR}`);
  });
});

inBrowser("an occupation's page", () => {
  test("keeps its scenario through reload, back and links", async () => {
    const page = await open("/occupations/cashiers/?shock=llm");
    await ready(page);
    await pick(page, "Place", "Texas");
    await expect.poll(() => lead(page)).toBe(answer("shock=llm&region=tx"));
    await page.reload();
    await expect.poll(() => lead(page)).toBe(answer("shock=llm&region=tx"));
    expect(await page.locator(".next-jobs a").first().getAttribute("href")).toMatch(
      /\/\?preset=paper&shock=llm&region=tx$/,
    );
    await page.goBack();
    await expect.poll(() => lead(page)).toBe(answer("shock=llm"));
    await expect.poll(() => place(page).inputValue()).toBe("United States");
  });

  test("shows that it is loading, and never lets a slow reply overwrite a later one", async () => {
    const page = await open(CASHIERS);
    await ready(page);
    const held = new Promise((resolve) => page.route(/api.*region=oh/, resolve));
    await pick(page, "Place", "Ohio");
    const slow = await held;
    expect(await page.getByText("Running the scenario").isVisible()).toBe(true);
    await pick(page, "Place", "Texas");
    await ready(page);
    await slow.fulfill({ json: runOccupation("cashiers", "preset=paper&region=oh") });
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
    expect(await lead(page)).toBe(answer("region=tx"));
  });

  test("shows no old numbers when the API fails, and recovers", async () => {
    const page = await open(CASHIERS);
    await ready(page);
    await page.route(/\/api\/v2\/occ/, (route) => route.fulfill({ status: 500, body: "" }), { times: 1 });
    await pick(page, "Place", "Texas");
    await page.getByText("These results cannot be shown").waitFor();
    expect(await page.locator("main").innerText()).not.toContain("79%");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect.poll(() => lead(page).catch(() => "")).toBe(answer("region=tx"));
  });

  test("offers the choices for a shared name, and keeps an area out of the paper's scenario", async () => {
    const page = await open("/occupations/cashiers/?preset=ai-steady", PHONE);
    await ready(page);
    await place(page).fill("Columbus");
    await page.keyboard.press("Enter");
    await page.getByRole("option", { name: /^Columbus, GA/ }).waitFor();
    await page.getByRole("option", { name: /^Columbus, OH/ }).tap();
    await page.getByText(`jobs in the Columbus, OH area in ${BASE_YEAR}`).waitFor();
    await page.reload();
    await expect.poll(() => place(page).inputValue()).toBe("Columbus, OH");
    await page.getByLabel("Scenario", { exact: true }).selectOption("paper");
    await page.getByText("has states only").waitFor();
    expect(search(page)).toBe("?preset=ai-steady&region=18140");
  });

  test("waits out a 429", async () => {
    const prepare = (page) =>
      page.route(/\/api\//, (route) => route.fulfill({ status: 429, headers: { "Retry-After": "2" } }), { times: 1 });
    const page = await open("/occupations/cashiers/?shock=llm", { prepare });
    await page.getByText("Please wait 2 seconds").waitFor();
    await ready(page);
    expect(await lead(page)).toBe(answer("shock=llm"));
  });

  test("explains a bad parameter, as text", async () => {
    const page = await open("/occupations/cashiers/?years=<img src=x>");
    await page.getByText('years must be a number from 2 to 60; got "<img src=x>"').waitFor();
    expect([await page.locator("img").count(), await page.locator(".lead").isVisible()]).toEqual([0, false]);
  });

  test("has tooltips that work by touch, and lead on", async () => {
    const page = await open(`${CASHIERS}#moves`, PHONE);
    await ready(page);
    await page.locator("#moves [data-tip]").first().tap();
    await page.getByRole("tooltip").getByRole("link", { name: "Retail salespersons" }).tap();
    await page.waitForURL("/occupations/retail-salespersons/?preset=paper");
    expect(await page.locator("h1").textContent()).toBe("Retail salespersons");
  });
});

inBrowser("the explorer", () => {
  test("has a control for every parameter", async () => {
    const page = await open("/explore/");
    const names = await page
      .locator("[data-parameter]")
      .evaluateAll((controls) => controls.map((control) => control.dataset.parameter));
    expect(await place(page).isVisible()).toBe(true);
    expect([...names, "region"]).toEqual(expect.arrayContaining(Object.keys(runOccupation("cashiers").parameters)));
  });

  test("answers which jobs generative AI hurts indirectly, and compares that with a pinned scenario", async () => {
    const page = await open("/explore/?preset=paper");
    await ready(page);
    await page.getByRole("button", { name: "Pin this scenario" }).click();
    await shock(page).selectOption("llm");
    await page.locator("#comparison").waitFor();
    expect(await page.locator("#squeezed").innerText()).toMatch(/squeezed in this scenario[\s\S]*Language models/);
    expect(await page.locator("#comparison .caption").textContent()).toMatch(
      /Language models.*against Computerisation/,
    );
    expect(await page.getByRole("link", { name: "Occupations", exact: true }).getAttribute("href")).toMatch(
      /^\/occupations\/\?preset=paper.*&shock=llm/,
    );
  });

  test("follows trucking from automation to retraining", async () => {
    const page = await open("/explore/?years=20", PHONE);
    await ready(page);
    await page.getByText("Automate single occupations").click();
    await pick(page, "Occupation", "trucker");
    await page.getByRole("button", { name: "Automate only this" }).click();
    for (const [name, value] of [
      ["Years it takes", "10"],
      ["Share of lost work replaced", "0"],
    ]) {
      await page.getByRole("spinbutton", { name }).fill(value);
      await page.keyboard.press("Enter");
    }
    await ready(page);
    expect(search(page)).toBe("?preset=paper&years=10&shock=none&set=9130:0.9&replaced=0");
    expect(await page.locator("#control-intensity").isVisible()).toBe(false);
    const glance = await page.locator(".glance").boundingBox();
    expect(glance.y + glance.height).toBeLessThanOrEqual(741);
    expect(await page.locator("#charts").innerText()).toMatch(/Who else is hit[\s\S]*Construction laborers/);

    await page.getByRole("link", { name: "where do they go?" }).click();
    await page.waitForURL(/truck-drivers\/\?preset=paper&years=10&shock=none&set=9130:0.9&replaced=0#destinations/);
    await ready(page);
    await page.goBack();
    await ready(page);
    await page.getByText("For researchers: retraining").click();
    await pick(page, "From", "trucker");
    await pick(page, "To", "electrician");
    await page.getByRole("button", { name: "Add this route" }).click();
    await page.getByText("Who loses").waitFor();
    expect(search(page)).toContain("retrain=9130:6355:0.2");
    expect(await page.locator('[data-slot="story"]').innerText()).toMatch(
      /Who gains[\s\S]*Couriers[\s\S]*Who loses[\s\S]*Electricians/,
    );
  });

  test("keeps the shock when a single level is added or removed", async () => {
    const page = await open("/explore/?preset=paper&set=9130:0.1");
    await page.getByRole("button", { name: /^Remove/ }).click();
    expect(search(page)).toBe("?preset=paper");
    await pick(page, "Occupation", "dispatcher");
    await page.getByRole("button", { name: "Add to the scenario" }).click();
    expect(search(page)).toBe("?preset=paper&set=5520:0.9");
  });

  test("asks about an ambiguous table, and shows the report before the result", async () => {
    const page = await open("/explore/?shock=llm");
    await page.getByText("Use your own scores").click();
    const buffer = Buffer.from("\ufeffsoc;old;<b>new</b>\r\n53-3032;10;90\r\n99-9999;1;2\r\n", "utf16le");
    await page.getByLabel("Or choose a file").setInputFiles({ name: "scores.csv", mimeType: "text/csv", buffer });
    await page.getByRole("button", { name: "<b>new</b>" }).click();
    await page.getByRole("button", { name: "Divide by 100" }).click();
    await page.getByText("Rows not used (1)").waitFor();
    expect(search(page)).toBe("?preset=paper&shock=llm");
    await page.getByRole("button", { name: "Run the scenario with these scores" }).click();
    await ready(page);
    expect(search(page)).toMatch(/^\?preset=paper&levels=v1\.[\w-]+$/);
    expect(await page.locator("#national .caption").textContent()).toContain("Uploaded scores");
  });
});

inBrowser("the other pages", () => {
  test("the map recolours, and marks an occupation", async () => {
    const page = await open("/network/");
    await page.getByLabel("Colour by").selectOption("employment");
    await pick(page, "Mark an occupation", "cashier");
    await page.getByText("Marked:").waitFor();
    expect(await page.locator(".chart-title").textContent()).toContain("change in jobs");
  });

  test("the Beveridge curve changes direction with the rates, and carries the shock along", async () => {
    const page = await open("/beveridge/?shock=llm&separation_rate=0.012&vacancy_rate=0.016");
    await ready(page);
    expect(await page.locator("#beveridge .chart-title").textContent()).toMatch(/loops clockwise$/);
  });

  test("a simulation can be cancelled, and a smaller one finishes and downloads", async () => {
    const page = await open("/simulate/?workers=50000000");
    await page.getByRole("button", { name: "Cancel" }).click();
    await page.getByText("Cancelled after 0 runs").waitFor();
    await expect.poll(() => page.workers().length).toBe(0);
    await page.goto("/simulate/?workers=20000&runs=2&drive=cycle&period=3&shock=llm&occupation=cashiers");
    await page.getByText("Finished 2 runs").waitFor();
    expect(await page.locator("#unemployment .chart-title").textContent()).toBe(
      "Cashiers: unemployment rate in 2 runs with 20,000 workers",
    );
    await page.getByRole("button", { name: "Share" }).first().click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "PNG" }).click(),
    ]);
    expect(download.suggestedFilename()).toMatch(/^jobflow-simulation-workers-20000.*cashiers\.png$/);
  });

  test("the try-it form calls the API", async () => {
    const page = await open("/developers/");
    await page.getByLabel("Route").selectOption({ label: "Turn your own scores into a levels token" });
    await page.getByRole("button", { name: "Send" }).click();
    await expect.poll(() => page.locator("#try-reply").textContent()).toMatch(/^200[\s\S]*"levels": "v1\./);
  });
});
