import { count } from "../../../shared/format.ts";
import { WAVE_FIELDS } from "../../../shared/research/cycle/fields.ts";
import { SIMULATION_FIELDS } from "../../../shared/research/simulation/fields.ts";
import type { Path, Simulation } from "../../../shared/research/simulation/index.ts";
import { toQuery } from "../../../shared/scenario/fields.ts";
import { MARKET_FIELDS, SCENARIO_FIELDS } from "../../../shared/scenario/parameters.ts";
import { html } from "../../views/html.ts";
import { simulationChart, simulationView } from "../../views/simulation.ts";
import { among, cycleParameters, followAddress, parameters, queryWhere } from "../address.ts";
import { find, on } from "../dom.ts";
import { bindMarker } from "../marked.ts";
import { currentValue } from "../scenario.ts";
import type { Report } from "../simulator.ts";
import { redraw, removeButton } from "../status.ts";

const start = find<HTMLButtonElement>("#start");
const cancel = find<HTMLButtonElement>("#cancel");
const progress = find<HTMLProgressElement>("progress");
const status = find("#simulation-status");
const results = find("#simulation");

let worker: Worker | undefined;
let latest: Simulation | undefined;

/** Scenario parameters that a simulation ignores: it always starts from the steady state, and reports every step. */
const UNUSED = ["baseline", "window", "average"];

const NOT_LOADED = "The model could not be loaded. Check your connection.";

const isCycle = () => parameters().get("drive")?.toLowerCase() === "cycle";

/** Whether a parameter affects the simulation. The URL may carry others from a scenario on another page. */
function applies(name: string): boolean {
  if (!among({ ...SIMULATION_FIELDS, ...SCENARIO_FIELDS })(name)) return false;
  if (isCycle()) return among(MARKET_FIELDS)(name) || !among(SCENARIO_FIELDS)(name);
  if (name === "seed") return currentValue(parameters(), "arrange") === "shuffled";
  return !among(WAVE_FIELDS)(name) && !UNUSED.includes(name);
}

const simulationQuery = () => queryWhere(applies, isCycle() ? cycleParameters() : parameters());

function stop(message: string) {
  worker?.terminate();
  worker = undefined;
  if (document.activeElement === cancel) start.focus();
  cancel.disabled = true;
  status.textContent = message;
}

function refuse(message: string, parameter?: string) {
  stop("");
  results.innerHTML = html`<div class="notice" role="alert"><p><b>This simulation cannot run.</b> ${message}</p><p class="buttons">${removeButton(parameter)}<a href="/simulate/" data-own-scenario>Start again from the defaults</a></p></div>`;
}

function receive(report: Report) {
  if ("refusal" in report) return refuse(report.refusal, report.parameter);
  if ("progress" in report) {
    progress.value = report.progress;
    return;
  }
  latest = report.simulation;
  redraw(results, simulationView(latest));
  if (!report.done) return;
  progress.value = 1;
  stop(`Finished ${count(latest.runs.length, "run")}.`);
}

function run() {
  stop("Running…");
  latest = undefined;
  results.textContent = "";
  progress.value = 0;
  cancel.disabled = false;
  const started = new Worker(new URL("../simulator.ts", import.meta.url), { type: "module" });
  started.addEventListener("message", ({ data }) => worker === started && receive(data));
  started.addEventListener("error", () => worker === started && refuse(NOT_LOADED));
  started.postMessage(simulationQuery());
  worker = started;
}

/** An invalid entry never reaches the address, so a run would use the last valid one while the box showed another. */
function runAsShown() {
  const invalid = [...document.querySelectorAll<HTMLInputElement>("input[data-parameter]:invalid")].find(
    (input) => input.offsetParent,
  );
  if (!invalid) return run();
  stop(`Not run: correct “${invalid.labels?.[0].textContent}” first.`);
  invalid.focus();
}

let lastQuery: string | undefined;
followAddress(() => {
  for (const part of document.querySelectorAll<HTMLElement>("[data-drive]"))
    part.hidden = (part.dataset.drive === "cycle") !== isCycle();
  find("#unused").hidden = currentValue(parameters(), "baseline") === "steady";
  if (lastQuery !== simulationQuery()) run();
  lastQuery = simulationQuery();
});
start.addEventListener("click", runAsShown);
cancel.addEventListener("click", () => stop(`Cancelled after ${count(latest?.runs.length ?? 0, "run")}.`));
bindMarker("follow");
on("click", "[data-share-simulation]", async ({ dataset }) => {
  const { shareSimulation } = await import("../share-simulation.ts");
  if (!latest) return;
  // If the simulation was cancelled or is still going, share only the runs that have finished.
  const shown = new URLSearchParams(simulationQuery());
  if (latest.runs.length !== latest.parameters.runs) shown.set("runs", String(latest.runs.length));
  shareSimulation(simulationChart(latest, dataset.shareSimulation as keyof Path), toQuery(shown));
});
