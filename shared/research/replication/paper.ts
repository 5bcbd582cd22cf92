// Our results under the paper's own settings, beside those of del Rio-Chanona et al. (2021).

import type { Economy } from "../../economy/economy.ts";
import { reportScenario } from "../../report/result.ts";
import { parseScenario } from "../../scenario/canonical.ts";
import { againstPaper } from "./compare.ts";

const AS_IN_PAPER = { shock: "frey-osborne-paper", baseline: "paper" };

/** The occupations that the paper discusses. */
const SHOWCASE = { dispatchers: "5520", childcare: "4600", statisticalAssistants: "5920", pharmacyAides: "3647" };
const AVIONICS = "7030";

export function replicate(economy: Economy) {
  const run = (parameters: object) => reportScenario(parseScenario({ preset: "paper", ...parameters }, economy));
  const result = run(AS_IN_PAPER);
  const { unemployment, long_term: longTerm } = result.national;
  const complete = run({ ...AS_IN_PAPER, network: "complete" }).national;
  const compared = againstPaper(result.occupations);
  const longTermChange = (code: string, parameters = {}) =>
    run(parameters).occupations[economy.indexOf(code)].long_term_change_pct;
  const unshocked = run({ shock: "none", baseline: "paper" }).occupations.map((row) => row.long_term_change_pct);
  return {
    result,
    compared,
    national: [
      { name: "Unemployment before", paper: 5.27, here: unemployment.before },
      { name: "Unemployment at its peak", paper: 6.7, here: unemployment.peak },
      { name: "Unemployment after", paper: 5.11, here: unemployment.end },
      { name: "Long-term unemployment before", paper: 2.0, here: longTerm.before },
      { name: "Long-term unemployment at its peak", paper: 2.6, here: longTerm.peak },
      { name: "Complete network: unemployment before", paper: 4.1, here: complete.unemployment.before },
      { name: "Complete network: unemployment at its peak", paper: 4.7, here: complete.unemployment.peak },
      { name: "Complete network: long-term before", paper: 1.0, here: complete.long_term.before },
    ],
    showcase: Object.values(SHOWCASE).map((code) => compared.rows[economy.indexOf(code)]),
    /** Long-term changes that owe more to the unsettled baseline than to a shock. */
    drift: {
      worst: Math.min(...unshocked),
      statisticalAssistantsSettled: longTermChange(SHOWCASE.statisticalAssistants),
      avionicsShocked: longTermChange(AVIONICS, { shock: "sml", baseline: "paper" }),
      avionicsUnshocked: unshocked[economy.indexOf(AVIONICS)],
    },
  };
}
