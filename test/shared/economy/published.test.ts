import { existsSync, readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { createEconomy, exportEconomy, readEconomy, runScenario } from "../../../shared/index.ts";

function folder(name) {
  const file = (part) => `test/fixtures/economies/${name}/${part}`;
  const text = (part) => (existsSync(file(part)) ? readFileSync(file(part), "utf8") : undefined);
  return { occupations: text("occupations.csv"), moves: text("moves.csv"), settings: text("economy.json") };
}
const read = (files, settings?) => readEconomy({ ...files, ...(settings && { settings: JSON.stringify(settings) }) });
const run = (economy, shock = "ai") => runScenario({ preset: "paper", shock, years: 10 }, { economy });
const lines = (text) => text.replaceAll(" / ", "\n");
const counts = ({ moves, occupations }) =>
  Object.fromEntries(
    moves.flatMap(({ to, respondents }, i) =>
      to.map((j, k) => [occupations[i].code + occupations[j].code, respondents[k]]),
    ),
  );
const asks = (parameter) => expect.objectContaining({ parameter, message: expect.stringContaining(parameter) });

describe("the sample folders", () => {
  test.each([
    ["subtotals", '"Office total" and "Care total"'],
    ["all-row", '"All occupations"'],
  ])("%s has 30,000 jobs", (name, totals) => {
    const economy = read(folder(name));
    expect(run(economy).totals.jobs).toBe(30_000);
    expect(economy.reading.passed_over.join()).toContain(totals);
  });

  test("shares need their base, and then equal the counts, as a matrix does", () => {
    const expected = read(folder("moves-as-counts"));
    expect(Math.max(...run(expected).series.unemployment)).toBeCloseTo(8.01, 2);
    expect(() => read(folder("moves-as-shares"))).toThrow(asks("moves_per_origin"));
    expect(read(folder("moves-as-shares"), { moves_per_origin: 2000 }).version).toBe(expected.version);
    expect(read(folder("moves-as-matrix")).version).toBe(expected.version);
  });

  test("a row with no moves and exactly the jobs of its group, or of its neighbours, is in doubt whatever its rate", () => {
    const files = folder("lone-subtotal");
    expect(() => read(files)).toThrow(asks("pass_over"));
    expect(() => read({ ...files, occupations: files.occupations.replace("group", "kind") })).toThrow(
      asks("pass_over"),
    );
    expect(run(read(files, { pass_over: ["OF"] }), "robots").totals.jobs).toBe(53_000);
  });

  test.each([
    ["origin-size-n", "n"],
    ["origin-size", "origin_size"],
  ])("in %s, the column %s is each origin's size", (name, column) => {
    expect(() => read(folder(name))).toThrow(asks("moves_per_origin"));
    expect(read(folder(name), { moves_per_origin: column }).reading.read.at(-1)).toContain("2,315 moves");
    expect(() => read(folder(name), { moves_per_origin: "size" })).toThrow(/moves_per_origin|columns/);
  });

  test("control characters never reach a title, a name or a message", () => {
    const files = folder("moves-as-counts");
    const ESCAPE = "\x1b]0;x\x07\x9b";
    const occupations = files.occupations.replace(/^([^,]+,[^,]+)(?=,\d)/gm, `$1${ESCAPE}y`);
    const economy = read({ ...files, occupations }, { name: `A${ESCAPE}`, sources: [ESCAPE] });
    const texts = [economy.name, ...economy.occupations.map(({ title }) => title), economy.sources.at(-1).credit];
    expect(texts.filter((text) => !text.includes("]0;x") || /\p{Cc}/u.test(text))).toEqual([]);
    expect(() => readEconomy({ ...files, settings: ESCAPE })).toThrow(/^\P{Cc}+$/u);
  });

  test("rates as fractions need their unit", () => {
    const files = folder("fraction-rates");
    expect(() => read(files)).toThrow(/look like fractions.*in percent/);
    expect(read(files, { unemployment_rate_unit: "fraction" }).observed.unemployment).toEqual([4, 2.5, 1.5, 5]);
    expect(read(files, { unemployment_rate_unit: "percent" }).observed.unemployment[0]).toBe(0.04);
  });

  test("results warn of no moves, and of added vacancies", () => {
    expect(run(read(folder("no-moves"))).notes.join()).toContain("No moves");
    expect(run(read(folder("high-unemployment"))).notes.join()).toContain("vacancies that were counted");
  });

  test("other headers and a column of wages change nothing, unless shock names the wages", () => {
    const economy = read(folder("extra-number-column"));
    expect(counts(economy)).toEqual({ AB: 40, AD: 5, BA: 30, CB: 4, CD: 25, DC: 20 });
    expect(read(folder("other-headers")).version).toBe(economy.version);
    expect(() => run(economy, "median_wage")).toThrow(/row 2: the score "median_wage" must be a level from 0 to 1/);
  });

  test("periods are summed, and unknown codes reported", () => {
    const economy = read(folder("moves-by-period"));
    expect(counts(economy)).toEqual({ AB: 42, BA: 15, BD: 5, CB: 4, CD: 12, DC: 9 });
    expect(economy.reading.summed).toEqual(['7 figures into 6 pairs, over "2024-01" and "2024-02".']);
    expect(economy.reading.passed_over.join()).toContain('"unemployed"');
    expect(run(economy).notes.join()).toContain("26% of the moves");
  });
});

const occupations = lines(
  "code,title,jobs,unemployment_rate,ai / A,Clerks,9000,4,0.7 / B,Typists,6000,5,0.6 / C,Nurses,8000,3,0",
);
const MOVES = { AB: 30, AC: 10, BA: 8, BC: 32, CA: 24, CB: 16 };
const LIST = "A,B,30 / A,C,10 / B,A,8 / B,C,32 / C,A,24 / C,B,16";
const MATRIX = "A,,30,10 / B,8,,32 / C,24,16,";
const TRANSPOSED = "A,,8,24 / B,30,,16 / C,10,32,";
const each = (text, change) => text.split(" / ").map(change).join(" / ");

describe("moves", () => {
  test.each([
    ["named margins", ",A,B,C,Total / A,0,30,10,40 / B,8,0,32,40 / C,24,16,0,40 / All,32,46,42,120"],
    ["unnamed margins", ",A,B,C,Razem / A,0,30,10,40 / B,8,0,32,40 / C,24,16,0,40 / Razem,32,46,42,120"],
    ["a corner that puts origins in columns", `to\\from,A,B,C / ${TRANSPOSED}`],
    ["a label that does", `,Previous occupation / ,A,B,C / ${TRANSPOSED}`],
    ["titles", "from,Clerks,Typists,Nurses / Clerks,-,30,10 / Typists,8,-,32 / Nurses,24,16,-"],
    [
      "codes and titles",
      "code,title,A,B,C / ,,Clerks,Typists,Nurses / A,Clerks,,30,10 / B,Typists,8,,32 / C,Nurses,24,16,",
    ],
    ["both in a cell", `,A - Clerks,B - Typists,C - Nurses / ${MATRIX}`],
    ["labels last, and notes", "A,B,C,from,note / ,30,10,A,new / 8,,32,B,old / 24,16,,C,old"],
    ["labels last, under no heading", "A,B,C, / ,30,10,A / 8,,32,B / 24,16,,C"],
    ["no corner", "A,B,C / A,0,30,10 / B,8,0,32 / C,24,16,0"],
    [
      "a matrix for each year",
      "year,from,A,B,C / 2023,A,,20,10 / 2023,B,8,,2 / 2024,A,,10,0 / 2024,B,0,,30 / 2024,C,24,16,",
    ],
    ["a column for each year", "from,to,2023,2024 / A,B,20,10 / A,C,5,5 / B,A,8,0 / B,C,2,30 / C,A,4,20 / C,B,8,8"],
    [
      "a total over sexes",
      `sex,from,to,n / ${each(LIST, (row) => `T,${row} / ${each("F / M", (sex) => `${sex},${row.replace(/\d+/, (n) => n / 2)}`)}`)}`,
    ],
  ])("with %s", (name, moves) => {
    const economy = read({ occupations, moves: lines(moves) });
    expect(counts(economy)).toEqual(MOVES);
    expect(economy.reading.warnings, name).toEqual([]);
  });

  const BY_COLUMN = ",A,B,C / A,0,0.2,0.6 / B,0.75,0,0.4 / C,0.25,0.8,0";
  test.each([
    [",A,B,C,Total,N / A,0,75,25,100,40 / B,20,0,80,100,40 / C,60,40,0,100,40", { moves_per_origin: 40 }],
    [",A,B,C,N / A,0,75,25,40 / B,20,0,80,40 / C,60,40,0,40", { moves_per_origin: "N" }],
    [
      "from,to,n,x / A,B,46,.6521739130434783 / C,B,46,.3478260869565217 / A,C,42,0.23809523809523808 / B,C,42,0.7619047619047619 / B,A,32,.25 / C,A,32,.75",
      { moves_per_destination: "n", columns: { count: "x" } },
    ],
    [`from,to,count / ${each(LIST, (row) => row.replace(/\d+/, (n) => n / 4))}`, { moves_per_origin: 400 }],
    [",A,B,C / A,60%,30%,10% / B,8%,60%,32% / C,24%,16%,60%", { moves_per_origin: 100 }],
    [",A,B,C / A,,.03,.01 / B,.008,,.032 / C,.012,.008,", { moves_per_origin: { A: 1000, B: 1000, C: 2000 } }],
    [`from,to,percent / ${LIST}`, { moves_per_origin: 100 }],
    [
      `year,from,to,n / ${each("2023 / 2024", (year) => each(LIST, (row) => `${year},${row.replace(/\d+/, (n) => n / 40)}`))}`,
      { moves_per_origin: 40 },
    ],
    [`from,to,n / ${each(LIST, (row) => row.replace(/\d+/, (n) => n / 120))}`, { moves_in_all: 120 }],
    [
      `,A,B,C / A,0,${30 / 46},${10 / 42} / B,0.25,0,${32 / 42} / C,0.75,${16 / 46},0`,
      { moves_per_destination: { A: 32, B: 46, C: 42 } },
    ],
    [",A,B,C / A,60,30,10 / B,8,60,32 / C,24,16,60", { moves_are_counts: true }],
    [BY_COLUMN, { origins: "columns", moves_per_origin: 40 }],
    [`von,nach,anzahl / ${LIST}`, { columns: { from: "von", to: "nach", count: "anzahl" } }],
    [`from,to,n,weight / ${each(LIST, (row) => `${row},999`)}`, { columns: { count: "n" } }],
    [`unit,from,to,value / ${each(LIST, (row) => `NR,${row}`)} / PC,A,B,75`, { moves_where: { unit: "NR" } }],
    [`from,to,count / ${LIST} / A,retired,500`, { pass_over: ["retired"] }],
  ])("%s needs %j", (text, settings) => {
    const files = { occupations, moves: lines(text) };
    expect(() => read(files)).toThrow(Object.keys(settings)[0]);
    expect(counts(read(files, settings))).toEqual(MOVES);
  });

  test.each([
    [BY_COLUMN, { moves_per_origin: 40 }, /shares of each destination/],
    [",A,B,C / A,0,300,10 / B,8,0,32", { moves_per_origin: 40 }, /not shares of each origin/],
    [BY_COLUMN, { moves_per_destination: { A: 3 } }, /no number for "B"/],
    [BY_COLUMN, { origins: "down" }, /origins must be/],
    ["from,to,count / A,B,5 / A,B,-2", {}, /row 3: count must be/],
  ])("%s is refused under %j", (text, settings, message) => {
    expect(() => read({ occupations, moves: lines(text) }, settings)).toThrow(message);
  });

  test("a file may be larger than an upload", () => {
    const moves = `from,to,count,note\n${`A,B,2,${"x".repeat(100)}\n`.repeat(25_000)}`;
    expect(counts(read({ occupations, moves }))).toEqual({ AB: 50_000 });
  });

  test("createEconomy tells shares from counts too", () => {
    const given = {
      occupations: [..."ABC"].map((code) => ({ code, title: code, jobs: 10, unemployment_rate: 4 })),
      moves: Object.entries(MOVES).map(([[from, to], count]) => ({ from, to, count: count / 40 })),
    };
    expect(() => createEconomy(given)).toThrow(asks("moves_per_origin"));
    expect(counts(createEconomy({ ...given, moves_per_origin: 40 }))).toEqual(MOVES);
  });
});

test("jobs in thousands are multiplied, whether the heading or a row of units says so", () => {
  for (const header of ["code,Employment (thousands),unemployment", "code,jobs,unemployment / ,Thousands,%"]) {
    const economy = read({ occupations: lines(`${header} / A,9,4 / B,6.5,5 / C,8,3`), moves: "from,to,count" });
    expect(economy.occupations.map(({ jobs }) => jobs)).toEqual([9000, 6500, 8000]);
  }
});

describe("totals among occupations", () => {
  const [office, care] = ["11,Clerks,9000,4 / 12,Typists,6000,2.5", "21,Nurses,8000,1.5 / 22,Carers,7500,5"];
  const files = (rows, moves = "") => ({
    occupations: lines(`code,title,jobs,unemployment_rate / ${rows}`),
    moves: lines(`from,to,count / 11,12,40 / 21,22,30${moves}`),
  });
  const codes = (economy) => economy.occupations.map(({ code }) => code).join();

  test.each([
    [`0,Everyone,30500,3.3 / 1,Office,15000,3.4 / ${office} / 2,Care,15500,3.2 / ${care}`, ""],
    [`10,Office,15000,3.4 / ${office} / 20,Care,15500,3.2 / ${care}`, " / 10,20,9 / 11,10,40"],
    [`${office} / X,Büro,15000,3.4 / ${care} / Y,Pflege,15500,3.2 / Z,Alle,30500,3.3`, ""],
    [`${office} / ${care} / ,Subtotal,15600,`, ""],
  ])("are passed over in %s", (rows, moves) => {
    const economy = read(files(rows, moves));
    expect(codes(economy)).toBe("11,12,21,22");
    expect(counts(economy)).toEqual({ 1112: 40, 2122: 30 });
  });

  test.each(["3,Total quality managers,5000,3", "3,All other workers,5000,3", "3,Drivers,15001,2"])(
    "%s stays",
    (row) => {
      expect(codes(read(files(`${office} / ${row} / ${care}`)))).toContain(",3,");
    },
  );

  test("a parent with withheld parts is in doubt, and either answer survives an export", () => {
    const given = files(`1,Office,16000,3.4 / ${office} / ${care}`);
    expect(() => read(given)).toThrow(asks("pass_over"));
    expect(codes(read(given, { pass_over: [1] }))).toBe("11,12,21,22");
    const kept = read(given, { not_totals: [1] });
    expect(codes(readEconomy(exportEconomy(kept)))).toBe("1,11,12,21,22");
  });
});

function workbook(sheets: Record<string, string>) {
  const names = Object.keys(sheets);
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = (text) => text.split("\n").map((row) => `<row>${row.split(",").map(cell).join("")}</row>`);
  const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const links = (type, targets) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map((target, k) => `<Relationship Id="rId${k + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const paths = names.map((_, k) => `worksheets/sheet${k + 1}.xml`);
  const parts = {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>',
    "_rels/.rels": links("officeDocument", ["xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links("worksheet", paths),
    ...Object.fromEntries(
      names.map((name, k) => [
        `xl/${paths[k]}`,
        `<worksheet ${MAIN}><sheetData>${rows(lines(sheets[name])).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
}

test("a workbook's sheets are found, or asked for", () => {
  const sheets = { Notes: "About this survey", Jobs: occupations, Y1: `,A,B,C / ${MATRIX}` };
  expect(counts(read({ occupations: workbook(sheets), moves: workbook(sheets) }))).toEqual(MOVES);
  const files = { occupations, moves: workbook({ ...sheets, Y2: "from,to,n / A,B,5" }) };
  expect(() => read(files)).toThrow(asks("sheets"));
  expect(counts(read(files, { sheets: { moves: ["Y1", "Y2"] } }))).toEqual({ ...MOVES, AB: 35 });
});

// Unemployment, vacancies and the long-term share, in percent. The figures are made up, within the range of real ones.
test.each([
  [4.2, 4.3, 25, false],
  [2.6, 3, 45, false],
  [3.6, 4.4, 35, false],
  [3.2, 3.5, 55, false],
  [4.4, 2.5, 45, false],
  [7.4, 2.4, 50, false],
  [6.5, 1, 70, false],
  [11.5, 0.9, 55, true],
  [17, 0.6, 75, true],
  [32, 1, 85, true],
])("a country with figures of %d, %d and %d starts at rest", (rate, vacancy, longTerm, capped) => {
  const economy = createEconomy({
    occupations: [0.8, 1, 1.2, 1].map((factor, code) => ({
      code,
      title: "Job",
      jobs: 5000,
      unemployment_rate: rate * factor,
      scores: { ai: code / 5 },
    })),
    moves: [0, 1, 2, 3].map((from) => ({ from, to: (from + 1) % 4, count: 30 })),
    vacancy_rate_pct: vacancy,
    long_term_share_pct: longTerm,
  });
  const { national, notes } = run(economy, "none");
  expect(national.unemployment.end).toBeCloseTo(national.unemployment.before, 4);
  expect(Math.abs(national.unemployment.before / rate - 1)).toBeLessThan(0.02);
  expect(notes.join().includes("vacancies that were counted")).toBe(capped);
  expect(national.vacancy.before > vacancy + 1e-4).toBe(capped);
  expect(run(economy).series.unemployment.every((each) => each > 0 && each < 100)).toBe(true);
});
