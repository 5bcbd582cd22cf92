import { expect, test } from "vitest";
import { inBrowser, PHONE, pick, ready, useSite } from "../support/browser.ts";

const search = (page) => decodeURIComponent(new URL(page.url()).search);
const problem = (page) => page.locator(".problem");

const { open } = useSite();

async function explorer(query, options) {
  const page = await open(`/explore/${query}`, options);
  await ready(page);
  return page;
}

async function addRoute(page, to, share) {
  await pick(page, "To", to);
  await page.locator("#route-share").fill(share);
  await page.getByRole("button", { name: "Add this route" }).click();
}

inBrowser("editing a scenario", () => {
  test("a route that cannot be is refused at its field, in titles, and the results stay", async () => {
    const page = await explorer("?preset=ai-fast&retrain=9130:6355:0.6");
    await expect.poll(() => page.locator("#route-from").inputValue()).toMatch(/truck drivers/);
    await addRoute(page, "cashier", "60");
    await page
      .locator("#retrain")
      .getByText(/leaving “Driver.*more than 100%/)
      .waitFor();
    await addRoute(page, "cashier", "0");
    await page.getByText("A route needs a share above 0%").waitFor();
    await page.getByText("The labour market", { exact: true }).click();
    await page.getByLabel("Who can take which job").selectOption("complete");
    await page.getByText("Retraining routes mean nothing").waitFor();
    expect([search(page), await page.getByLabel("Who can take which job").inputValue()]).toEqual([
      "?preset=ai-fast&retrain=9130:6355:0.6",
      "empirical",
    ]);
    expect(await page.getByRole("button", { name: /^Remove/ }).isVisible()).toBe(true);

    await addRoute(page, "cashier", "33.3");
    expect([search(page), await problem(page).count()]).toEqual([
      "?preset=ai-fast&retrain=9130:6355:0.6,9130:4720:0.333",
      0,
    ]);
  });

  test("shares are percentages, and one out of range is refused beside its field", async () => {
    const page = await explorer("", PHONE);
    const field = page.getByRole("spinbutton", { name: "Share of lost work replaced" });
    for (const value of ["50", "500"]) {
      await field.fill(value);
      await field.press("Enter");
    }
    expect([search(page), await problem(page).innerText()]).toEqual([
      "?preset=ai-steady&replaced=0.5",
      "Enter a number from 0% to 100%.",
    ]);
    expect((await problem(page).boundingBox()).y - (await field.boundingBox()).y).toBeLessThan(80);
  });

  test("a list typed as text is checked before it reaches the address", async () => {
    const page = await explorer("?preset=ai-fast");
    await page.getByText("Lists, as the API takes them").click();
    await page.getByLabel("Levels for single occupations").fill("4720:0.1,4720:0.2");
    await page.keyboard.press("Enter");
    await page.getByText('"Cashiers" (4720) is given twice').waitFor();
    expect(search(page)).toBe("?preset=ai-fast");
  });

  test("a bad link can lose its one bad part", async () => {
    const page = await open("/explore/?shock=llm&retrain=9130:9130:0.2");
    await page.getByRole("button", { name: "Remove “retrain” and keep the rest" }).click();
    await ready(page);
    expect(search(page)).toBe("?preset=paper&shock=llm");
  });

  test("buttons act on the address, however slow the API", async () => {
    const page = await explorer("?preset=paper&set=4720:0.5,5520:0.5,9130:0.5");
    await page.route(/\/api\//, () => {});
    for (const title of ["Cashiers", "Dispatchers"])
      await page.getByRole("button", { name: `Remove ${title}` }).click();
    await page.getByRole("spinbutton", { name: "Years it takes" }).fill("20");
    await page.getByRole("button", { name: "Pin this scenario" }).click();
    expect(new URL(page.url()).searchParams.get("pin")).toBe("preset=paper&set=9130:0.5&years=20");
  });

  test("Enter adds an occupation and drops nothing, and the edits are named until they are cleared", async () => {
    const page = await explorer("?shock=llm&set=9130:0.5");
    await pick(page, "Occupation", "cashier");
    await page.locator("#set-level").press("Enter");
    expect(search(page)).toBe("?preset=paper&shock=llm&set=9130:0.5,4720:0.9");
    const menu = page.locator("#control-preset option:checked");
    await page.locator("#control-preset").selectOption("ai-steady");
    expect(await menu.textContent()).toBe("AI at a steady pace (edited)");
    await page.getByRole("button", { name: "Clear the edits" }).click();
    expect([search(page), await menu.textContent()]).toEqual(["?preset=ai-steady", "AI at a steady pace"]);
  });

  test("the pin survives a visit to an occupation, and to a state", async () => {
    const page = await explorer("?preset=ai-fast&pin=preset%3Dai-steady");
    await page.locator("#comparison ~ table a").first().click();
    await ready(page);
    await page.getByRole("link", { name: "Explore", exact: true }).click();
    await page.locator("#comparison").waitFor();
    expect(search(page)).toBe("?preset=ai-fast&pin=preset=ai-steady");
    await page.getByRole("link", { name: "Compare all the states" }).click();
    await ready(page);
    await page.getByRole("link", { name: "Ohio" }).click();
    await page.getByRole("link", { name: "Change the assumptions" }).click();
    await page.waitForURL(/explore.*region=oh&pin=preset/);
  });

  test("what does not apply to the 2025 economy is hidden, and dropped on the way there", async () => {
    const page = await explorer("?separation_rate=0.02&baseline=paper");
    await page.getByText("The labour market", { exact: true }).click();
    await page.getByLabel("Workforce").selectOption("us-2025");
    expect([search(page), await page.getByRole("spinbutton", { name: "Separation rate" }).isVisible()]).toEqual([
      "?preset=paper&economy=us-2025",
      false,
    ]);
  });
});

inBrowser("a story on deadline", () => {
  test("goes from the map to Ohio's totals, jobs, people and methods", async () => {
    const page = await open("/states/", PHONE);
    await page.getByRole("button", { name: "Jobs lost" }).tap();
    expect(await page.locator(".directory tbody a").first().innerText()).toBe("California");
    await page.locator('#states .narrow [data-tip*="|District"]').last().tap();
    await page.getByRole("tooltip").getByText("District of Columbia").waitFor();
    await page.getByRole("link", { name: "Ohio" }).tap();
    await page.waitForURL("/places/ohio/?preset=ai-steady");
    await page.getByRole("link", { name: "Change the assumptions" }).tap();
    await page.waitForURL("/explore/?preset=ai-steady&region=oh");
    await ready(page);
    expect(await page.locator("main").innerText()).toMatch(
      /jobs in Ohio[\s\S]*101,000[\s\S]*82,000 to 130,000[\s\S]*Secretaries[\s\S]*best-paid occupations/,
    );
    expect(await page.getByLabel("Methods, in two sentences").first().inputValue()).toContain("Ohio only");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Occupations (CSV)" }).tap(),
    ]);
    expect(download.suggestedFilename()).toBe("jobflow-occupations-ai-steady-oh.csv");
  });

  test("sees that one logger in DC is no result", async () => {
    const page = await explorer("?region=dc&set=6130:0.9");
    expect(await page.locator(".destinations").first().innerText()).toMatch(/Logging workers.*too few workers/);
  });

  test("lands on the same numbers from the replication's embed", async () => {
    const page = await explorer("?shock=llm#replication");
    expect(await page.locator("#replication .caption").innerText()).toContain("Language models");
  });
});

