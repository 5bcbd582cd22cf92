// Checks that a steady state can match a user's figures, and explains why if it cannot.
import { InputError, quote } from "../../errors.ts";
import { percent } from "../../format.ts";
import { balance, Unbalanced } from "../../model/balance.ts";
import { countUnemployed, fitMatching } from "../../model/fit.ts";
import { sum } from "../../model/vector.ts";
import type { HeadcountEconomy } from "../economy.ts";
import { mobilityNetwork } from "../network.ts";
import type { Locate } from "./input.ts";

export function checkFittable(economy: HeadcountEconomy, locate: Locate) {
  const observation = economy.observation();
  const { finding } = fitMatching(observation);
  const unemployed = countUnemployed(observation);
  const named = (i: number) => `${quote(economy.occupations[i].code)} (${locate("occupations", i)})`;

  const churning = unemployed.findIndex((people, i) => finding * people >= observation.jobs[i]);
  if (churning >= 0) {
    const message = `The unemployment_rate of ${named(churning)} is too high: all of its workers would have to lose their jobs in every step.`;
    throw new InputError(message, { parameter: "occupations" });
  }

  const unbalanced = (cause: string) =>
    new InputError(`The moves cannot be balanced: ${cause}`, { parameter: "moves" });
  const total = sum(unemployed);
  // Two occupations that are exactly alike can swap all their leavers.
  const half = unemployed.length === 2 ? 0.5 + 1e-12 : 0.5 - 1e-12;
  const dominant = unemployed.findIndex((people) => people > half * total);
  if (dominant >= 0) {
    const share = percent((100 * unemployed[dominant]) / total);
    throw unbalanced(
      `${named(dominant)} holds ${share} of the unemployed. With half or more, the others cannot take all who leave it. Split it.`,
    );
  }
  const reached = new Set(economy.moves.flatMap(({ to }) => to));
  const cutOff = economy.moves.findIndex(({ to }, i) => to.length === 0 && !reached.has(i));
  if (economy.priorMoves === 0 && cutOff >= 0)
    throw unbalanced(`${named(cutOff)} has none, in or out. Add some, or raise prior_moves above 0.`);
  try {
    balance(economy.keep(mobilityNetwork), unemployed);
  } catch (error) {
    if (!(error instanceof Unbalanced)) throw error;
    throw unbalanced(
      `as many must enter ${named(error.occupation)} as leave it, and its links do not allow that. Add moves, or raise prior_moves.`,
    );
  }
}
