import * as Plot from "@observablehq/plot";
import shapes from "../../../generated/states-map.ts";
import { CLOSED_MARKET } from "../../economy/regions.ts";
import { statePhrase } from "../../economy/us/states.ts";
import { list } from "../../format.ts";
import type { StateRow, StatesResult } from "../../report/schemas/breakdowns.ts";
import { round } from "../../round.ts";
import { formatShareLost, regionsTable } from "../breakdown-tables.ts";
import type { Figure } from "../figure.ts";
import { byShareLost, MAP_HEIGHT, MAP_WIDTH, onNationMap, regionTip } from "../kit/maps.ts";
import { colour } from "../theme.ts";

/** States too small to read or tap on the map. Each also gets a tile below the map. */
const SMALL = ["vt", "nh", "ma", "ri", "ct", "nj", "de", "md", "dc", "hi"];
const TILE_HEIGHT = 34;
/** The area in square pixels that a label needs. */
const LABEL_ROOM = 520;

function mapShapes(states: StateRow[], width: number) {
  const scale = width / MAP_WIDTH;
  const place = onNationMap(scale);
  const outlines = states.map((row) => {
    const { rings, centre, area } = shapes[row.name];
    const labelled = !SMALL.includes(row.region) && area * scale ** 2 >= LABEL_ROOM;
    return { row, rings: rings.map((ring) => ring.map(place)), label: labelled ? place(centre) : undefined };
  });
  const pitch = Math.min(48, width / SMALL.length);
  const [top, bottom] = [MAP_HEIGHT * scale + 8, MAP_HEIGHT * scale + 8 + TILE_HEIGHT];
  const tiles = states
    .filter(({ region }) => SMALL.includes(region))
    .map((row) => {
      const left = width - pitch * (SMALL.length - SMALL.indexOf(row.region));
      const ring = [
        [left, top],
        [left + pitch, top],
        [left + pitch, bottom],
        [left, bottom],
        [left, top],
      ];
      return { row, rings: [ring], label: [left + pitch / 2, (top + bottom) / 2] };
    });
  return { pieces: [...outlines, ...tiles], height: Math.ceil(bottom + 2) };
}

export function states(result: StatesResult): Figure {
  const { nation, parameters, query } = result;
  const ranked = result.states.toSorted((a, b) => b.jobs_lost_pct - a.jobs_lost_pct);
  const named = (rows: StateRow[]) => list(rows.map((row) => `${row.name} (${formatShareLost(row)})`));
  const { colourOf, key } = byShareLost(nation);
  const anyLost = ranked[0].jobs_lost > 0;
  return {
    title: anyLost
      ? `The share of jobs lost runs from ${formatShareLost(ranked[ranked.length - 1])} in ${statePhrase(ranked[ranked.length - 1].name)} to ${formatShareLost(ranked[0])} in ${statePhrase(ranked[0].name)}`
      : "No state loses jobs in this scenario",
    subtitle: `Jobs lost from shrinking occupations in ${round(parameters.years + parameters.after, 2)} years, as a percent of all today's jobs, before any gains. The US: ${formatShareLost(nation)}.`,
    description: `Highest: ${named(ranked.slice(0, 3))}. Lowest: ${named(ranked.slice(-3).toReversed())}.`,
    key: anyLost ? key : [],
    note: `${CLOSED_MARKET} Some of their employment is estimated.`,
    table: regionsTable(result.states),
    plot(width) {
      const { pieces, height } = mapShapes(result.states, width);
      type Piece = (typeof pieces)[number];
      return {
        height,
        margin: 0,
        projection: "identity",
        marks: [
          Plot.geo(pieces, {
            geometry: ({ rings }: Piece) => ({ type: "MultiPolygon", coordinates: rings.map((ring) => [ring]) }),
            fill: ({ row }: Piece) => colourOf(row.jobs_lost_pct),
            stroke: colour("paper"),
            ariaLabel: ({ row }: Piece) => regionTip(row, query),
          }),
          Plot.text(pieces, {
            x: ({ label }: Piece) => label?.[0],
            y: ({ label }: Piece) => label?.[1],
            text: ({ row }: Piece) => row.region.toUpperCase(),
            fill: ({ row }: Piece) => colour(colourOf(row.jobs_lost_pct).endsWith("2)") ? "paper" : "ink"),
            fontSize: 12,
            fontWeight: 700,
            pointerEvents: "none",
          }),
        ],
      };
    },
  };
}
