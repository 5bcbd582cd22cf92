// Tells shares from counts, and turns shares into counts. Smoothing weighs counts, so it would erase shares.
import { group, rollup, sum } from "d3-array";
import { quote } from "../../errors.ts";
import { decimal } from "../../format.ts";
import type { Flow } from "./input.ts";
import type { Reading } from "./reading.ts";
import { askForSetting, type FileSettings } from "./settings.ts";

/** What shares can be of, by the setting that gives their base. */
const WHOLES = {
  moves_per_origin: { of: "each origin", end: ({ from }: Flow) => from },
  moves_per_destination: { of: "each destination", end: ({ to }: Flow) => to },
  moves_in_all: { of: "the whole table", end: () => "" },
};
type Base = keyof typeof WHOLES;
const BASES = Object.keys(WHOLES) as Base[];
/** Rounded shares may miss their whole by this much of it. */
const ROUNDING = 0.03;

const isWhole = ({ count }: Flow) => Number.isInteger(count);

const partName = ({ parts }: Flow) => parts.join("\n");
const isPositive = ({ count }: Flow) => count > 0;
const splitIntoParts = (flows: Flow[]) => [...group(flows.filter(isPositive), partName).values()];

const sumBy = (flows: Flow[], base: Base) => rollup(flows, (line) => sum(line, ({ count }) => count), WHOLES[base].end);

/** The base over which one period's figures sum to 1 or to 100, if there is one. */
function findBase(flows: Flow[]): Base | undefined {
  const whole = flows.every(isWhole);
  return BASES.find((base) => {
    const sums = [...sumBy(flows, base).values()];
    if (sums.length === flows.length || (whole && sums.length < 2)) return false;
    const slack = (unit: number) => (base === "moves_in_all" && unit === 100 ? 0.005 : ROUNDING);
    const near = (unit: number) => sums.filter((total) => Math.abs(total / unit - 1) <= slack(unit)).length;
    // Withheld cells leave a few lines short.
    return (whole ? [100] : [1, 100]).some((unit) => near(unit) >= 0.75 * sums.length);
  });
}

/** Gives the base that the figures seem to be shares of, or undefined if they seem to be counts. */
export function suspectShares(flows: Flow[]): Base | undefined {
  const found = splitIntoParts(flows).map(findBase).find(Boolean);
  // Shares need not sum to 1 or 100, since those who stayed are often left out.
  const small = () => [...sumBy(flows, "moves_per_origin").values()].every((total) => total <= 100);
  return (
    found ??
    (!flows.every(isWhole) && (flows.every(({ count }) => count <= 1) || small()) ? "moves_per_origin" : undefined)
  );
}

const TRANSPOSED = 'If the origins are a matrix\'s columns, set "origins": "columns" and moves_per_origin.';

function refuseShares(base: Base) {
  const remedy = `Set ${base} to the number of moves behind ${WHOLES[base].of}, as in "${base}": 2000${base === "moves_in_all" ? "" : ", or to the heading of a column that has it"}.`;
  const other = base === "moves_per_destination" ? ` ${TRANSPOSED}` : "";
  const message = `The moves look like shares of ${WHOLES[base].of}, but the model needs counts. ${remedy}${other} If they are counts, set "moves_are_counts": true.`;
  return askForSetting(base, message);
}

function scale(flows: Flow[], base: Base, given: number | string | Record<string, number>, reading: Reading): Flow[] {
  const { of, end } = WHOLES[base];
  const sums = splitIntoParts(flows).flatMap((part) => [...sumBy(part, base)]);
  const [code, largest] = sums.reduce((most, other) => (other[1] > most[1] ? other : most), ["", 0]);
  const unit = flows.every(({ count }) => count <= 1) && largest < 50 ? 1 : 100;
  const actual = suspectShares(flows);
  const misfit = actual && actual !== base && splitIntoParts(flows).every((part) => findBase(part) === actual);
  if (misfit) throw refuseShares(actual);
  if (largest > unit * (1 + 2 * ROUNDING)) {
    const message = `${base} is set, but the moves are not shares of ${of}: ${code ? `those of ${quote(code)}` : "they"} sum to ${decimal(largest, 2)}. Leave it out if they are counts, or choose the shares with moves_where.`;
    throw askForSetting(base, message);
  }
  const periods = group(sums, ([each]) => each);
  reading.read.push(`Moves as ${unit === 1 ? "fractions" : "percentages"} of ${of}, made into counts by ${base}.`);
  const bases = new Map(typeof given === "object" ? Object.entries(given) : []);
  return flows.map((flow) => {
    const overAll = typeof given === "number" ? given : bases.get(end(flow));
    // A column gives each period's own number.
    const moves = typeof given === "string" ? flow.base : overAll && overAll / (periods.get(end(flow))?.length ?? 1);
    if (moves === undefined && !flow.outside) {
      const place = typeof given === "string" ? ` in a column ${quote(given)}` : "";
      throw askForSetting(base, `${base} has no number for ${quote(end(flow))}${place}.`);
    }
    const count = (flow.count * (moves ?? 0)) / unit;
    return { ...flow, count: Number(count.toPrecision(12)) };
  });
}

/** Returns `flows` itself if they are counts. `marked` says that a heading or a % sign calls them shares. */
export function toCounts(flows: Flow[], settings: FileSettings, reading: Reading, marked = false): Flow[] {
  const chosen = [...BASES, "moves_are_counts" as const].filter((name) => settings[name]);
  if (chosen.length > 1) throw askForSetting(chosen[1], `${chosen[0]} and ${chosen[1]} are both set. Keep one.`);
  if (settings.moves_are_counts) return flows;
  for (const base of BASES) if (settings[base]) return scale(flows, base, settings[base], reading);
  const inside = flows.filter(({ outside }) => !outside);
  const suspected = suspectShares(flows) ?? (inside.length < flows.length ? suspectShares(inside) : undefined);
  if (suspected || marked) throw refuseShares(suspected ?? "moves_per_origin");
  return flows;
}
