import { expect, test } from "vitest";
import { fitted, publish } from "../support/article.ts";
import { inBrowser, useSite } from "../support/browser.ts";
import { askProvider, filtered } from "../support/wordpress.ts";

inBrowser("in a publishing system", () => {
  const { server, open } = useSite();
  const article = async (body, width) => open(await publish(body), { viewport: { width, height: 1400 } });
  const inWordpress = async (path) => filtered((await askProvider(server.origin + path)).html);

  test.each([
    ["/explore/?preset=ai-steady#ranking", 328],
    ["/embed/moves/?occupation=cashiers&preset=ai-steady", 328],
    ["/occupations/cashiers/?preset=ai-steady", 900],
  ])("WordPress shows %s whole, %i px wide, and follows its link", async (path, width) => {
    const { markup, script } = await inWordpress(path);
    const page = await article(`${markup}<script>${script}</script>`, width);
    expect((await fitted(page)).width).toBe(width);
    expect(await page.locator("blockquote").isVisible()).toBe(false);

    const frame = page.frameLocator("iframe");
    expect(await frame.locator("figure").textContent()).toMatch(/AI at (a steady pace|two paces).*Source: Jobflow/);
    const link = frame.getByRole("link", { name: "Open in Jobflow" });
    const target = await link.getAttribute("href");
    expect(target).toContain("preset=ai-steady");
    await link.click();
    await page.waitForURL(server.origin + target, { waitUntil: "commit" });
  });

  test("WordPress shows a link until its script loads, however late that is", async () => {
    const { markup, script } = await inWordpress("/explore/?shock=llm");
    const page = await article(markup, 700);
    await page.frameLocator("iframe").locator(".picture svg").waitFor({ state: "attached" });
    expect(await page.getByRole("link").getAttribute("href")).toBe(
      `${server.origin}/explore/?preset=paper&shock=llm#national`,
    );
    await page.addScriptTag({ content: script });
    await fitted(page);
  });

  test("Ghost, which wants a width and keeps the HTML as it is, shows the chart alone", async () => {
    const answer = await server.json(`/oembed?url=${server.origin}/explore/`);
    expect(answer).toMatchObject({ type: "rich", version: "1.0", width: 720 });
    const page = await article(answer.html, 700);
    await fitted(page);
    expect(await page.locator("blockquote").isVisible()).toBe(false);
  });

  test("Pym.js, which adds to the address, is told each new height", async () => {
    const added = "initialWidth=700&childId=My-Chart&parentTitle=News&parentUrl=http%3A%2F%2F127.0.0.1%2F";
    const page = await article(
      `<script>
        addEventListener("message", ({ data }) => {
          const [, height] = /^pymxPYMxMy-ChartxPYMxheightxPYMx(\\d+)$/.exec(data) ?? [];
          if (height) document.querySelector("iframe").height = height;
        });
      </script>
      <iframe src="${server.origin}/embed/ranking/?shock=llm&${added}" width="100%" scrolling="no" frameborder="0"></iframe>`,
      700,
    );
    const wide = await fitted(page);
    await page.setViewportSize({ width: 328, height: 1400 });
    await expect.poll(async () => (await fitted(page)).height).toBeGreaterThan(wide.height);
  });
});
