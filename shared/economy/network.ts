import { smoothMoves } from "../model/mobility.ts";
import type { Network } from "../model/network.ts";
import { fromRows } from "../model/sparse.ts";
import type { Figures } from "./types.ts";

/** The smoothed network of a table of moves, before any weight is given to staying. */
export function mobilityNetwork({ moves, occupations, priorMoves }: Omit<Figures, "version">): Network {
  const groups = [...new Set(occupations.map(({ group }) => group))];
  return smoothMoves(
    fromRows(moves.map(({ to, respondents }) => to.map((j, k) => [j, respondents[k]] as const))),
    Int32Array.from(occupations, ({ group }) => groups.indexOf(group)),
    priorMoves,
  );
}
