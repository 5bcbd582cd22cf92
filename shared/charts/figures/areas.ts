import * as Plot from "@observablehq/plot";
import { extent } from "d3-array";
import points from "../../../generated/area-points.ts";
import shapes from "../../../generated/states-map.ts";
import { CLOSED_MARKET } from "../../economy/regions.ts";
import { STATES, statePhrase } from "../../economy/us/states.ts";
import { decimal, list } from "../../format.ts";
import { RANKED_AREA_JOBS, rankAreas, splitState } from "../../report/breakdowns/area-ranking.ts";
import type { AreasResult, StateRow } from "../../report/schemas/breakdowns.ts";
import { round } from "../../round.ts";
import { formatShareLost, regionsTable } from "../breakdown-tables.ts";
import type { Figure } from "../figure.ts";
import { isNarrow } from "../kit/frame.ts";
import { pointLabels } from "../kit/labels.ts";
import { byShareLost, MAP_HEIGHT, MAP_WIDTH, onNationMap, regionTip } from "../kit/maps.ts";
import { colour } from "../theme.ts";

/** The largest circle's radius as a share of the width, for the nation and for one state. */
const [NATION_RADIUS, STATE_RADIUS] = [0.026, 0.05];
const SMALLEST_RADIUS = 1;
/** The outlines are too coarse to enlarge further. */
const MOST_ZOOM = 12;
const TALLEST_STATE = 400;
const SHOWN_ROWS = 40;

function nationFrame(width: number) {
  const scale = width / MAP_WIDTH;
  return {
    rings: Object.values(shapes).flatMap(({ rings }) => rings),
    height: Math.ceil(MAP_HEIGHT * scale),
    radius: NATION_RADIUS * width,
    toPixels: onNationMap(scale),
  };
}

/** Fits a state and its areas, whose centres may lie across its border. */
function stateFrame(width: number, stateName: string, rows: StateRow[]) {
  const { rings } = shapes[stateName];
  const all = [...rings.flat(), ...rows.map(({ region }) => points[region])];
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [0, 1].map((axis) => extent(all, (point) => point[axis]));
  const radius = STATE_RADIUS * Math.min(width, 2 * TALLEST_STATE);
  const margin = 2 * (radius + 1);
  const height = Math.min(TALLEST_STATE, Math.round(0.8 * width));
  const scale = Math.min(
    (width - margin) / (right - left),
    (height - margin) / (bottom - top),
    (MOST_ZOOM * width) / MAP_WIDTH,
  );
  const toPixels = ([x, y]: number[]) => [
    width / 2 + (x - (left + right) / 2) * scale,
    height / 2 + (y - (top + bottom) / 2) * scale,
  ];
  return { rings, height, radius, toPixels };
}

const isCity = ({ name }: StateRow) => !name.includes("nonmetropolitan");

/** A metropolitan area's first city, or a rural one's part of its state. */
const shortName = (row: StateRow) =>
  isCity(row) ? row.name.replace(/(?<!Winston)[-/,].*/, "") : row.name.replace(/ nonmetropolitan.*/, " (rural)");

const withShare = (row: StateRow) => `${row.name} (${formatShareLost(row)})`;

function writeTitle(rows: StateRow[], stateName?: string): string {
  const where = stateName ? ` in ${statePhrase(stateName)}` : "";
  if (rows.every(({ jobs_lost }) => jobs_lost === 0)) return `No area${where} loses jobs in this scenario`;
  const ranked = rankAreas(rows);
  if (ranked.length < 2) return `The share of jobs lost in each area${where}`;
  const [most, least] = [ranked[0], ranked[ranked.length - 1]];
  return `Larger areas${where} lose from ${formatShareLost(least)} of their jobs (${least.name}) to ${formatShareLost(most)} (${most.name})`;
}

export function areas(result: AreasResult): Figure {
  const { nation, parameters } = result;
  const { scenario, state } = splitState(result);
  const stateName = Object.entries(STATES).find(([code]) => code === state)?.[1];
  // Large circles are drawn first, so that they hide no small ones.
  const bySize = result.areas.toSorted((a, b) => b.jobs - a.jobs);
  const { colourOf, key } = byShareLost(nation);
  const ranked = rankAreas(bySize);
  // The two in the title, then the largest cities.
  const named = [...new Set([...ranked.slice(0, 1), ...ranked.slice(-1), ...bySize.filter(isCity)])];
  const abridged = bySize.length > SHOWN_ROWS ? ` The table has the ${SHOWN_ROWS} largest, and the CSV has all.` : "";
  return {
    title: writeTitle(bySize, stateName),
    subtitle: `Jobs lost from shrinking occupations in ${round(parameters.years + parameters.after, 2)} years, as a percent of today's jobs, before any gains. The US: ${formatShareLost(nation)}. Circles are sized by jobs.`,
    description: `The share lost where there are most jobs: ${list(bySize.slice(0, 3).map(withShare))}.${abridged}`,
    key: bySize.some(({ jobs_lost }) => jobs_lost > 0) ? key : [],
    note: `Larger areas have ${decimal(RANKED_AREA_JOBS)} jobs or more. Some of each area's jobs are estimated. ${CLOSED_MARKET}`,
    table: { ...regionsTable(result.areas), shown: regionsTable(bySize.slice(0, SHOWN_ROWS)).shown },
    plot(width) {
      const { rings, height, radius, toPixels } = stateName ? stateFrame(width, stateName, bySize) : nationFrame(width);
      const dots = bySize.map((row) => {
        const [x, y] = toPixels(points[row.region]);
        const r = Math.max(SMALLEST_RADIUS, radius * Math.sqrt(row.jobs / bySize[0].jobs));
        return { row, x, y, r, text: shortName(row) };
      });
      type Dot = (typeof dots)[number];
      const labelled = named.slice(0, isNarrow(width) ? 5 : 9).map((row) => dots[bySize.indexOf(row)]);
      return {
        height,
        margin: 0,
        projection: "identity",
        r: { type: "identity" },
        marks: [
          Plot.geo(
            { type: "MultiLineString", coordinates: rings.map((ring) => ring.map(toPixels)) },
            { stroke: colour("neutral"), strokeWidth: 0.75 },
          ),
          Plot.dot(dots, {
            x: "x",
            y: "y",
            r: "r",
            fill: ({ row }: Dot) => colourOf(row.jobs_lost_pct),
            stroke: colour("paper"),
            strokeWidth: 0.4,
            ariaLabel: ({ row }: Dot) => regionTip(row, scenario),
          }),
          pointLabels(labelled, { left: 0, top: 0, right: width, bottom: height }, dots),
        ],
      };
    },
  };
}
