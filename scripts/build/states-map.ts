import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { greatest, sum } from "d3-array";
import type { MultiPolygon, Polygon } from "geojson";
import { feature } from "topojson-client";
import { presimplify, simplify } from "topojson-simplify";
import type { GeometryCollection, Topology } from "topojson-specification";
import { round } from "../../shared/round.ts";

/** In square pixels of the 975-pixel map. Smaller details would not show. */
const LEAST_DETAIL = 4;

type Ring = number[][];

const crossAt = (ring: Ring, k: number) => ring[k][0] * ring[k + 1][1] - ring[k + 1][0] * ring[k][1];
const areaOf = (ring: Ring) => sum(ring.slice(1).map((_, k) => crossAt(ring, k))) / 2;
const centroidOf = (ring: Ring) =>
  [0, 1].map((axis) =>
    Math.round(
      sum(ring.slice(1).map((next, k) => (ring[k][axis] + next[axis]) * crossAt(ring, k))) / (6 * areaOf(ring)),
    ),
  );

/** The states' outlines from us-atlas, already projected, with fewer points and a place for each one's label. */
export function buildStatesMap() {
  const file = createRequire(import.meta.url).resolve("us-atlas/states-albers-10m.json");
  const atlas: Topology<{ states: GeometryCollection<{ name: string }> }> = JSON.parse(readFileSync(file, "utf8"));
  const simple = simplify(presimplify(atlas), LEAST_DETAIL);
  const shapes = feature(simple, simple.objects.states).features.map(({ properties, geometry }) => {
    const { type, coordinates } = geometry as Polygon | MultiPolygon;
    const outlines = (type === "Polygon" ? [coordinates] : coordinates).map(([outer]) =>
      outer.map((point) => point.map((at) => round(at, 1))),
    );
    const main = greatest(outlines, (ring) => Math.abs(areaOf(ring))) ?? [];
    const rings = outlines.filter((ring) => ring === main || Math.abs(areaOf(ring)) >= LEAST_DETAIL);
    return [properties.name, { rings, centre: centroidOf(main), area: Math.round(Math.abs(areaOf(main))) }];
  });
  const type = "Record<string, { rings: number[][][]; centre: number[]; area: number }>";
  writeFileSync(
    "generated/states-map.ts",
    `export default ${JSON.stringify(Object.fromEntries(shapes))} as ${type};\n`,
  );
}
