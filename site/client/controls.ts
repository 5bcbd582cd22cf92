// Binds every control marked `data-parameter` to the parameter of its name.

import { EDUCATION_LEVELS } from "../../shared/economy/education.ts";
import { SHOCKS } from "../../shared/economy/shocks.ts";
import { DEFAULTS } from "../../shared/scenario/parameters.ts";
import { change, changeCycle, cycleParameters, followAddress, parameters } from "./address.ts";
import { attempt, attemptText, showProblem } from "./attempt.ts";
import { on } from "./dom.ts";
import { fromPercent, toPercent } from "./percent.ts";
import { accepts, currentValue, findEdits, isScenarioParameter } from "./scenario.ts";

type Control = HTMLInputElement | HTMLSelectElement;

/** Changes to one control this close together, as from a held arrow key, make one step of history. */
const BURST_MS = 700;

const findControls = (name?: string) =>
  document.querySelectorAll<Control>(`[data-parameter${name ? `="${name}"` : ""}]`);

/** The pace scales a study's scores, never the levels set by hand; and the nation has no state to rank in. */
const hasNoEffect = (given: URLSearchParams, name: string) =>
  (name === "intensity" && currentValue(given, "shock") === "none") ||
  (name === "min_state_jobs" && currentValue(given, "region") === DEFAULTS.region);

/** Hides a control that would do nothing, and any choice that the economy does not accept. */
function hideUnusable(control: Control, given: URLSearchParams) {
  const { parameter = "" } = control.dataset;
  const options = [...control.querySelectorAll<HTMLOptionElement>("option:enabled")];
  for (const option of options) option.hidden = !accepts(given, parameter, option.value);
  const noChoice = options.filter(({ hidden }) => !hidden).length === 1;
  const unusable = noChoice || !accepts(given, parameter) || hasNoEffect(given, parameter);
  control.closest(".control")?.toggleAttribute("hidden", unusable);
}

function syncControls() {
  const given = parameters();
  for (const control of findControls()) {
    const { parameter = "", default: fallback = "" } = control.dataset;
    const ofCycle = "cycle" in control.dataset;
    const value =
      !ofCycle && isScenarioParameter(parameter)
        ? currentValue(given, parameter)
        : (cycleParameters(given).get(parameter) ?? fallback);
    if (!ofCycle) hideUnusable(control, given);
    if (control instanceof HTMLSelectElement) control.value = value.trim().toLowerCase();
    else control.value = "percent" in control.dataset ? toPercent(value) : value;
  }
  // The menu must not name a plain preset when the scenario is more than that.
  const edited = findEdits(given).names.length > 0;
  for (const option of document.querySelectorAll<HTMLOptionElement>('[data-parameter="preset"] option:enabled'))
    option.text = option.text.replace(/( \(edited\))?$/, edited && option.selected ? " (edited)" : "");
  const none = document.querySelector('[data-parameter="shock"] [value="none"]');
  if (none) none.textContent = given.get("set") ? "Only chosen occupations" : SHOCKS.none.label;
}

function describeRange({ min, max, step, dataset }: HTMLInputElement): string {
  const [low, high] = [min, max].map((end) => Number(end).toLocaleString("en-US") + ("percent" in dataset ? "%" : ""));
  return `Enter a ${step === "1" ? "whole " : ""}number from ${low} to ${high}.`;
}

export function bindControls() {
  // On a slow connection, a choice can be made before this script arrives.
  const early = [...findControls()].filter(
    (control) =>
      control instanceof HTMLSelectElement &&
      control.selectedOptions[0]?.defaultSelected === false &&
      control.matches(":focus"),
  );
  for (const { dataset, value } of early) change({ [dataset.parameter ?? ""]: value });

  let last = { control: undefined as Control | undefined, time: 0 };
  on("input", 'input[type="range"][data-parameter]', (slider: HTMLInputElement) => {
    for (const twin of findControls(slider.dataset.parameter)) twin.value = slider.value;
  });
  on("change", "[data-parameter]", (control: Control, { timeStamp }) => {
    const { parameter = "", default: fallback } = control.dataset;
    const replace = control.type === "range" && last.control === control && timeStamp - last.time < BURST_MS;
    last = { control, time: timeStamp };
    if (control instanceof HTMLInputElement && !control.validity.valid)
      return showProblem(control, describeRange(control));
    const value = "percent" in control.dataset ? fromPercent(control.value) : control.value.trim();
    if ("cycle" in control.dataset) return changeCycle(parameter, value === fallback ? null : value, { replace });
    // An education is kept even if it is this page's default, since the next page has another.
    const isKept = isScenarioParameter(parameter) || Object.hasOwn(EDUCATION_LEVELS, value);
    const changes = { [parameter]: value === fallback && !isKept ? null : value };
    if (control.type === "text" && isScenarioParameter(parameter)) attemptText(changes, control);
    else if (!attempt(changes, control, { replace })) syncControls();
  });
  on("click", "[data-change]", (button) => change(JSON.parse(button.dataset.change ?? "{}")));
  followAddress(syncControls);
}
