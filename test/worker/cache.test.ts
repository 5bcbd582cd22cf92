import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { probesOf } from "../../scripts/load/requests.ts";
import { runLoad, withAnswers } from "../../scripts/load/run.ts";
import { FAULTS, faultyWorker } from "../../scripts/server/faults.ts";
import { runScenario } from "../../shared/index.ts";
import { parseScenario } from "../../shared/scenario/canonical.ts";
import { useServer } from "../support/server.ts";

const keyOf = (query) => `${runScenario(query).id}/${parseScenario(query).preset}/scenario.json`;

describe("the cache", () => {
  const folder = mkdtempSync(join(tmpdir(), "jobflow-kv-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const server = useServer(() => ({ ...faultyWorker("none"), kvPersist: folder }));
  const kv = () => server.miniflare.getKVNamespace("CACHE");
  const stored = async (prefix = "") => (await (await kv()).list({ prefix })).keys;
  const written = (query) => vi.waitFor(async () => expect(await stored(keyOf(query))).toHaveLength(1), 5000);
  const writes = () => server.events("kv-put").map(({ key }) => key);

  async function newIsolate() {
    await server.restart();
    // The local KV can take longer to wake than the Worker waits for it.
    await (await kv()).get((await stored())[0].name);
  }

  async function ask(query) {
    const response = await server.api(`/scenario?${query}`);
    expect(await response.text()).toBe(JSON.stringify(runScenario(query)));
    return response.headers.get("X-Cache");
  }

  test("keeps a result under its id, with an expiry, for any spelling and any isolate", async () => {
    expect(await ask("shock=llm&intensity=0.5")).toBe("MISS");
    expect(await ask("INTENSITY=0.50&shock=LLM&utm_source=x")).toBe("HIT");
    await written("shock=llm&intensity=0.5");
    const [{ name, expiration }] = await stored();
    expect(name).toMatch(/^[0-9a-f]{64}\//);
    expect(expiration).toBeGreaterThan(Date.now() / 1000 + 60);
    await newIsolate();
    expect(await ask("shock=llm&intensity=0.5")).toBe("HIT");
  });

  test("never keeps an error", async () => {
    const before = (await stored()).length;
    for (const path of ["/scenario?years=99", "/occupations/nobody"])
      expect((await server.api(path)).headers.get("X-Cache")).toBeNull();
    expect(await stored()).toHaveLength(before);
  });

  test("replaces a value that is cut short, unsealed, another key's or another release's", async () => {
    await ask("preset=paper&stay=0.8");
    await written("preset=paper&stay=0.8");
    const { value, metadata } = await (await kv()).getWithMetadata(keyOf("preset=paper&stay=0.8"));
    const damaged = {
      "years=11": [value.slice(0, 100), { ...metadata, key: keyOf("years=11") }],
      "years=12": ["{}", undefined],
      "years=13": [value, metadata],
      "years=14": [value, { ...metadata, key: keyOf("years=14"), build: "older" }],
    };
    for (const [query, [body, seal]] of Object.entries(damaged)) {
      await (await kv()).put(keyOf(query), body, { metadata: seal });
      expect(await ask(query)).toBe("MISS");
      await vi.waitFor(
        async () => expect(await (await kv()).get(keyOf(query))).toBe(JSON.stringify(runScenario(query))),
        5000,
      );
    }
  });

  test("writes once for identical concurrent misses, and one client hanging up fails no other", async () => {
    const leaving = new AbortController();
    const left = server.api("/scenario?years=21&stay=0.3", { signal: leaving.signal }).catch(() => {});
    const asked = Array.from({ length: 20 }, () => ask("years=21&stay=0.3"));
    setTimeout(() => leaving.abort(), 10);
    expect((await Promise.all(asked)).filter((outcome) => outcome === "MISS").length).toBeLessThanOrEqual(1);
    await left;
    await written("years=21&stay=0.3");
    expect(writes().filter((key) => key === keyOf("years=21&stay=0.3"))).toHaveLength(1);
  });
});

describe("a client past its limit", () => {
  const folder = mkdtempSync(join(tmpdir(), "jobflow-kv-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const setting = { fault: "none", pastLimit: false };
  const server = useServer(() => ({ ...faultyWorker(setting.fault, setting), kvPersist: folder }));
  const wake = async () => (await server.miniflare.getKVNamespace("CACHE")).get(keyOf("years=9"));

  beforeAll(async () => {
    await server.json("/scenario?years=9");
    await vi.waitFor(async () => expect(await wake()).not.toBeNull(), 20_000);
  });

  test.each([
    ["slow", "years=9", 200, "HIT"],
    ["slow", "years=8", 429, null],
    ["stalling", "years=9", 429, null],
  ])("with a %s KV that holds years=9, %s gets %i", async (fault, query, status, outcome) => {
    Object.assign(setting, { fault, pastLimit: true });
    await server.restart();
    await wake();
    const response = await server.api(`/scenario?${query}`);
    expect([response.status, response.headers.get("X-Cache")]).toEqual([status, outcome]);
  });
});

describe("mixed requests, 25 at once, each equal a direct run", () => {
  const probes = withAnswers(probesOf(30, 7));

  test.each(FAULTS)("with the KV fault: %s", async (fault) => {
    const { kvFailures, ...tally } = await runLoad(fault, probes, { requests: 75, concurrency: 25, seconds: 50 });
    expect(tally).toMatchObject({ sent: 75, serverErrors: 0, wrong: [] });
    if (fault !== "none") expect(kvFailures).toBeGreaterThan(0);
  });
});
