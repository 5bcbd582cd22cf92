// What a page says at its top when its address is not a plain preset.
import { count, share, uncapitalise } from "../../shared/format.ts";
import type { Field } from "../../shared/scenario/fields.ts";
import { splitList } from "../../shared/scenario/lists.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { PRESETS } from "../../shared/scenario/presets.ts";
import { toPercent } from "../client/percent.ts";
import { currentValue, findEdits, type ParameterName } from "../client/scenario.ts";
import { type Html, html } from "./html.ts";

/** A longer list of occupations or routes is only counted. */
const MOST_NAMED = 3;

function describeEdit(given: URLSearchParams, name: ParameterName, title: (code: string) => string): string[] {
  const value = currentValue(given, name);
  const items = splitList(value);
  if (name === "levels") return ["your own scores"];
  if (name === "set")
    return items.length > MOST_NAMED
      ? [`${count(items.length, "occupation")} set by hand`]
      : items.map(([code, level]) => `${title(code)} ${share(Number(level))} automated`);
  if (name === "industry") return [`work lost in ${count(items.length, "industry", "industries")}`];
  if (name === "retrain")
    return items.length > MOST_NAMED
      ? [count(items.length, "retraining route")]
      : items.map(([from, to = ""]) => `retraining from ${title(from)} to ${title(to)}`);
  if (name === "shock" && value === "none" && given.get("set")) return ["only chosen occupations"];
  if (name === "shock" && value === "none" && given.get("industry")) return [];
  const field: Field = SCENARIO_FIELDS[name];
  const named = (shown: string) => [`${uncapitalise(field.label)}: ${shown}`];
  if (field.kind === "choice" && Object.hasOwn(field.choices, value)) return named(field.choices[value]);
  return named(field.kind === "number" && field.share ? `${toPercent(value)}%` : value);
}

/** `title` gives an occupation's name from its code. */
export function scenarioNotice(given: URLSearchParams, title: (code: string) => string): Html {
  const { preset, names } = findEdits(given);
  if (names.length === 0) return html``;
  const edits = names.flatMap((name) => describeEdit(given, name, title)).join("; ");
  const cleared = Object.fromEntries(names.map((name) => [name, null]));
  // Not `changeButton`: the module of shared parts would bring the charts' tables with it.
  const button = html`<button type="button" data-change="${JSON.stringify({ preset, ...cleared })}">Clear the edits</button>`;
  const lossAlone = given.get("industry") && currentValue(given, "shock") === "none";
  return html`<div class="notice"><p class="small"><b>${lossAlone ? "Your scenario" : `${PRESETS[preset].label}, edited`}:</b> ${edits}.</p>${button}</div>`;
}
