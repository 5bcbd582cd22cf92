import { extent, greatest } from "d3-array";
import { percent } from "../../format.ts";
import type { Beveridge } from "../../research/cycle/schema.ts";
import type { Figure } from "../figure.ts";
import { curvePoints, curvesFigure, type Stop } from "../kit/curves.ts";
import { colour } from "../theme.ts";

const span = (values: number[]) =>
  extent(values)
    .map((value) => percent(value ?? 0, 1))
    .join(" to ");

export function beveridge({ series, observed, direction, overlap, overlap_months: { from, to } }: Beveridge): Figure {
  const all = curvePoints(observed, (k) => observed.month[k]);
  const matched = all.filter(({ at }) => at >= from && at <= to);
  const landmarks = [
    greatest(all, (stop) => stop.unemployment),
    greatest(all, (stop) => stop.vacancy),
    greatest(matched, (stop) => stop.unemployment),
    matched[0],
    matched.at(-1),
  ];
  const dated = (stop: Stop) => ({
    ...stop,
    label: landmarks.includes(stop)
      ? new Date(stop.at).toLocaleDateString("en-US", { month: "short", year: "numeric", timeZone: "UTC" })
      : undefined,
  });
  const loop = curvePoints(series, (k) => `year ${series.year[k].toFixed(2)}`);
  const title = direction
    ? `Over a business cycle, the model's labour market loops ${direction}`
    : "With these settings the model's labour market traces no loop";
  const [since, matchedYears] = [observed.month[0].slice(0, 4), `${from.slice(0, 4)}–${to.slice(0, 4)}`];
  const curves = [
    { name: `US since ${since}`, colour: colour("neutral"), width: 1.2, stops: all.map(dated) },
    { name: `US ${matchedYears}`, colour: colour("better-2"), width: 1.6, stops: matched },
    { name: "Model", colour: colour("worse-2"), stops: loop, arrows: 6 },
  ];
  return {
    title,
    subtitle: `Arrows show the direction of travel. The model's loop and the US one of ${matchedYears} overlap by ${percent(100 * overlap)}.`,
    description: `${title}, with unemployment from ${span(series.unemployment)} and vacancies from ${span(series.vacancy)}. US data since ${since} are drawn behind it.`,
    ...curvesFigure(curves, { name: "time", label: "When" }),
  };
}
