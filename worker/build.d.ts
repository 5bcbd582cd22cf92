/** A hash of the Worker's source, set by the build. */
declare const BUILD_ID: string;
/** The site's public origin, set by the build. */
declare const SITE_URL: string;

declare module "*.woff2" {
  const bytes: ArrayBuffer;
  export default bytes;
}

/** Makes a new copy of resvg's bindings. Each can start one instance, which lives as long as the copy. */
declare module "resvg:bindings" {
  export default function newBindings(): typeof import("@resvg/resvg-wasm");
}
