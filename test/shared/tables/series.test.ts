import { expect, test } from "vitest";
import { readSeries } from "../../../shared/scenario/calibration/series.ts";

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
  ["newest first", `${HEADER}\n2008-01,5.125,3\n2007-12,5,3.2`],
  ["with months that lack a rate", `${PLAIN}2008-02,,3\n2008-03,5,n/a\n2008-04,5\n2008-05,,`],
])("a series is read %s", (_, file) => {
  expect(readSeries(file)).toEqual(SERIES);
});

test.each([
  ["2007M12", "2008M01"],
  ["200712", "200801"],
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
  ["month,unemployment\n2007-12,5", /No row names all three columns/],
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
