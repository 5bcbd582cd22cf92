import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { greatest } from "d3-array";
import { geoPath } from "d3-geo";
import type { MultiPolygon, Polygon } from "geojson";
import { feature } from "topojson-client";
import { presimplify, simplify } from "topojson-simplify";
import type { GeometryCollection, Topology } from "topojson-specification";
import { round } from "../../shared/round.ts";

/** In square pixels of the 975-pixel map. Smaller details would not show. */
const LEAST_DETAIL = 4;

const path = geoPath();
const toPolygon = (ring: number[][]): Polygon => ({ type: "Polygon", coordinates: [ring] });
const areaOf = (ring: number[][]) => path.area(toPolygon(ring));

/** The states' outlines from us-atlas, already projected, with fewer points and a place for each one's label. */
export function generate() {
  const file = createRequire(import.meta.url).resolve("us-atlas/states-albers-10m.json");
  const atlas: Topology<{ states: GeometryCollection<{ name: string }> }> = JSON.parse(readFileSync(file, "utf8"));
  const simple = simplify(presimplify(atlas), LEAST_DETAIL);
  const shapes = feature(simple, simple.objects.states).features.map(({ properties, geometry }) => {
    const { type, coordinates } = geometry as Polygon | MultiPolygon;
    const outlines = (type === "Polygon" ? [coordinates] : coordinates).map(([outer]) =>
      outer.map((point) => point.map((at) => round(at, 1))),
    );
    const main = greatest(outlines, areaOf) ?? [];
    const rings = outlines.filter((ring) => ring === main || areaOf(ring) >= LEAST_DETAIL);
    const centre = path.centroid(toPolygon(main)).map(Math.round);
    return [properties.name, { rings, centre, area: Math.round(areaOf(main)) }];
  });
  return Object.fromEntries(shapes);
}
