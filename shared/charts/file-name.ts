import type { ChartAddress } from "./address.ts";
import { CHARTS } from "./catalog.ts";

/** A name for a download, from what it is and its canonical query: jobflow-occupation-cashiers-ai-steady-oh. */
export function downloadName(subject: string, query: string): string {
  const parts = [...new URLSearchParams(query)].map(([name, value]) => {
    if (name === "levels") return "own-scores";
    return ["occupation", "preset", "shock", "region", "economy"].includes(name) ? value : `${name} ${value}`;
  });
  const words = ["jobflow", subject, ...parts.map((part) => part.slice(0, 40))].join(" ").toLowerCase();
  return words
    .replace(/[^a-z0-9.]+/g, "-")
    .slice(0, 150)
    .replace(/[-.]+$/, "");
}

/** A download name for a scenario's results. Adds the default shock if the query names no preset, shock or levels. */
export const scenarioFileName = (subject: string, query: string) =>
  downloadName(subject, /(^|&)(preset|shock|levels)=/.test(query) ? query : `${query}&shock=frey-osborne`);

export const chartFileName = ({ name, query }: ChartAddress) =>
  (CHARTS[name].takes === "scenario" ? scenarioFileName : downloadName)(name, query);
