import { describe, expect, test, vi } from "vitest";
import { apiOptions, workerOptions } from "../../cli/server/options.ts";
import { faultyWorker } from "../../scripts/server/faults.ts";
import { useServer } from "../support/server.ts";

async function expectProblem(response, status) {
  expect(response.status).toBe(status);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "application/problem+json",
    "access-control-allow-origin": "*",
    "cache-control": "no-store",
  });
  const problem = await response.json();
  expect(problem).toMatchObject({ type: "about:blank", status, title: expect.any(String), detail: expect.any(String) });
  return problem;
}

describe("HTTP", () => {
  const server = useServer();

  test.each(["/scenario", "/scenario.csv", "/occupations?q=nurse", "/charts/pay.svg", "/openapi.json"])(
    "%s has validators, HEAD and CORS",
    async (path) => {
      const response = await server.api(path);
      const etag = response.headers.get("ETag");
      expect(response.headers.get("Cache-Control")).toMatch(/public, max-age=\d+/);
      expect(response.headers.get("Access-Control-Expose-Headers")).toContain("X-Cache");
      for (const held of [etag, `"other", W/${etag.replace("W/", "")}`]) {
        const again = await server.api(path, { headers: { "If-None-Match": held } });
        expect([again.status, again.headers.get("Access-Control-Allow-Origin"), await again.text()]).toEqual([
          304,
          "*",
          "",
        ]);
      }
      expect((await server.api(path, { headers: { "If-None-Match": '"other"' } })).status).toBe(200);
      const head = await server.api(path, { method: "HEAD" });
      expect([head.status, head.headers.get("Content-Type"), await head.text()]).toEqual([
        200,
        response.headers.get("Content-Type"),
        "",
      ]);
    },
  );

  test("a preflight is allowed", async () => {
    const headers = {
      Origin: "http://127.0.0.1:1",
      "Access-Control-Request-Method": "POST",
      "Access-Control-Request-Headers": "content-type",
    };
    const response = await server.api("/shocks", { method: "OPTIONS", headers });
    expect(response.status).toBe(204);
    expect(response.headers.get("Access-Control-Allow-Methods")).toContain("POST");
    expect(response.headers.get("Access-Control-Allow-Headers")).toBe("content-type");
  });

  test.each([
    ["/scenario?years=99", 400],
    [`/scenario?set=${"9130:1,".repeat(1800)}`, 400],
    [`/occupations?q=${"a".repeat(101)}`, 400],
    ["/occupations?limit=0", 400],
    ["/beveridge?amplitude=1", 400],
    ["/charts/national.png?width=9000", 400],
    ["/charts/occupation.svg", 400],
    ["/occupations/nobody", 404],
    ["/occupations/%E0%A4", 404],
    ["/charts/pie.svg", 404],
    ["/charts/national.gif", 404],
    ["/nothing", 404],
  ])("request %# is a problem with the right status", async (path, status) => {
    expect((await expectProblem(await server.api(path), status)).detail).not.toBe("");
  });

  test("a wrong method is a 405 that says what is allowed", async () => {
    const response = await server.api("/shocks", { method: "DELETE" });
    await expectProblem(response, 405);
    expect(response.headers.get("Allow")).toBe("GET, POST, HEAD, OPTIONS");
  });
});

describe("the log", () => {
  const PATHS = ["/secret", "/occupations/secret", "/occupations?q=secret", "/scenario?secret=secret"];
  const usual = useServer(() => faultyWorker("over-quota"));
  const verbose = useServer(() => ({ ...apiOptions(), bindings: { LOG_REQUESTS: "true" } }));

  test("has only failures by default, since Cloudflare keeps the URL with every line", async () => {
    for (const path of PATHS) await usual.api(path);
    // Lines arrive in order, so any from the requests above would precede this one's.
    await usual.api("/scenario");
    await vi.waitFor(() => expect(usual.events("kv-write-failed")).toHaveLength(1), 20_000);
    expect(usual.logs.filter((line) => !line.includes('"event":"kv-'))).toEqual([]);
  });

  test("has each request under LOG_REQUESTS, with nothing that a client wrote", async () => {
    for (const path of PATHS) await verbose.api(path);
    await expect.poll(() => verbose.events("request").map(({ status }) => status)).toEqual([404, 404, 200, 400]);
    expect(verbose.logs.join()).not.toContain("secret");
  });
});

describe("a Worker whose lazy modules fail to load", () => {
  const server = useServer(() => {
    const worker = apiOptions();
    const broken = (module) => /\/(png|svg|charts|search)-\w+\.js$/.test(module.path.replaceAll("\\", "/"));
    return {
      ...worker,
      modules: worker.modules.map((module) =>
        broken(module) ? { ...module, contents: 'throw new Error("secret");' } : module,
      ),
    };
  });

  test("still runs scenarios, since that route loads neither images nor the search index", async () => {
    expect((await server.api("/scenario")).status).toBe(200);
  });

  test.each(["/charts/national.png", "/occupations?q=nurse"])(
    "answers %s with a 500 that shows no stack",
    async (path) => {
      const problem = await expectProblem(await server.api(path), 500);
      expect(JSON.stringify(problem)).not.toMatch(/secret|\.js/);
      await vi.waitFor(() => expect(server.events("error")).not.toEqual([]));
      expect(server.events("error").at(-1)).toMatchObject({ error: "Error" });
      expect(server.logs.join()).not.toContain("secret");
    },
  );
});

describe("the rate limit", () => {
  const server = useServer(() => apiOptions(2));
  const from = (address) => ({ headers: { "CF-Connecting-IP": address } });
  let fresh = 2;

  /** Five tries reach a limit of two even if its window turns over on the way. */
  async function exhaust(addressOf) {
    const responses = [];
    for (let k = 0; k < 5 && responses.at(-1)?.status !== 429; k++)
      responses.push(await server.api(`/scenario?years=${fresh++}`, from(addressOf(k))));
    return responses.at(-1);
  }

  test("is 120 a minute when deployed", () => {
    expect(workerOptions().ratelimits.LIMITER.simple).toEqual({ limit: 120, period: 60 });
  });

  test("refuses new work past the limit, but not cached answers or other clients", async () => {
    const refused = await exhaust(() => "192.0.2.1");
    await expectProblem(refused, 429);
    expect(refused.headers.get("Retry-After")).toBe("60");
    expect((await server.api("/scenario?years=2", from("192.0.2.1"))).headers.get("X-Cache")).toBe("HIT");
    expect((await server.api(`/scenario?years=${fresh - 1}`, from("192.0.2.2"))).headers.get("X-Cache")).toBe("MISS");
  });

  test("counts an IPv6 /64 as one client", async () => {
    expect((await exhaust((k) => `2001:db8::${k + 1}`)).status).toBe(429);
  });
});
