import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { runCycle, runOccupation, runScenario } from "../../shared/index.ts";
import expected from "../fixtures/expected.json";
import { largestGap } from "../support/numbers.ts";
import { fromPaper } from "../support/paper.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const asJson = (value) => JSON.parse(JSON.stringify(value));
const records = async (path) =>
  Papa.parse(await (await server.api(path)).text(), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: (name) => !["code", "group"].includes(name),
  }).data;

describe("/scenario", () => {
  test.each(expected.cases)("matches the reference case $query", async ({ query, long_term_change_pct: reference }) => {
    const { occupations } = await server.json(`/scenario?${fromPaper(query)}`);
    expect(
      largestGap(
        occupations.map((row) => row.long_term_change_pct),
        reference,
      ),
    ).toBeLessThan(1e-4);
  });

  test("gives what the library gives", async () => {
    const query = "shock=llm&region=tx&retrain=9130:6355:0.2&set=5520:0.2";
    expect(await server.json(`/scenario?${query}`)).toEqual(asJson(runScenario(query)));
  });

  test("has CSVs with the same names and values", async () => {
    const { occupations, series } = await server.json("/scenario?shock=sml");
    expect(await records("/scenario.csv?shock=sml")).toEqual(occupations);
    const rows = await records("/scenario/series.csv?shock=sml");
    expect(Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]))).toEqual(
      series,
    );
  });
});

describe("/occupations", () => {
  test("lists all 464 without q", async () => {
    expect((await server.json("/occupations")).results).toHaveLength(464);
  });

  test("searches, and says which title matched", async () => {
    const { results } = await server.json("/occupations?q=truckers&limit=1");
    expect(results).toEqual([expect.objectContaining({ code: "9130", matched: "Trucker" })]);
  });

  test("gives one occupation by slug or by any code", async () => {
    expect(await server.json("/occupations/cashiers?shock=llm")).toEqual(asJson(runOccupation("4720", "shock=llm")));
    expect(await server.json("/occupations/41-2011?shock=llm")).toMatchObject({
      code: "4720",
      resolved: { system: "soc-2018" },
    });
    expect(await server.json("/occupations/4720?shock=llm")).not.toHaveProperty("resolved");
  });

  test("gives a split code's largest share, and names the rest", async () => {
    const { resolved } = await server.json("/occupations/13-1082");
    expect(resolved.others.length).toBeGreaterThan(0);
    expect(resolved.share).toBeGreaterThanOrEqual(resolved.others[0].share);
  });
});

test("/shocks gives each shock's source and caveat", async () => {
  const { shocks } = await server.json("/shocks");
  expect(shocks.map(({ name }) => name)).toEqual([
    "frey-osborne",
    "frey-osborne-paper",
    "sml",
    "llm",
    "ilo-genai",
    "none",
    "ai",
    "llm-gpt4",
    "ai-usage",
  ]);
  expect(shocks.every(({ source, caveat }) => source && caveat)).toBe(true);
});

test("/beveridge gives what the library gives", async () => {
  expect(await server.json("/beveridge?amplitude=0.05&stay=0.6")).toEqual(asJson(runCycle("amplitude=0.05&stay=0.6")));
});

describe("POST /shocks", () => {
  const table = "SOC;Score\r\n53-3032;0,9\r\n41-2011;72%\r\n";
  const form = new FormData();
  form.set("file", new Blob([table]), "scores.csv");

  test.each([
    ["text", table],
    ["UTF-16", Buffer.from(`\ufeff${table}`, "utf16le")],
    ["a form", form],
  ])("turns %s into a token that runs", async (_, body) => {
    const { levels, report } = await server.json("/shocks", { method: "POST", body });
    expect(report.occupations_scored).toBe(2);
    expect((await server.json(`/occupations/9130?intensity=1&levels=${levels}`)).impact.level).toBe(0.5356);
  });

  test("asks which column, and lists them", async () => {
    const problem = await server.json("/shocks", { method: "POST", body: "soc,a,b\n53-3032,0.1,0.2\n" });
    expect(problem).toMatchObject({ status: 400, parameter: "column", options: ["a", "b"] });
  });

  const large = "9130,0.5\n".repeat(1_200_000);
  test.each([
    ["too many bytes", () => large],
    ["too many bytes of undeclared length", () => new Blob([large.slice(0, 10 * 2 ** 20 + 1)]).stream()],
    ["too many rows", () => "9130,0.5\n".repeat(200_001)],
  ])("refuses %s with a 413", async (_, body) => {
    const response = await server.api("/shocks", { method: "POST", body: body(), duplex: "half" });
    expect([response.status, response.headers.get("Access-Control-Allow-Origin")]).toEqual([413, "*"]);
  });
});

test("a chart's data does not depend on who asked for it first", async () => {
  const [first, second] = [
    await server.api("/charts/pay.json?years=7&rank=employment"),
    await server.api("/charts/pay.json?years=7"),
  ];
  expect([second.headers.get("X-Cache"), (await first.json()).options.rank]).toEqual(["HIT", "unemployment"]);
});

test("the steady pace says that 3.0 million jobs go and 3.0 million come", async () => {
  const { totals } = await server.json("/scenario?preset=ai-steady");
  expect([totals.jobs_lost, totals.jobs_gained].map((jobs) => (jobs / 1e6).toFixed(1))).toEqual(["3.0", "3.0"]);
});
