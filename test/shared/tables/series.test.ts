import { expect, test } from "vitest";
import { readSeries } from "../../../shared/tables/series/index.ts";
import { sample } from "../../support/tables.ts";
import { STYLES, workbook } from "../../support/workbook.ts";

const SERIES = [
  { month: "2007-12", unemployment: 5, vacancy: 3.2 },
  { month: "2008-01", unemployment: 5.125, vacancy: 3 },
];
const HEADER = "month,unemployment,vacancy";
const PLAIN = `${HEADER}\n2007-12,5,3.2\n2008-01,5.125,3\n`;

test.each([
  ["as plain text", PLAIN],
  ["with a byte-order mark and CRLF", Buffer.from(`\ufeff${PLAIN.replaceAll("\n", "\r\n")}`)],
  ["as tab-separated UTF-16", Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
  ["with semicolons and decimal commas", PLAIN.replaceAll(",", ";").replaceAll(".", ",")],
  ["with quoted decimal commas and percent signs", `${HEADER}\n2007-12,5%,"3,2 %"\n2008-01,"5,125%",3%`],
  ["with a title, blank rows and a footnote", `Unemployment and vacancies by month\n,,\n\n${PLAIN}\nSource: BLS`],
  [
    "with other columns, in another order",
    "Job openings,Job Openings Rate (%),DATE,Unemployed,Unemployment_Rate\n4545,3.2,2007-12,7645,5\n4624,3,2008-01,7685,5.125",
  ],
  ["as FRED names it", "observation_date,UNRATE,JTSJOR\n2007-12-01,5,3.2\n2008-01-01,5.125,3"],
  ["with a row of averages", `${PLAIN}Average,5.06,3.1`],
  ["newest first", `${HEADER}\n2008-01,5.125,3\n2007-12,5,3.2`],
  ["with months that lack a rate", `${PLAIN}2008-02,,3\n2008-03,5,n/a\n2008-04,5\n2008-05,,`],
])("a series is read %s", (_, file) => {
  expect(readSeries(file)).toEqual(SERIES);
});

test.each([
  ["2007M12", "2008M01"],
  ["200712", "200801"],
  ["39417", "39448"],
  ["12/2007", "1/2008"],
  ["Dec-07", "Jan-08"],
  ["December 2007", "2008 January"],
  ["2007-12-31 00:00:00", "2008-01-31T00:00:00Z"],
  ["12/31/2007", "1/31/2008"],
  ["31.12.2007", "31.01.2008"],
])("months may be written %s and %s", (first, second) => {
  expect(readSeries(`${HEADER}\n${first},5,3.2\n${second},5.125,3`)).toEqual(SERIES);
});

test("the column as a whole says whether the day or the month comes first", () => {
  const monthsOf = (...dates) =>
    readSeries([HEADER, ...dates.map((date) => `${date},5,3`)].join("\n")).map(({ month }) => month);
  expect(monthsOf("01/02/2008", "01/03/2008")).toEqual(["2008-02", "2008-03"]);
  expect(monthsOf("02/01/2008", "03/01/2008")).toEqual(["2008-02", "2008-03"]);
});

test.each([
  ["", /No row names all three columns/],
  ["month,unemployment\n2007-12,5", /vacancy rate is missing/],
  [HEADER, /Row 1 is the header, but no row/],
  ["month,unemployment men,unemployment women,vacancy\n2007-12,5,5,3", /Row 1 has more than one unemployment column/],
  [`${PLAIN}\n2008-02,about 5,3`, /Row 5 has "about 5" as its unemployment rate/],
  [`${PLAIN}2008-02,5,4624`, /Row 4 has "4624" as its vacancy rate/],
  [`${PLAIN}2008-13,5,3`, /Row 4 has "2008-13" as its month/],
  [`${PLAIN}2007-12,5,3`, /Row 4 repeats the month 2007-12 of row 2/],
  [`${PLAIN}2008-02,5,1,3,2`, /Row 4 has more numbers than the header/],
  [`${HEADER}\n01/02/2008,5,3\n02/01/2009,5,3`, /Row 2 has "01\/02\/2008" as its month/],
])("%j is refused", (file, message) => {
  const refusal = { name: "InputError", message: expect.stringMatching(message) };
  expect(() => readSeries(file)).toThrow(expect.objectContaining(refusal));
});

const pointsAt = (...months) => months.map((month, k) => ({ month, unemployment: 9 - k, vacancy: [2, 3, 2.5][k] }));

test.each([
  ["series-year-month.csv", ["2010-01", "2010-02", "2010-03"]],
  ["series-unnamed-date.csv", ["2010-01", "2010-02", "2010-03"]],
  ["series-quarters.csv", ["2010-01", "2010-04", "2010-07"]],
])("%s is %j", (name, months) => {
  expect(readSeries(sample(name))).toEqual(pointsAt(...months));
});

test.each([
  ["Year,Period", "2010,M01", "2010,M02", "2010-02"],
  ["year,month", "2010,Jan", "2010,February", "2010-02"],
  ["year,quarter", "2010,1", "2010,2", "2010-04"],
  ["quarter", "Q1 2010", "2010-Q2", "2010-04"],
  ["year", "2010", "2011", "2011-01"],
])("dates may be under %s", (header, first, second, month) => {
  expect(readSeries(`${header},unemployment,vacancy\n${first},9,2\n${second},8,3`)).toEqual(pointsAt("2010-01", month));
});

test("the BLS's annual mean and its mark for a preliminary figure are passed over", () => {
  expect(readSeries("Year,Period,unemployment,vacancy\n2010,M01,9(P),2\n2010,M13,7,7")).toEqual(pointsAt("2010-01"));
});

test("FRED's two files are joined by month", () => {
  const unemployment = sample("series-one-rate.csv");
  const vacancy = "observation_date,JTSJOR\n2009-12-01,1.9\n2010-01-01,2.0\n2010-02-01,3.0\n2010-03-01,2.5";
  expect(readSeries([vacancy, unemployment])).toEqual(pointsAt("2010-01", "2010-02", "2010-03"));
  expect(() => readSeries(unemployment)).toThrow(/The vacancy rate is missing/);
  expect(() => readSeries([unemployment, unemployment])).toThrow(/More than one file has the unemployment rate/);
  expect(() => readSeries([unemployment, "date,JTSJOR\n2020-01,4"])).toThrow(/No month has both/);
  expect(() => readSeries([unemployment, "date,JTSJOR\n2010-01,x2\n2010,3"])).toThrow(/^File 2: Row 3/);
});

test("a series may be a workbook, or JSON", () => {
  const row = [{ value: 40179, style: STYLES.date }, { value: 0.09, style: STYLES.percent }, 2];
  const file = workbook({
    README: [["FRED graph observations"]],
    Monthly: [["observation_date", "UNRATE", "JTSJOR"], row],
  });
  expect(readSeries(file)).toEqual(pointsAt("2010-01"));
  expect(readSeries(JSON.stringify(SERIES))).toEqual(SERIES);
});
