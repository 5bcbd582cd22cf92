// The page of an occupation, or of one of its jobs.
import { READER_FIELDS } from "../../../shared/api/fields.ts";
import { EDUCATION_LEVELS, type Education } from "../../../shared/economy/education.ts";
import { share } from "../../../shared/format.ts";
import type { JobResult } from "../../../shared/report/schemas/jobs.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { STEADY } from "../../../shared/routing/paths.ts";
import { joinQueries } from "../../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../../shared/scenario/parameters.ts";
import { PRESET_PARAMETERS } from "../../../shared/scenario/presets.ts";
import { parameters, scenarioQuery } from "../address.ts";
import { ask } from "../api.ts";
import { clearProblems, showProblem } from "../attempt.ts";
import { find, on } from "../dom.ts";
import { keepLive } from "../live.ts";
import { currentValue } from "../scenario.ts";

/** All that an occupation's page needs of its largest job. */
const CARD_FIELDS = "fields=title,pay,local_pay,reader_education,better,closest,parameters,place,query,label";

const { dataset } = find(".occupation");
const ofJob = "ofJob" in dataset;
const control = find<HTMLSelectElement>("#control-education");
const reading = () => ({ scenario: scenarioQuery(), education: control.value as Education });
/** What the results on the page are for. */
let shown = { scenario: STEADY, education: control.dataset.default as Education };
const comparisonsOpen = () => document.querySelector("[data-compares][open]") !== null;
/** Whether the profile that is shown or loading includes the comparisons. The prebuilt HTML includes them. */
let hasComparisons = true;

if (location.hash === "#shocks") document.querySelector("#studies")?.setAttribute("open", "");
// A search for a degree leads here.
if (location.hash === "#starting-out") find("#failure").after(find("#starting-out"));

const redraw = keepLive<[PartProfile, JobResult]>({
  takes: { ...SCENARIO_FIELDS, ...READER_FIELDS },
  lacks: ["#occupation", "#outlook", "#past"],
  load(query, init) {
    hasComparisons = comparisonsOpen();
    const plain = [...new URLSearchParams(query).keys()].every((name) =>
      ["preset", "region", "education", ...PRESET_PARAMETERS].includes(name),
    );
    const needsOutlook = plain && currentValue(parameters(), "preset").startsWith("ai-");
    const omit = [!hasComparisons && "comparisons", !needsOutlook && "outlook"].filter(Boolean).join();
    return Promise.all([
      ask<PartProfile>(`/occupations/${dataset.code}`, joinQueries(scenarioQuery(), omit && `omit=${omit}`), init),
      ask<JobResult>(`/jobs/${dataset.soc}`, joinQueries(query, ofJob ? "" : CARD_FIELDS), init),
    ]);
  },
  async view() {
    const { occupationView } = await import("../../views/occupation/index.ts");
    return ([profile, job]) => occupationView(profile, job, { ofJob, fragment: location.hash });
  },
  drawn() {
    shown = reading();
    clearProblems();
  },
  failed({ message, problem }) {
    const { scenario, education } = reading();
    if (problem || scenario !== shown.scenario || education === shown.education) return false;
    showProblem(control, `${message} The jobs below are still for “${EDUCATION_LEVELS[shown.education]}”.`);
    const retry = Object.assign(document.createElement("button"), { textContent: "Try again", onclick: redraw });
    find(".problem").append(" ", retry);
    return true;
  },
});

for (const fold of document.querySelectorAll("[data-compares]"))
  fold.addEventListener("toggle", () => comparisonsOpen() && !hasComparisons && redraw());

on("change", ".work", (work) => {
  const [tasks, spedUp] = [Number(work.dataset.tasks), Number(work.dataset.spedUp)];
  let [ownTasks, ownSpedUp] = [tasks, spedUp];
  for (const { dataset: activity } of work.querySelectorAll<HTMLElement>("input:not(:checked)")) {
    ownTasks -= Number(activity.tasks);
    ownSpedUp -= Number(activity.tasks) * Number(activity.rating);
  }
  find("#own-share").textContent =
    ownTasks < 0.001
      ? "Tick at least one."
      : `By two ratings, AI could speed up ${share(ownSpedUp / ownTasks)} of your tasks, against ${share(spedUp / tasks)} of the whole job's.`;
});

on("click", "#print", () => print());
