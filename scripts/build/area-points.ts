import { geoAlbersUsa } from "d3-geo";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { round } from "../../shared/round.ts";

/** Each area's position on the states' map, by its code. */
export function generate() {
  // The projection that us-atlas drew the outlines with.
  const project = geoAlbersUsa().scale(1300).translate([487.5, 305]);
  const points = US_2025.regions.flatMap(({ area }) => {
    if (!area) return [];
    const point = project(area.point);
    if (!point) throw new Error(`${area.name}, at ${area.point}, is off the map.`);
    return [[area.code, point.map((at) => round(at, 1))]];
  });
  return Object.fromEntries(points);
}
