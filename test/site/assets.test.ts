import { mkdtempSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkLimits } from "../../scripts/build/site/assets.ts";
import { siteServer } from "../support/server.ts";

const server = siteServer();

async function headOf(name) {
  const { status, headers } = await fetch(`${server.origin}/_astro/${name}`, { method: "HEAD" });
  return [status, headers.get("Cache-Control"), headers.get("Access-Control-Allow-Origin")];
}

test("every hashed file is kept for a year, and another build's, which is missing, not at all", async () => {
  const [folder, ...others] = readdirSync("dist/site/_astro");
  const names = readdirSync(join("dist/site/_astro", folder));
  expect(others).toEqual([]);
  for (const name of names)
    expect(await headOf(`${folder}/${name}`), name).toEqual([200, "public, max-age=31536000, immutable", "*"]);
  expect(await headOf(`0123456789abcdef/${names[0]}`)).toEqual([404, "public, max-age=0, must-revalidate", "*"]);
});

function check({ rules = 100, characters = 2000, bytes = 25 * 2 ** 20 }) {
  const site = mkdtempSync(join(tmpdir(), "jobflow-assets-"));
  onTestFinished(() => rmSync(site, { recursive: true }));
  writeFileSync(join(site, "_headers"), `/*\n${"  X-Long: ".padEnd(characters, "x")}\n`.repeat(rules));
  writeFileSync(join(site, "large.js"), "");
  truncateSync(join(site, "large.js"), bytes);
  checkLimits(site);
}

test("the build passes at Cloudflare's limits, and fails just over each", () => {
  expect(() => check({})).not.toThrow();
  expect(() => check({ rules: 101 })).toThrow("100 rules in _headers, and there are 101");
  expect(() => check({ characters: 2001 })).toThrow("2000 characters in line 2 of _headers");
  expect(() => check({ bytes: 25 * 2 ** 20 + 1 })).toThrow(/bytes in .*large\.js/);
});
