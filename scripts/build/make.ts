import { mkdirSync, rmSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import { editedSince, isCurrent, readStamp, writeStamp } from "./stamp.ts";
import type { Earlier, Target } from "./target.ts";

interface Options {
  /** The folder for stamps. */
  stamps: string;
  /** Inputs of every target. */
  common: string[];
  report(line: string): void;
}

const within = (path: string, folder: string) => (normalize(path) + sep).startsWith(normalize(folder) + sep);

async function update(target: Target, earlier: Earlier, { stamps, common, report }: Options) {
  const file = join(stamps, `${target.name}.json`);
  const stamp = readStamp(file);
  if (stamp) {
    await Promise.all(stamp.inputs.map(earlier));
    if (isCurrent(target, stamp)) return;
  }
  for (const path of [file, ...target.outputs]) rmSync(path, { recursive: true, force: true });
  for (const path of target.outputs) mkdirSync(dirname(path), { recursive: true });

  const started = Date.now();
  report(`Building ${target.name}…`);
  const inputs = [...common, ...(await target.build(earlier))];
  const built = await Promise.all(inputs.map(earlier));
  const sources = inputs.filter((_, k) => !built[k]);
  // A source that was edited meanwhile may have been read before the edit.
  if (!editedSince(started, sources)) writeStamp(file, target, inputs);
  report(`Built ${target.name} after ${((Date.now() - started) / 1000).toFixed(1)} s`);
}

/** Builds the targets that are out of date, side by side, and says whether all went well. */
export async function make(targets: Target[], options: Options): Promise<boolean> {
  const jobs: { outputs: string[]; done: Promise<void> }[] = [];
  for (const target of targets) {
    const before = [...jobs];
    const earlier: Earlier = async (path) => {
      const writers = before.filter(({ outputs }) => outputs.some((output) => within(output, path)));
      await Promise.all(writers.map(({ done }) => done));
      return writers.length > 0;
    };
    const done = update(target, earlier, options).catch((error) => {
      options.report(`Could not build ${target.name}: ${error.message}`);
      throw new Error(`it needs ${target.name}.`);
    });
    jobs.push({ outputs: target.outputs, done });
  }
  const results = await Promise.allSettled(jobs.map(({ done }) => done));
  return results.every(({ status }) => status === "fulfilled");
}
