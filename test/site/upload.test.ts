import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { plainly } from "../../site/views/upload.ts";
import { inBrowser, PHONE, ready, useSite } from "../support/browser.ts";
import { refusal, sample } from "../support/tables.ts";
import { workbook } from "../support/workbook.ts";

test.each([
  "soc,a,b\n41-2011,0.1,0.2",
  "10,50\n20,40",
  "41-2011,72",
  "29-2099,0.5",
  "41-2011;1,250",
  "Nov-21,0.4",
  "Cashier,0.4",
  "1111,0.2\n2411,0.3",
  "43-0000,0.5\n43-3071,0.9",
  "4720,0.5\n4720,0.9",
  sample("year-as-code.csv").toString(),
  sample("long-form.csv").toString(),
  sample("missing-as-minus-one.csv").toString(),
])("the question about %j keeps its cause and names no option", (file) => {
  const { message } = refusal(file);
  expect(message).toContain("=");
  expect(plainly(message)).toMatch(/^[^=]{20,}$/);
});

inBrowser("the upload box", () => {
  const site = useSite();
  const folder = mkdtempSync(join(tmpdir(), "jobflow-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  async function open(query = "", options = {}) {
    const page = await site.open(`/explore/${query}`, options);
    await page.getByText("Use your own scores").click();
    return page;
  }
  const listed = (page, text) =>
    page.locator("#upload-outcome li", { hasText: text }).first().waitFor({ state: "attached" });

  function save(name, text, seconds) {
    const path = join(folder, name);
    writeFileSync(path, text);
    utimesSync(path, seconds, seconds);
    return path;
  }

  test("asks in plain words, weighs by jobs, and lets an answer be changed", async () => {
    const page = await open("", PHONE);
    const rows = [
      ["soc", "now", "later"],
      ["53-3032", 0.9, 0.2],
      ["53-3033", 0, 0.2],
      ["53-3031", 0, 0.2],
    ];
    const buffer = Buffer.from(workbook({ "<i>One</i>": rows, Two: rows }));
    await page.getByLabel("Or choose a file").setInputFiles({ name: "a.xlsx", mimeType: "application/zip", buffer });
    await page.getByRole("button", { name: "<i>One</i>" }).click();
    await page.getByRole("group", { name: "Which column holds the scores?" }).waitFor();
    expect(await page.locator("#upload-outcome").textContent()).not.toContain("=");
    await page.getByRole("button", { name: "now", exact: true }).click();
    await listed(page, "truck drivers: 54%");
    await page.getByRole("combobox", { name: "Which column holds the scores?" }).selectOption("later");
    await listed(page, "truck drivers: 20%");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test("accepts a suggested title with one tap", async () => {
    const page = await open("", PHONE);
    await page.getByLabel("Paste a table").fill("job,score\nActuaries,0.1\nBank teller,0.8\nTax accountant,0.7");
    await page.getByText("Read the table").click();
    await page.getByRole("button", { name: "Read as “Tellers”" }).click();
    await listed(page, "Tellers: 80%");
    await page.getByRole("button", { name: "Read as “Accountants and auditors”" }).click();
    await listed(page, "Accountants and auditors: 70%");
    await listed(page, "Tellers: 80%");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test("reads a chosen file that has been corrected, without the answers about the old one", async () => {
    const page = await open();
    await page.getByLabel("Or choose a file").setInputFiles(save("chosen.csv", "4720,72", 1e9));
    await page.getByRole("button", { name: "Divide by 100" }).click();
    await listed(page, "Cashiers: 72%");
    const path = save("chosen.csv", "4720,0.35", 1.5e9);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Read the table").click()]);
    await page.getByText("The file has changed or moved").waitFor();
    await chooser.setFiles(path);
    await listed(page, "Cashiers: 35%");
  });

  test("rereads a dropped file that has been corrected", async () => {
    const page = await open();
    const files = [save("dropped.csv", "4720,0.72", 1e9)];
    await page.locator("#upload-text").scrollIntoViewIfNeeded();
    const { x, y } = await page.locator("#upload-text").boundingBox();
    const session = await page.context().newCDPSession(page);
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", {
        type,
        x: x + 9,
        y: y + 9,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await listed(page, "Cashiers: 72%");
    save("dropped.csv", "4720,0.3", 1.5e9);
    await page.getByText("Read the table").click();
    await listed(page, "Cashiers: 30%");
  });

  test("warns that a level set by hand overrides the table, and can drop it", async () => {
    const page = await open("?set=4720:0.1");
    await page.getByLabel("Paste a table").fill("4720,0.72");
    await page.getByText("Read the table").click();
    expect(await page.locator("#upload-run").textContent()).toContain("overrides the table for Cashiers (72%");
    await page.getByRole("button", { name: "Run with the table alone" }).click();
    await ready(page);
    expect(new URL(page.url()).search).toMatch(/^\?preset=paper&levels=v1\.[\w-]+$/);
    expect(await page.locator("#upload-run").textContent()).not.toContain("overrides");
  });
});
