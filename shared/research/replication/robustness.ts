import type { Economy } from "../../economy/economy.ts";
import { changeDirection } from "../../format.ts";
import { correlation } from "../../model/vector.ts";
import { parseScenario } from "../../scenario/canonical.ts";
import { joinQueries } from "../../scenario/fields.ts";
import { measure } from "../../scenario/measure.ts";
import { DEFAULTS } from "../../scenario/parameters.ts";

const adjustmentQuery = (multiple: number) => `adjustment=${Number((multiple * DEFAULTS.separation_rate).toFixed(6))}`;

const CHECKS = {
  "As in the paper: 30 years, γ = 10 δu": "",
  "20 years": "years=20",
  "40 years": "years=40",
  "γ = 5 δu": adjustmentQuery(5),
  "γ = 20 δu": adjustmentQuery(20),
  "Total demand 5% lower": "demand=0.95",
  "Total demand 5% higher": "demand=1.05",
  "Steep window": "window=steep",
  "Mean of rates, not pooled": "average=mean",
};

const LONG_RUN = "shock=frey-osborne-paper&after=35";

const SURROGATES = {
  "As given": LONG_RUN,
  "Sorted by code": `${LONG_RUN}&arrange=sorted`,
  ...Object.fromEntries(
    [1, 2, 3, 4, 5].map((seed) => [`Shuffled, seed ${seed}`, `${LONG_RUN}&arrange=shuffled&seed=${seed}`]),
  ),
};

/** Each variant's national unemployment, and how its occupations' changes correlate with the first variant's. */
function compare(economy: Economy, variants: Record<string, string>) {
  const runs = Object.entries(variants).map(([name, changes]) => {
    const query = joinQueries("preset=paper", changes);
    return { name, query, ...measure(parseScenario(query, economy)) };
  });
  return runs.map(({ name, query, national, impacts }) => ({
    name,
    query,
    ...national.unemployment,
    correlation: correlation(impacts.unemploymentChange, runs[0].impacts.unemploymentChange),
    improving: impacts.unemploymentChange.filter((change) => changeDirection(change) === "down").length,
  }));
}

export const robustness = (economy: Economy) => ({
  checks: compare(economy, CHECKS),
  surrogates: compare(economy, SURROGATES),
});

/** The `llm` shock with total demand unchanged, and 2% lower. */
export const demandSensitivity = (economy: Economy) =>
  compare(economy, { unchanged: "shock=llm", lower: "shock=llm&demand=0.98" });
