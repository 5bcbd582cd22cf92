// Tables that could be read in a way that their authors did not mean.
import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { templateCsv } from "../../../shared/tables/scores/template.ts";
import { refusal, reportOf, sample, scored } from "../../support/tables.ts";

const withScores = (...scores) =>
  [
    "soc,score",
    ...scores.map((score, k) => `${["41-2011", "13-2011", "29-1141", "43-3071", "15-2011"][k]},${score}`),
  ].join("\n");

describe("codes for no score", () => {
  const file = sample("missing-as-minus-one.csv");

  test.each(["", "scale=min-max", "scale=percent"])("a repeated -1 is asked about, with options %j", (options) => {
    expect(refusal(file, options)).toMatchObject({
      message: expect.stringMatching(/^3 rows have -1.*"no score"/),
      parameter: "blank",
      options: ["-1"],
    });
  });

  test("skipped, they count as blank", () => {
    expect(scored(file, "blank=-1&scale=percent")).toEqual({ "0800": 0.9, 4720: 0.8, 3255: 0.1 });
    expect(reportOf(file, "blank=-1&scale=percent")).toMatchObject({ rows_used: 3, rows_blank: 3 });
    expect(scored(withScores(0.5, "n.d."), "blank=N.D.")).toEqual({ 4720: 0.5 });
  });

  test.each([
    [[0.2, 0.8, -9], "-9"],
    [[-1.2, 0.8, "-99.0"], "-99"],
    [[20, 80, 999], "999"],
    [[2, 8, 99, 99], "99"],
    [[20, 80, -8, -9, -9], "-9,-8"],
  ])("%j has the placeholder %s", (scores, option) => {
    expect(refusal(withScores(...scores), "scale=min-max").options).toEqual([option]);
  });

  test.each([[[-1, -1, -0.5, 1]], [[-2, -1, -1, 0, 2]], [[99, 99, 40]], [[999, 2500, 700]]])(
    "%j are scores",
    (scores) => {
      expect(reportOf(withScores(...scores), "scale=min-max")).toMatchObject({ rows_used: scores.length });
    },
  );

  test("blank=none keeps them, and even a single -1 is asked about", () => {
    expect(scored(withScores(-1, -1, 0, 1), "scale=min-max&blank=none")).toMatchObject({ 4720: 0, 3255: 0.5 });
    expect(reportOf(withScores(-1, -1, 0, -99), "scale=min-max&blank=-99,none").rows_used).toBe(3);
    expect(refusal(withScores(-1, 0, 1), "scale=min-max").parameter).toBe("blank");
  });

  test("the BLS's marks are no score, and are counted", () => {
    expect(scored(sample("bls-marks.csv"))).toEqual({ 4720: 0.7, "0800": 0.6 });
    const { rows_blank, summary } = reportOf(sample("bls-marks.csv"));
    expect([rows_blank, summary[1]]).toEqual([2, '2 rows have no score, counting "#" and "*" as none.']);
    expect(reportOf(withScores(0.5, "**", "(D)", "~", "#DIV/0!")).rows_blank).toBe(4);
  });
});

