import { timingSentence } from "../report/describe.ts";
import { chartQuery } from "./address.ts";
import { fitCaption, type Sentence } from "./caption.ts";
import { CHARTS, type ChartName, type ChartOptions, DEFAULT_OPTIONS } from "./catalog.ts";
import type { Chart, Figure } from "./figure.ts";
import { pairLabels } from "./figures/comparison.ts";
import * as drawings from "./figures/index.ts";

export type DataOf<Name extends ChartName> = Parameters<(typeof drawings)[Name]>[0];

const FIGURES: { [Name in ChartName]: (data: DataOf<Name>, options: ChartOptions) => Figure } = drawings;

type Captioned = { label: string; assumption: string; warning?: string | null };

/** The caption under a chart, so that its numbers are never seen without their scenario and assumption. */
export const writeCaption = ({ label, assumption, warning }: Captioned, ...notes: Sentence[]) =>
  fitCaption([`A scenario, not a forecast: ${label}.`, assumption, warning], notes);

/** The one way that a chart is made, for a page, an embed, an image or a CSV. */
export function buildChart<Name extends ChartName>(
  name: Name,
  data: DataOf<Name>,
  given: Partial<ChartOptions> = {},
): Chart {
  const subject = "soc" in data && data.soc ? "job" : "occupation";
  const options = { ...DEFAULT_OPTIONS, ...given, ...("slug" in data && { [subject]: data.slug }) };
  const figure = FIGURES[name](data, options);
  const { takes, observed, timed } = CHARTS[name];
  const own = [figure.note].flat();
  const { source = data.source, warning = data.warning } = figure;
  const label = "pinned" in data ? pairLabels(data, data.pinned).join("; against ") : data.label;
  const timing = timed && "edits" in data && timingSentence(data.parameters);
  const limits = takes === "scenario" && "The model holds pay fixed, and has no supply chains.";
  const closed = "place" in data && data.place.caveat && `${data.place.caveat} Some of its employment is estimated.`;
  const caption = observed
    ? fitCaption([data.assumption], own)
    : writeCaption({ ...data, label, warning }, ...own, timing, closed, limits);
  const briefCaption = fitCaption([`A scenario: ${data.label}.`], [...own, timing]).caption;
  return {
    ...figure,
    name,
    query: chartQuery(name, data.query, options),
    place: "place" in data ? data.place.slug : undefined,
    label,
    version: data.version,
    source,
    ...caption,
    citedAs: `${figure.title}. ${observed ? "" : "Scenario: "}${label}`,
    briefCaption,
  };
}
