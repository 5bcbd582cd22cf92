import { describe, expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { runOccupation, runScenario } from "../../../shared/index.ts";
import { calmDemand } from "../../../shared/model/market.ts";
import { weightsFrom } from "../../../shared/model/network.ts";
import { step } from "../../../shared/model/step.ts";
import { sum } from "../../../shared/model/vector.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { encodeLevels } from "../../../shared/scenario/token.ts";
import { largestGap } from "../../support/numbers.ts";
import { fromPaper } from "../../support/paper.ts";

const column = (result, name) => result.occupations.map((row) => row[name]);
const TRUCKS = US_2016.indexOf("9130");

describe("a result", () => {
  test.each([
    ["", /total number of jobs stays the same \(51% of all work/],
    ["shock=llm&replaced=0", /falls 31%.*none of it is replaced/],
    ["shock=none&demand=1.05", /rises 5\.0%/],
  ])("states what %j assumes about total jobs", (query, assumption) => {
    expect(runScenario(fromPaper(query)).notes).toContainEqual(expect.stringMatching(assumption));
  });

  test("warns only when it is far from anything observed", () => {
    expect(runScenario("preset=paper").warning).toBeNull();
    const { warning, notes } = runScenario("preset=paper&replaced=0");
    expect(warning).toMatch(/unemployment rate reaches 5\d/);
    expect(notes).toContain(warning);
  });

  test("starts its series with the baseline at year 0", () => {
    const { series, national } = runScenario("preset=paper");
    expect(series.year).toHaveLength(309);
    expect([series.year[0], series.unemployment[0]]).toEqual([0, national.unemployment.before]);
  });

  test("applies set after intensity, and no longer calls that level imputed", () => {
    const [imputed] = US_2016.studies["frey-osborne"].imputed;
    const { occupations } = runScenario(
      `preset=paper&shock=frey-osborne&intensity=0.5&set=${US_2016.occupations[imputed].code}:0.9`,
    );
    expect(occupations[imputed]).toMatchObject({ level: 0.9, level_imputed: false });
    expect(occupations[0].level).toBe(0.0075);
  });

  test("from a token matches the shock that the token holds", () => {
    const [named, own] = [
      runScenario("preset=paper&shock=llm"),
      runScenario({ preset: "paper", levels: encodeLevels(US_2016.studies.llm) }),
    ];
    expect(largestGap(column(own, "unemployment_change_pct"), column(named, "unemployment_change_pct"))).toBeLessThan(
      0.02,
    );
    expect(column(own, "level_imputed")).toEqual(column(named, "level_imputed"));
  });
});

describe("intervals", () => {
  test.each(["frey-osborne", "frey-osborne-paper", "sml", "llm", "ilo-genai"])(
    "for %s hold nearly every estimate",
    (shock) => {
      const { occupations } = runScenario({ preset: "paper", shock });
      const inside = occupations.filter(
        (row) =>
          row.unemployment_change_low <= row.unemployment_change_pct &&
          row.unemployment_change_pct <= row.unemployment_change_high,
      );
      expect(inside.length).toBeGreaterThan(450);
    },
  );

  test("are not given for other parameters", () => {
    expect(runScenario("preset=paper&years=29").occupations[0]).not.toHaveProperty("unemployment_change_low");
  });
});

describe("states", () => {
  const states = US_2016.regions;

  test("sum to the nation, with at least one worker in every cell", () => {
    const cells = US_2016.occupations.map((_, i) => states.map((state) => state.workforce().employment[i]));
    expect(states).toHaveLength(51);
    expect(cells.map((row) => sum(row))).toEqual(US_2016.occupations.map(({ employment }) => employment));
    expect(Math.min(...cells.flat())).toBe(1);
  });

  test("flag estimated and tiny cells, and say that nobody moves", () => {
    const { occupations, notes } = runScenario("preset=paper&region=dc");
    expect(occupations[US_2016.indexOf("6100")]).toMatchObject({ region_estimated: true, region_too_small: true });
    expect(occupations[US_2016.indexOf("2100")]).toMatchObject({ region_too_small: false });
    expect(notes.join()).toContain("nobody moves");
  });
});

test("retraining leaves the baseline alone, and is measured against the same scenario without it", () => {
  const base = fromPaper("set=9130:0.9&years=10");
  const [without, retrained] = [runScenario(base), runScenario(`${base}&retrain=9130:3255:0.5`)];
  expect(column(retrained, "unemployment_before")).toEqual(column(without, "unemployment_before"));
  const differences = column(retrained, "unemployment_change_pct").map(
    (change, i) => change - without.occupations[i].unemployment_change_pct,
  );
  expect(largestGap(column(retrained, "retrain_unemployment_effect"), differences)).toBeLessThan(1e-4);
  expect(retrained.retraining.without.national).toEqual(without.national);
  expect(retrained.retraining.gainers.map((row) => Math.sign(row.retrain_unemployment_effect))).toEqual(
    Array(8).fill(-1),
  );
  expect(retrained.retraining.losers[0].code).toBe("3255");
});

describe("an occupation's profile", () => {
  test("holds its row, and its network effect against the complete network", () => {
    const { impact, series } = runOccupation("9130", "preset=paper&shock=llm");
    expect(impact).toMatchObject(runScenario("preset=paper&shock=llm").occupations[TRUCKS]);
    const free = runScenario("preset=paper&shock=llm&network=complete").occupations[TRUCKS];
    expect(impact.network_effect).toBeCloseTo(impact.unemployment_change_pct - free.unemployment_change_pct, 4);
    expect(series.employment_change_pct.at(-1)).toBe(impact.employment_change_pct);
  });

  test("gives observed moves from the raw counts, with a remainder", () => {
    const { moves } = runOccupation("9130", "preset=paper");
    expect(moves.to[0].respondents).toBe(Math.max(...US_2016.moves[TRUCKS].respondents));
    expect(sum(moves.to.map((move) => move.respondents)) + moves.other.respondents).toBe(
      sum(US_2016.moves[TRUCKS].respondents),
    );
  });

  test("says when too few were seen to move", () => {
    const { moves, limits } = runOccupation(US_2016.occupations.find(({ respondents }) => respondents === 3).code);
    expect(moves).toMatchObject({ enough: false, to: [], note: expect.stringContaining("too few to say") });
    expect(limits.join()).toContain("Few respondents");
  });

  test("with no shock, sends job seekers where the settled market hires them, and nobody new competes", () => {
    const { market, steady } = US_2016.market(parseScenario("preset=paper"));
    const { success } = step(market, steady, calmDemand(market));
    const hires = weightsFrom(market.network, TRUCKS).map((weight, j) => (j === TRUCKS ? 0 : weight * success[j]));
    const { destinations, competition } = runOccupation("9130", "preset=paper&shock=none");
    expect(destinations.to[0].share_pct).toBeCloseTo((100 * Math.max(...hires)) / sum(hires), 3);
    expect(competition).toEqual([]);
  });

  test("names the automated occupation as its neighbour's main competitor", () => {
    expect(runOccupation("9620", "preset=paper&shock=none&set=9130:0.9&replaced=0").competition[0].code).toBe("9130");
  });
});