describe("long tables", () => {
  test("the measure is asked for", () => {
    const file = sample("long-form.csv");
    expect(refusal(file)).toMatchObject({
      parameter: "where",
      options: ["measure=exposure", "measure=standard error"],
    });
    expect(scored(file, { where: "measure=exposure" })).toEqual({ 4720: 0.8, "0800": 0.6 });
    expect(scored(file, "where=all")).toEqual({ 4720: 0.41, "0800": 0.32 });
    expect(refusal(file, "where=measure=exposed").options).toContain("measure=exposure");
    expect(refusal(file, "where=exposure").message).toMatch(/column's name, "=" and a value/);
  });

  test("two dimensions are asked for in turn, whatever they are called", () => {
    const rows = ["41-2011", "13-2011"].flatMap((soc) =>
      ["2020,a;b,0.1", "2020,c,0.2", "2030,a;b,0.3", "2030,c,0.4"].map((rest) => `${soc},${rest}`),
    );
    const file = ["soc,year,rater,value", ...rows].join("\n");
    expect(refusal(file).options).toEqual(["year=2020", "year=2030"]);
    expect(refusal(file, { where: "year=2030" }).options).toEqual(["year=2030;rater=a;b", "year=2030;rater=c"]);
    expect(scored(file, { where: "year=2030;all" })).toEqual({ 4720: 0.35, "0800": 0.35 });
    expect(scored(file, { where: "year=2030;rater=a;b" })).toEqual({ 4720: 0.3, "0800": 0.3 });
  });

  test("rows that only repeat a score need no question", () => {
    const rows = ["29-2010", "39-7010"].flatMap((soc) => [`${soc},broad,0.4`, `${soc},detailed,0.4`]);
    expect(scored(["soc,group,score", ...rows].join("\n"))).toEqual({ 3300: 0.4, 4540: 0.4 });
  });

  test("a row for each task is averaged", () => {
    expect(scored("soc,task_id,score\n10,1,0.2\n10,2,0.4\n20,1,0.5\n20,2,0.7", "column=score")).toEqual({
      "0010": 0.3,
      "0020": 0.6,
    });
    const tasks = ["41-2011,Scan,Core,0.9", "41-2011,Bag,Core,0.6", "41-2011,Sweep,Extra,0"];
    const more = ["13-2011,Audit,Core,0.2", "13-2011,File,Core,0.4", "13-2011,Teach,Extra,0.3"];
    expect(scored(["soc,task,type,score", ...tasks, ...more].join("\n"))).toEqual({ 4720: 0.5, "0800": 0.3 });
  });
});

describe("other classifications", () => {
  test.each(["", "system=census-2010"])("IPUMS's OCC2010 is refused by name, with options %j", (options) => {
    const file = sample("ipums-occ2010.csv").toString();
    for (const each of [file, file.replace("occ2010", "code")]) {
      expect(refusal(each, options)).toMatchObject({
        message: expect.stringMatching(/IPUMS's OCC2010/),
        options: undefined,
      });
    }
  });

  test("a column called occ2010 that has only Census codes is asked about", () => {
    expect(refusal("occ2010,score\n4720,0.5").parameter).toBe("system");
    expect(scored("occ2010,score\n4720,0.5", "system=census-2010")).toEqual({ 4720: 0.5 });
  });

  test.each([
    ["occ1990dd,score\n4,0.1\n20,0.2\n800,0.3", /occ1990dd/],
    ["isco88,score\n2310,0.1\n4110,0.2", /older than ISCO-08/],
    ["isco_08,score\n110,0.1\n120,0.2\n231,0.3", /does not hold ISCO-08's groups/],
  ])("%j is refused by name", (file, message) => expect(refusal(file).message).toMatch(message));

  test.each([
    ["isco-codes.csv", ""],
    ["isco-with-titles.csv", "column=score"],
    ["isco-with-titles.csv", ""],
  ])("%s is read through its links to SOC", (name, options) => {
    expect(reportOf(sample(name), options)).toMatchObject({ system: "isco-08", rows_used: 8 });
    const levels = scored(sample(name), options);
    expect(levels).toMatchObject({ "0010": 0.2, 2200: 0.3, "0800": 0.5, 3620: 0.1, 5820: 0.7, 4110: 0.2, 3050: 0.3 });
    expect(levels[3255]).toBeUndefined();
  });

  test("ISCO codes are never read as Census codes", () => {
    const file = sample("isco-codes.csv").toString();
    expect(refusal(file, "system=census-2018")).toMatchObject({ parameter: "system", options: ["isco-08"] });
    const unnamed = file.replace("isco08", "code");
    expect(refusal(unnamed).options).toEqual(["isco-08"]);
    expect(scored(unnamed, "system=isco-08")).toEqual(scored(file));
  });

  test("each ISCO group counts once, however many rows it has", () => {
    expect(scored("isco08,score\n1112,0.1\n1112,0.3\n1120,0.8", "weights=codes&where=all")["0010"]).toBe(0.5);
  });

  test("a table that has SOC codes as well is read by those", () => {
    expect(scored("isco_code,soc_code,score\n5230,41-2011,0.4")).toEqual({ 4720: 0.4 });
  });

  test("a title that contradicts its code is asked about", () => {
    const file = "soc,title,score\n41-2011,Cashiers,0.1\n43-3071,Tellers,0.2\n15-2011,Dentists,0.3";
    expect(refusal(file)).toMatchObject({
      message: expect.stringMatching(/^Row 4.*"Actuaries"/),
      options: ["soc", "title"],
    });
    expect([scored(file, "key=soc")[1200], scored(file, "key=title")[3010]]).toEqual([0.3, 0.3]);
  });
});

describe("broad and detailed rows", () => {
  test("an unused row does not set the scale", () => {
    expect(scored(sample("unused-row-sets-scale.csv"), "scale=max&weights=codes")).toEqual({ 8710: 0.9, 4720: 0.5 });
  });

  test.each(["broad-title.csv", "broad-title-as-codes.csv"])("in %s the details replace the broad row", (name) => {
    expect(scored(sample(name), "weights=codes")).toEqual({ 8710: 0.4 });
  });

  test("a broad title gives way even where an occupation has only one of its details", () => {
    const forming = "machine setters, operators, and tenders, metal and plastic";
    expect(scored(`Forming ${forming}\t0.2\nForging ${forming}\t0.8`)).toMatchObject({ 7920: 0.2, 7930: 0.8 });
  });

  test("a code that the BLS combines from others gives way to them", () => {
    expect(scored("21-1018,0.9\n21-1011,0.1\n21-1014,0.3")).toEqual({ 2000: 0.2 });
  });

  test("details with no score take the broad one", () => {
    expect(scored(sample("broad-and-one-detail.csv"), "weights=codes")).toEqual({ 9130: 0.6333 });
    expect(scored(sample("broad-and-one-detail.csv"))[9130]).toBeCloseTo(0.9 - (0.8 * 442_900) / 3_732_600, 4);
  });
});

describe("weights and coverage", () => {
  const file = sample("uneven-parts.csv");

  test("codes count by their jobs, unless weights says otherwise", () => {
    expect(reportOf(file)).toMatchObject({ weights: "jobs", warnings: [], scored: [{ code: "9130", level: 0.5356 }] });
    expect(scored(file, "weights=codes")).toEqual({ 9130: 0.3 });
  });

  test("in a short list, an unscored code counts as 0", () => {
    expect(reportOf("53-3032,0.9").scored).toMatchObject([{ code: "9130", level: 0.5356, coverage: 0.5951 }]);
    const { missing, scored, summary, jobs_left_out } = reportOf(sample("small-part.csv"));
    expect([missing, scored[0].code]).toEqual(["zero", "2200"]);
    expect(scored[0].level).toBeGreaterThan(0);
    expect(scored[0].level).toBeLessThan(0.01);
    expect(summary.join(" ")).toMatch(/of the jobs of "Postsecondary teachers". Its unscored codes count as 0/);
    expect(jobs_left_out).toBeCloseTo(
      1 - US_2016.occupations[US_2016.indexOf("2200")].jobs / sum(US_2016.occupations, ({ jobs }) => jobs),
      4,
    );
  });

  test("in a study that covers half of all jobs, it takes its occupation's mean, and an occupation its group's", () => {
    const others = US_2016.occupations.filter(({ code }) => !["9130", "4720"].includes(code));
    const study = (some) =>
      ["Heavy and tractor-trailer truck drivers,0.9", ...some.map(({ title }) => `"${title}",0.5`)].join("\n");
    const levels = (...given) => {
      const report = reportOf(...given);
      const all = [...report.scored, ...report.left_out];
      return [report.missing, ...["9130", "4720"].map((code) => all.find((each) => each.code === code).level)];
    };
    expect(levels(study(others))).toEqual(["group-mean", 0.9, 0.5]);
    expect(levels(study(others), "missing=zero")).toEqual(["zero", 0.5356, 0]);
    expect(levels(study(others.slice(0, 100)))).toEqual(["zero", 0.5356, 0]);
  });

  test("SOC 2010 and Census codes have jobs too", () => {
    // 1,871,700 of 3,293,100 in 2016.
    expect(scored(file, "system=soc-2010")[9130]).toBeCloseTo((0.9 * 1_871_700) / 3_293_100, 4);
    // The projections have 279,000 administrative services managers and 165,900 facilities managers.
    expect(scored("101,1\n102,0", "system=census-2018")["0100"]).toBeCloseTo(279_000 / 444_900, 4);
  });

  test.each(["", "key=title"])("the template covers every job, with options %j", (options) => {
    const report = reportOf(templateCsv(US_2016).replaceAll(",\n", ",0.5\n"), options);
    expect(report).toMatchObject({ jobs_covered: 1, jobs_left_out: 0, warnings: [] });
  });

  test("levels that are divided again get a warning", () => {
    expect(reportOf(withScores(0.5, 0.9), "scale=percent").warnings).toMatchObject([{ options: ["unit"] }]);
  });
});
