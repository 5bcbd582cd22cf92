import { expect, test } from "vitest";
import { inBrowser, ready, useSite } from "../support/browser.ts";

inBrowser("the Share dialog", () => {
  const { open } = useSite();
  const share = (page) => page.locator("#occupation").getByRole("button", { name: "Share" });

  test("opens once for a double click, and copies what it shows", async () => {
    const page = await open("/occupations/cashiers/?years=10", { permissions: ["clipboard-read", "clipboard-write"] });
    await ready(page);
    await share(page).focus();
    // Both clicks land before the dialog's code has loaded.
    await share(page).evaluate((button) => [button.click(), button.click()]);
    const dialog = page.locator("dialog");
    await dialog.getByLabel("Colours").selectOption("dark");
    expect(await dialog.count()).toBe(1);

    const copy = dialog.locator('[data-copy="share-embed"]');
    await copy.click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("theme=dark");
    await dialog.getByRole("button", { name: "Close" }).click();
    await dialog.waitFor({ state: "detached" });
    expect(await share(page).evaluate((button) => button === document.activeElement)).toBe(true);
  });

  test("gives Copy its name back after two clicks", async () => {
    const page = await open("/occupations/cashiers/?years=10", { prepare: (page) => page.clock.install() });
    await ready(page);
    await share(page).click();
    const copy = page.locator('[data-copy="share-link"]');
    await copy.click();
    await expect.poll(() => copy.textContent()).toMatch(/Copied|Selected/);
    await copy.click();
    await page.clock.runFor(5000);
    await expect.poll(() => copy.textContent()).toBe("Copy Link");
  });

  test("closes on Back, since it describes the scenario that was left", async () => {
    const page = await open("/occupations/cashiers/?years=10");
    await ready(page);
    await page.evaluate(() => [history.pushState(null, "", "?shock=llm"), dispatchEvent(new Event("address"))]);
    await page.locator('#occupation [data-share*="shock=llm"]').click();
    await page.getByRole("dialog").waitFor();
    await page.evaluate(() => history.back());
    await page.locator("dialog").waitFor({ state: "detached" });
    expect(new URL(page.url()).search).toBe("?preset=paper&years=10");
  });
});
