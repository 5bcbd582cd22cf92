// The unit of a user's unemployment rates.
import { sum } from "../../model/vector.ts";
import type { Checked } from "./occupations.ts";
import { askForSetting, type FileSettings } from "./settings.ts";

export const looksLikeFractions = (rates: readonly number[]) =>
  rates.every((rate) => rate < 1) && sum(rates) / rates.length < 0.5;

export function withPercentRates(occupations: Checked[], { unemployment_rate_unit: unit }: FileSettings): Checked[] {
  const rates = occupations.map(({ rate }) => rate);
  const refuse = (message: string) => askForSetting("unemployment_rate_unit", message);
  if (!unit && looksLikeFractions(rates))
    throw refuse(
      `The unemployment rates look like fractions, since the highest is ${Math.max(...rates)}, but unemployment_rate is in percent. Set "unemployment_rate_unit": "fraction", or "percent" if they really are that low.`,
    );
  if (unit !== "fraction") return occupations;
  if (Math.max(...rates) >= 1)
    throw refuse(`unemployment_rate_unit is "fraction", but a rate is ${Math.max(...rates)}. Leave it out.`);
  return occupations.map((each) => ({ ...each, rate: Number((100 * each.rate).toPrecision(15)) }));
}
