// The part of d3-geo that the build uses.
declare module "d3-geo" {
  interface Projection {
    /** Null for a point outside the United States. */
    (point: [longitude: number, latitude: number]): [x: number, y: number] | null;
    scale(factor: number): Projection;
    translate(offset: [x: number, y: number]): Projection;
  }
  export function geoPath(): { area(shape: object): number; centroid(shape: object): number[] };
  export function geoAlbersUsa(): Projection;
}
