// The jobs' data is large, so it is loaded only here and by an occupation's profile.
import { READER_FIELDS } from "../../shared/api/fields.ts";
import { type Asked, listCsv } from "../../shared/api/format.ts";
import { educationLevel } from "../../shared/economy/education.ts";
import { outlookRuns, rateLimitCost } from "../../shared/report/cost.ts";
import { wants } from "../../shared/report/selection.ts";
import { canonicalScenario, parseScenario, scenarioId, scenarioQuery } from "../../shared/scenario/canonical.ts";
import { joinQueries } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { readGiven } from "../../shared/scenario/query.ts";
import { resultRoute } from "./result.ts";

export const job = resultRoute("job", async ({ parameters, selection }, c) => {
  const { findJob, JOBS } = await import("../../shared/economy/us/jobs.ts");
  const { reportJob } = await import("../../shared/report/jobs/index.ts");
  const { education: stated, ...given } = readGiven({ ...SCENARIO_FIELDS, ...READER_FIELDS }, parameters);
  const [scenario, found] = [canonicalScenario(given), findJob(c.req.param("id") ?? "")];
  const education = stated ?? educationLevel(JOBS[found].education);
  const withOutlook = wants(selection, "outlook");
  const path = `jobs/${JOBS[found].slug}`;
  return {
    key: `${scenarioId(scenario)}/${scenario.preset}/${path}/${education}`,
    path,
    query: joinQueries(scenarioQuery(scenario), `education=${education}`, withOutlook ? "" : "omit=outlook"),
    cost: () => rateLimitCost([scenario, ...(withOutlook ? outlookRuns(scenario.region) : [])]),
    make: () => reportJob(found, scenario, education, selection),
  };
});

async function planTable({ parameters }: Asked) {
  const { reportJobs } = await import("../../shared/report/jobs/index.ts");
  const scenario = parseScenario(parameters);
  const key = `${scenarioId(scenario)}/${scenario.preset}/jobs`;
  return { key, query: scenarioQuery(scenario), file: "jobs", make: () => reportJobs(scenario) };
}

export const jobs = resultRoute("jobs", planTable);
export const jobsCsv = resultRoute("jobs", planTable, listCsv("jobs"));
