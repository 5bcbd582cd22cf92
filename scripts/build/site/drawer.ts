// A thread that draws its share of the occupations, from the last to the first.
import { parentPort, workerData } from "node:worker_threads";
import { occupationPage, occupationSlugs } from "../../../site/prerender/occupations.ts";
import type { Drawn, Share } from "./draw-ahead.ts";

const { thread, threads }: Share = workerData;
for (const slug of occupationSlugs()
  .toReversed()
  .filter((_, k) => k % threads === thread))
  parentPort?.postMessage([slug, occupationPage(slug)] satisfies Drawn);
