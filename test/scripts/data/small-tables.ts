// Source tables for four occupations, small enough to compile by hand. SOC 11-1031 is split between the first two,
// the third is in few tables, and Census 9800 and SOC 55-1011 are outside the model.
import { compileCodes } from "../../../scripts/data/codes.ts";
import { parseTable } from "../../../scripts/data/tables.ts";

/** The occupations' indices. */
export const [CHIEFS, FARMERS, OTHERS, CASHIERS] = [0, 1, 2, 3];

/** Each table's header, then its rows. */
const TABLES = {
  occupations: [
    "code,title,group,employment,frey_osborne,sml",
    '0010,"chief executives, including legislators",11,1000,0.1,2',
    "0020,farm managers--small farms,11,3000,0.5,3",
    "0030,managers (other),11,2000,0,1",
    "4720,cashiers,41,5000,0.9,5",
  ],
  groups: ["group,title", "11,Management", "41,Sales"],
  codes: [
    "system,code,title,occupation,share",
    "census-2010,0010,Chief executives,0010,1",
    "census-2010,0015,Legislators,0010,1",
    "census-2010,0020,Farm managers,0020,1",
    "census-2010,0030,Other managers,0030,1",
    "census-2010,4720,Cashiers,4720,1",
    "census-2010,9800,Officers,,1",
    "census-2018,0010,Chief executives,0010,1",
    "census-2018,0020,Farm managers,0020,1",
    "census-2018,4720,Cashiers,4720,1",
    "soc-2018,11-1011,Chief Executives,0010,1",
    "soc-2018,11-1031,Legislators,0010,0.25",
    "soc-2018,11-1031,Legislators,0020,0.75",
    "soc-2018,11-9013,Farm Managers,0020,1",
    "soc-2018,11-9199,Other Managers,0030,1",
    "soc-2018,41-2011,Cashiers,4720,1",
    "soc-2018,55-1011,Officers,,1",
    "soc-2010,11-1011,Chief Executives,0010,1",
    "soc-2010,11-1021,General Managers,0010,1",
    "soc-2010,41-2011,Cashiers,4720,1",
    "soc-2018-broad,41-2010,Cashiers,4720,1",
    "soc-2010-broad,41-2010,Cashiers,4720,1",
  ],
  transitions: ["from,to,respondents", "0010,0010,50", "0010,0015,5", "0010,0020,4", "0015,4720,2", "4720,0010,3"],
  "frey-osborne-gaps": ["code,rated_as,frey_osborne", "0030,11-9199,0.25"],
  "exposure-llm": [
    "onet_soc,human_beta,gpt4_beta",
    "11-1011.00,0.2,0.5",
    "11-1011.03,0.4,0.5",
    "11-1031.00,0.8,0.1",
    "11-9013.00,0.8,0.1",
    "41-2011.00,0,0.9",
  ],
  "exposure-usage": ["soc_2018,observed_exposure", "11-1011,0.1", "41-2011,0"],
  unemployment: ["census_2018,labor_force_thousands,unemployed_thousands", "0010,300,3", "0020,100,9", "4720,900,63"],
  history: [
    "series,system,code,employment",
    "matrix-2016,soc-2010,11-1011,100",
    "matrix-2016,soc-2010,11-1021,300",
    "matrix-2016,soc-2010,41-2011,900",
  ],
  "exposure-ilo": [
    "soc_2010,isco_08,score",
    "11-1011,1112,0.2",
    "11-1011,1120,0.4",
    "11-1021,1120,0.7",
    "41-2011,5230,0.6",
  ],
  "wage-percentiles": ["soc_2018,p25_annual_wage", "11-1011,70000", "11-1031,30000"],
  wages: [
    "soc_2018,employment,median_annual_wage",
    "11-1011,300,100000",
    "11-1031,400,40000",
    "11-9013,100,",
    "41-2011,1000,30006",
  ],
  projections: [
    "soc_2018,employment_2024,employment_2034,education,ai_exposure",
    "11-1011,300,330,Degree,High",
    "11-1031,400,200,None,High",
    "11-9013,200,250,Diploma,High",
    "11-9199,50,60,Degree,High",
    "41-2011,1000,900,None,High",
  ],
  "state-employment": [
    "state,soc_2018,employment",
    "Alabama,11-1011,200",
    "Texas,11-1011,100",
    "Alabama,11-1031,100",
    "Texas,11-1031,300",
    "Alabama,11-9013,20",
    "Texas,11-9013,80",
    "Alabama,41-2011,250",
    "Texas,41-2011,750",
  ],
  "state-wages": [
    "state,soc_2018,median_annual_wage",
    "Texas,11-1011,90000",
    "Alabama,11-1031,30000",
    "Texas,11-1031,50000",
  ],
  openings: [
    "soc_2018,annual_openings,exit_rate_pct,transfer_rate_pct,experience,training,handbook",
    "11-1011,30,2,2,5 years or more,None,https://www.bls.gov/ooh/chiefs.htm",
    "11-1031,40,4,4,None,Apprenticeship,",
    "11-9013,20,1,1,None,None,",
    "11-9199,5,1,1,None,None,",
    "41-2011,100,10,10,None,None,",
  ],
  workers: [
    "census_2018,age_16_19,age_20_24,age_25_34,age_35_44,age_45_54,age_55_64,age_65_up,employed_2022,women_pct,white_pct,black_pct,asian_pct,hispanic_pct",
    "0010,1,1,2,2,2,1,1,100,30,80,10,5,10",
    "0020,0,0,5,5,0,0,0,40,,,,,",
    "4720,5,5,0,0,0,0,0,900,70,60,20,10,25",
  ],
  attainment: [
    "soc_2018,no_diploma_pct,high_school_pct,some_college_pct,associate_pct,bachelor_pct,master_pct,doctoral_pct",
    "11-1011,0,0,10,10,50,20,10",
    "41-2011,20,80,0,0,0,0,0",
  ],
  "job-titles": ["system,code,title,kind", "soc-2018,41-2011,Cashier,official", "soc-2018,41-2011,Checker,common"],
  beveridge: ["month,unemployment_rate,vacancy_rate", "2001-01,4.2,3.8", "2001-02,,3.7", "2000-12,3.9,3.6"],
  "paper-results": [
    "code,unemployment_change_pct,long_term_change_pct",
    "4720,40,44",
    "0010,-10,-11",
    "0030,30,33",
    "0020,20,22",
  ],
};

/** The parsed tables. An edit, under a table's name, is new rows for it or a function from its rows to new ones. */
export function smallTables(edits = {}) {
  return Object.fromEntries(
    Object.entries(TABLES).map(([name, [header, ...rows]]) => {
      const edit = edits[name] ?? rows;
      return [name, parseTable(name, [header, ...(Array.isArray(edit) ? edit : edit(rows))].join("\n"))];
    }),
  );
}

export const adding =
  (...added) =>
  (rows) => [...rows, ...added];

export const without = (text) => (rows) => rows.filter((row) => !row.includes(text));

export const replacing = (text, replacement) => (rows) => rows.map((row) => row.replace(text, replacement));

/** Runs a part of the compiler that takes the tables and their compiled codes. */
export function compileSmall(part, edits) {
  const tables = smallTables(edits);
  return part(tables, compileCodes(tables));
}