inBrowser("the research pages", () => {
  test("the map marks a code, lists its neighbours, and marks again after Clear", async () => {
    const page = await open("/network/?occupation=9130");
    await page.getByText("Where its workers most readily go").waitFor();
    expect(await page.locator(".destinations").first().locator("tbody tr").count()).toBe(2);
    await expect.poll(() => page.locator("#mark").inputValue()).toMatch(/truck drivers/);
    await page.getByRole("button", { name: "Clear" }).click();
    await expect.poll(() => page.locator("#mark").inputValue()).toBe("");
    await page.locator("#mark").fill("cashier");
    await page.keyboard.press("Enter");
    await page.waitForURL(/occupation=cashiers/);
  });

  test("the loop and its sliders share a phone's screen", async () => {
    const page = await open("/beveridge/", PHONE);
    await page.locator("#beveridge .picture").evaluate((picture) => picture.scrollIntoView());
    const [loop, tray] = await Promise.all(
      ["#beveridge .picture", ".tray"].map((part) => page.locator(part).boundingBox()),
    );
    expect([loop.y + loop.height <= tray.y, tray.y + tray.height <= 741]).toEqual([true, true]);
  });

  test("a simulation sets a carried-over baseline aside, keeps its table open, and is shared as far as it got", async () => {
    const page = await open("/simulate/?baseline=paper&workers=300000&runs=50&years=4&after=0");
    await page.getByText("baseline is set aside").waitFor();
    await page.locator("#unemployment").waitFor();
    // Each run replaces the figure, so it is found and opened in one step.
    const title = await page.evaluate(() => {
      const figure = document.querySelector("#unemployment");
      figure.querySelector("details").open = true;
      return figure.querySelector(".chart-title").textContent;
    });
    await expect.poll(() => page.locator("#unemployment .chart-title").textContent()).not.toBe(title);
    await page.getByRole("button", { name: "Cancel" }).click();
    expect(await page.locator("#unemployment details").getAttribute("open")).not.toBeNull();
    const [, runs] = /after (\d+) runs/.exec(await page.locator("#simulation-status").innerText());
    await page.getByRole("button", { name: "Share" }).first().click();
    expect(await page.locator("#share-citation").inputValue()).toMatch(new RegExp(`in ${runs} runs.*&runs=${runs}&`));
  });
});
