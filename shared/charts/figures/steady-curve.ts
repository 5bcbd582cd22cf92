import { percent } from "../../format.ts";
import type { SteadyCurves } from "../../research/cycle/steady-curves.ts";
import type { Figure } from "../figure.ts";
import { curvePoints, curvesFigure } from "../kit/curves.ts";
import { colour } from "../theme.ts";

export function steadyCurve({ empirical, complete }: SteadyCurves): Figure {
  const middle = empirical.demand.indexOf(1);
  const [real, free] = [empirical, complete].map(({ unemployment }) => percent(unemployment[middle], 1));
  const stops = (curve: typeof empirical, label: string) =>
    curvePoints(curve, (k) => String(curve.demand[k])).map((stop, k) => (k === middle ? { ...stop, label } : stop));
  const curves = [
    { name: "As people really move", colour: colour("worse-2"), stops: stops(empirical, real) },
    { name: "Anyone can take any job", colour: colour("better-2"), stops: stops(complete, free) },
  ];
  return {
    title: `Because not everyone can take every job, modelled unemployment rests at ${real}, not ${free}`,
    subtitle: "Where the market comes to rest at each level of demand. Labels mark demand equal to the workforce.",
    description: `Two falling curves of vacancies against unemployment. At the usual demand, unemployment is ${real} as people really move and ${free} if anyone can take any job.`,
    ...curvesFigure(curves, { name: "demand", label: "Demand" }),
  };
}
