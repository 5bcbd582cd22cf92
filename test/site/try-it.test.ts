import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inBrowser, useSite } from "../support/browser.ts";

inBrowser("the try-it form", () => {
  const { server, open } = useSite();

  async function send(page, typed) {
    if (typed) await page.locator("#try-path").fill(typed);
    await page.getByRole("button", { name: "Send" }).click();
    const reply = page.locator("#try-reply");
    await expect.poll(() => reply.textContent()).not.toMatch(/^Waiting/);
    return reply;
  }

  test.each(["/scenario?preset=ai-steady", "/occupations/cashiers?preset=ai-steady"])(
    "shows every field of %s, and links to the rest",
    async (path) => {
      const reply = await send(await open("/developers/"), path);
      const whole = await (await fetch(await reply.getByRole("link").getAttribute("href"))).json();
      const shown = JSON.parse(await reply.locator("pre").textContent());
      expect(whole).toEqual(await server.json(path));
      expect(Object.keys(shown)).toEqual(Object.keys(whole));
      expect(await reply.locator("p.small").textContent()).toBe(whole.assumption);
    },
  );

  test("says how much of a list or a table is left out", async () => {
    const page = await open("/developers/");
    expect(await (await send(page)).textContent()).toContain("… 461 more");
    expect(await (await send(page, "/scenario.csv")).textContent()).toContain("… 445 more lines");
  });

  test("takes a path or a full URL, and asks only this server", async () => {
    const page = await open("/developers/");
    const path = `/oembed?url=${server.origin}/`;
    const starts = ["", "/api/v2", "api/v2", `${server.origin}/api/v2`, `${new URL(server.origin).host}/api/v2`];
    for (const start of starts)
      expect(await (await send(page, start + path)).locator("p").first().textContent()).toBe(
        `200 GET ${server.origin}/api/v2${path}`,
      );
    expect(await (await send(page, `${server.origin}/explore/`)).textContent()).toMatch(/not an address in the API/);
  });

  test("saves the whole reply to an upload", async () => {
    const page = await open("/developers/");
    await page.getByLabel("Route").selectOption("/shocks?missing=zero");
    const reply = await send(page);
    const [download] = await Promise.all([page.waitForEvent("download"), reply.getByRole("link").click()]);
    expect(JSON.parse(readFileSync(await download.path(), "utf8")).levels).toMatch(/^v1\./);
  });
});
