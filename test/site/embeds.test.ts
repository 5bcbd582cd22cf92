import { expect, test } from "vitest";
import { embedCode } from "../../shared/routing/embed-code.ts";
import { fitted, publish } from "../support/article.ts";
import { inBrowser, ready, useSite } from "../support/browser.ts";

inBrowser("embeds", () => {
  const { server, open } = useSite();
  const code = (name, query) => embedCode(server.origin, { name, query, title: name });

  const article = async (body, options) =>
    open(await publish(body), { viewport: { width: 900, height: 2600 }, ...options });

  /** Each frame's height, once every frame fits a chart that is drawn at its full width. */
  async function settledHeights(page) {
    const measure = (frame) =>
      frame.evaluate(() => ({
        height: innerHeight,
        fits:
          Math.ceil(document.body.getBoundingClientRect().height) === innerHeight &&
          document.querySelector(".picture svg")?.getAttribute("width") === String(innerWidth - 24),
        width: innerWidth,
      }));
    const all = () =>
      Promise.all(
        page
          .frames()
          .slice(1)
          .map((frame) => measure(frame).catch(() => ({}))),
      );
    await expect
      .poll(async () => (await all()).map(({ fits, width }) => fits && width))
      .toEqual([0, 1].map(() => page.viewportSize().width));
    return (await all()).map(({ height }) => height);
  }

  test("two in one article size themselves apart, and shrink back", async () => {
    const page = await article(code("ranking", "shock=llm") + code("occupation", "occupation=cashiers&theme=dark"));
    const wide = await settledHeights(page);
    expect(wide[0]).toBeGreaterThan(wide[1]);
    await page.setViewportSize({ width: 320, height: 2600 });
    const narrow = await settledHeights(page);
    expect(narrow.map((height, k) => height > wide[k])).toEqual([true, true]);
    await page.setViewportSize({ width: 900, height: 2600 });
    expect(await settledHeights(page)).toEqual(wide);

    const backgrounds = page
      .frames()
      .slice(1)
      .map((frame) => frame.evaluate(() => getComputedStyle(document.documentElement).backgroundColor));
    expect(await Promise.all(backgrounds)).toEqual(["rgb(255, 254, 251)", "rgb(21, 24, 29)"]);

    await page.evaluate(
      () => new Promise((resolve) => [addEventListener("message", resolve), postMessage({ jobflowHeight: 5 }, "*")]),
    );
    expect(await settledHeights(page)).toEqual(wide);
  });

  test.each([
    ["is sandboxed", "", 'sandbox="allow-scripts"'],
    [
      "has borders and padding inside its height",
      "*{box-sizing:border-box}iframe{border:4px solid!important;padding:8px}",
      "",
    ],
    ["has them outside", "iframe{width:90%!important;border:4px solid!important;padding:8px}", ""],
  ])("the script fits a frame from the first release's code that %s", async (_, css, attribute) => {
    const page = await article(
      `<style>${css}</style>
      <iframe ${attribute} src="${server.origin}/embed/ranking/?shock=llm" height="800" style="width:100%;border:0" data-jobflow></iframe>
      <script src="${server.origin}/embed.js" async></script>`,
      { viewport: { width: 390, height: 1400 } },
    );
    expect((await fitted(page)).height).toBeGreaterThan(800);
  });

  test("a frame from oEmbed never grows past its maxheight", async () => {
    const url = encodeURIComponent(`${server.origin}/embed/ranking/?preset=ai-steady`);
    const page = await article((await server.json(`/oembed?url=${url}&maxheight=300`)).html);
    const frame = page.frameLocator("iframe");
    await frame.locator(".picture svg").waitFor();
    await frame.getByText("Notes and data").click();
    await expect.poll(() => page.locator("iframe").evaluate(({ style }) => style.height)).toBe("300px");
    expect(await frame.locator("#ignored").textContent()).toBe("");
  });

  test("a city's page and its chart are cited at the city's address", async () => {
    const page = await open("/places/columbus-oh/");
    expect(await page.locator(".citation").textContent()).toMatch(/\/places\/columbus-oh\/$/);
    await page.getByRole("button", { name: "Share" }).click();
    for (const name of ["Link", "Citation"])
      expect(await page.getByRole("textbox", { name, exact: true }).inputValue()).toContain(
        "/places/columbus-oh/#ranking",
      );
  });

  test("without the script, an embed still has its chart, words, tooltips and link", async () => {
    const page = await article(code("national", "shock=llm").replace(/<script.*/, ""));
    const frame = page.frameLocator("iframe");
    await frame.locator(".picture svg").hover();
    expect(await frame.getByRole("tooltip").textContent()).toMatch(/^Year \d+Unemployment: 5\./);
    expect(await frame.locator("figure").textContent()).toMatch(
      /not a forecast: Language models.*Assumes that.*Source: Jobflow/,
    );
    expect(await frame.getByRole("link", { name: "Open in Jobflow" }).getAttribute("href")).toBe(
      "/explore/?preset=paper&shock=llm#national",
    );
  });

  test.each([
    ["a lost connection", (route) => route.abort()],
    ["a server error", (route) => route.fulfill({ status: 503 })],
    ["the rate limit", (route) => route.fulfill({ status: 429, headers: { "Retry-After": "600" } })],
  ])("after %s, an embed offers to try again", async (_, fail) => {
    const page = await article(code("national", "shock=llm"), {
      prepare: (page) => page.route(/\/api\//, fail, { times: 1 }),
    });
    await page.frameLocator("iframe").getByRole("button", { name: "Try again" }).click();
    await fitted(page);
  });

  test("hostile text is shown as text, and other pages cannot be framed", async () => {
    const page = await article(
      `${code("national", `shock=${encodeURIComponent("<img src=x>")}`)}<iframe id="page" src="${server.origin}/explore/"></iframe>`,
    );
    expect(await page.frameLocator("[data-jobflow]").getByRole("alert").textContent()).toContain('got "<img src=x>"');
    expect(await page.frameLocator("[data-jobflow]").getByRole("button").count()).toBe(0);
    expect(await page.frameLocator("#page").locator(".masthead").count()).toBe(0);
  });

  test("Share gives working addresses for the scenario on show", async () => {
    const page = await open("/occupations/cashiers/?shock=llm#shocks");
    await ready(page);
    await page.locator("#shocks").getByRole("button", { name: "Share" }).click();
    const dialog = page.getByRole("dialog");
    const field = (name) => dialog.getByRole("textbox", { name, exact: true }).inputValue();
    expect(await field("Link")).toBe(`${server.origin}/occupations/cashiers/?preset=paper&shock=llm#shocks`);
    expect((await (await fetch(await field("API URL"))).json()).parameters.shock).toBe("llm");
    expect(await field("BibTeX")).toMatch(/^@misc[\s\S]*Model 1\.0\.0, data \w{12}/);
    await dialog.getByLabel("Colours").selectOption("dark");
    expect(await field("Embed code")).toContain(
      "/embed/shocks/?occupation=cashiers&amp;preset=paper&amp;shock=llm&amp;theme=dark",
    );
    expect(await dialog.frameLocator("iframe").locator(".chart-title").textContent()).toMatch(/^Cashiers/);
    for (const [name, type] of [
      ["PNG", "image/png"],
      ["SVG", "image/svg+xml"],
      ["CSV", "text/csv"],
    ]) {
      const { headers } = await fetch(server.origin + (await dialog.getByRole("link", { name }).getAttribute("href")));
      expect(headers.get("Content-Type")).toContain(type);
    }
  });
});
