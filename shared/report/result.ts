import type { HeadcountScenario } from "../scenario/applicable.ts";
import { flatParameters, scenarioId, scenarioQuery } from "../scenario/canonical.ts";
import { scenarioStudy } from "../scenario/levels.ts";
import { type Measures, measure } from "../scenario/measure.ts";
import { matchingPreset, type Scenario } from "../scenario/parameters.ts";
import { resultVersion } from "../scenario/version.ts";
import { ADRIFT_MEASURES, adriftNote } from "./adrift.ts";
import { citation, citedUrl } from "./citation.ts";
import { methodsSentences, scenarioLabel, totalJobsClause } from "./describe.ts";
import { economySummary, placeFields, sourceCredits, sourceLine } from "./economies.ts";
import { CAREER_MEASURES, MEASURE_NAMES, type MeasureName } from "./measures.ts";
import { scenarioNotes, scenarioWarning } from "./notes.ts";
import { retrainingEffects } from "./retraining.ts";
import { buildRows } from "./rows.ts";
import type { Context, HeadcountResult, ResultWith, Row, ScenarioResult, ScenarioTotals } from "./schemas/scenario.ts";
import { type Selection, wants } from "./selection.ts";
import { scenarioTotals, sumTotals } from "./totals.ts";

/** The context that accompanies a scenario's numbers: its parameters, assumption, notes, sources and citation. */
export function resultContext(
  scenario: Scenario,
  measures: Measures,
  cited = { subject: "", path: "/explore/" },
): Context {
  const { economy } = scenario;
  const label = scenarioLabel(scenario);
  const clause = totalJobsClause(measures, scenario);
  const assumption = `Assumes that ${clause}.`;
  const warning = scenarioWarning(scenario, measures.series);
  const study = scenarioStudy(scenario);
  const version = resultVersion(economy);
  const parameters = flatParameters(scenario);
  return {
    kind: economy.kind,
    id: scenarioId(scenario),
    version,
    economy: economySummary(economy),
    ...placeFields(economy, scenario.region),
    parameters,
    preset: matchingPreset(parameters) ?? null,
    edits: { set: scenario.set, retrain: scenario.retrain, industry: scenario.industry },
    query: scenarioQuery(scenario),
    label,
    assumption,
    warning,
    hours_lost_pct: measures.hoursLostPct,
    total_demand_change_pct: measures.totalDemandChangePct,
    notes: scenarioNotes(scenario, assumption, warning),
    source: sourceLine(economy, study?.source),
    sources: sourceCredits(economy),
    methods: methodsSentences(scenario, label, clause),
    citation: citation({
      title: `${cited.subject && `${cited.subject}. `}Scenario: ${label}`,
      version,
      url: economy.own ? undefined : citedUrl(cited.path, scenarioQuery(scenario)),
    }),
  };
}

/** The measures that the chosen fields need of each row. Retraining lists whole rows, and the notes read a few measures. */
function neededMeasures({ retrain }: Scenario, selection?: Selection): MeasureName[] {
  const chosen = selection?.occupations;
  if (!selection || chosen === true || (selection.retraining && retrain.length > 0)) return MEASURE_NAMES;
  return MEASURE_NAMES.filter((name) => chosen?.[name] || (selection.notes && ADRIFT_MEASURES.includes(name)));
}

/** With a `selection`, work that none of its fields needs is skipped, and only those fields may be relied on. */
export function reportScenario(scenario: HeadcountScenario, selection?: Selection): HeadcountResult;
export function reportScenario(scenario: Scenario, selection?: Selection): ScenarioResult;
export function reportScenario(scenario: Scenario, selection?: Selection): ResultWith<Row> {
  const names = neededMeasures(scenario, selection);
  const totals = selection ? selection.totals : true;
  const followed = CAREER_MEASURES.some((name) => names.includes(name) || totals === true || totals?.[name]);
  const measures = measure(scenario, { careers: followed ? [] : undefined });
  const occupations = names.length > 0 ? buildRows(measures, names) : [];
  const { national, series } = measures;
  const context = resultContext(scenario, measures);
  const adrift = measures.kind === "paper" && wants(selection, "notes") && adriftNote(occupations);
  if (adrift) context.notes.push(adrift);
  return {
    ...context,
    totals:
      measures.kind === "paper" ? undefined : ((followed ? scenarioTotals : sumTotals)(measures) as ScenarioTotals),
    national,
    series,
    occupations,
    retraining: wants(selection, "retraining") ? retrainingEffects(scenario, occupations) : undefined,
  };
}
