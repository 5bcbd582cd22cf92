// The model's own side of the evidence: where it starts, and what its results depend on.
import type { Economy, HeadcountEconomy } from "../../shared/economy/economy.ts";
import { correlation } from "../../shared/model/vector.ts";
import { reportNumbers } from "../../shared/report/numbers.ts";
import { round } from "../../shared/round.ts";
import { parseScenario } from "../../shared/scenario/canonical.ts";

/** The survey's rate for a smaller occupation is too noisy to check against. */
const FEWEST_JOBS = 100_000;
const SOFTWARE_DEVELOPERS = "1020";

export function compileChecks(paper: Economy, today: HeadcountEconomy) {
  const run = (economy: Economy, query: string) => reportNumbers(parseScenario(query, economy));
  const [old, current] = [paper, today].map((economy) => run(economy, "shock=none").occupations.unemployment_before);
  const rates = today.occupations.flatMap(({ jobs }, i) =>
    jobs < FEWEST_JOBS
      ? []
      : { occupation: i, observed: round(today.observed.unemployment[i], 5), us_2016: old[i], us_2025: current[i] },
  );
  const column = (name: "us_2016" | "us_2025" | "observed") => rates.map((each) => each[name]);
  const agreement = (name: "us_2016" | "us_2025") => round(correlation(column(name), column("observed")), 4);
  const usual = run(today, "preset=ai-fast").occupations;
  return {
    fewest_jobs: FEWEST_JOBS,
    rates,
    correlation: { us_2016: agreement("us_2016"), us_2025: agreement("us_2025") },
    steady_lost_unreplaced: run(today, "preset=ai-steady&replaced=0").totals?.jobs_lost,
    software_developers_by_stay: [0.3, 0.55, 0.8].map((stay) => {
      const { occupations } = run(today, `preset=ai-fast&stay=${stay}`);
      const { unemployment_end: end = [], unemployment_change_pct: changes } = occupations;
      return {
        stay,
        end: end[today.indexOf(SOFTWARE_DEVELOPERS)],
        correlation: round(correlation(changes, usual.unemployment_change_pct), 4),
      };
    }),
  };
}
