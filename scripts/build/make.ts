import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import { filesIn, fingerprint, glance, hashOf } from "./fingerprint.ts";
import type { Earlier, Target } from "./target.ts";

interface Options {
  /** The folder for stamps. */
  stamps: string;
  /** Inputs of every target. */
  common: string[];
  report(line: string): void;
}

const within = (path: string, folder: string) => (normalize(path) + sep).startsWith(normalize(folder) + sep);

const stateOf = ({ outputs, setting = "" }: Target, inputs: string[]) =>
  hashOf([setting, fingerprint(inputs), ...outputs, glance(outputs)]);

/** A stamp records what a target read and wrote when it was last built. */
function readStamp(file: string): { inputs: string[]; hash: string } | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

async function update(target: Target, earlier: Earlier, { stamps, common, report }: Options) {
  const file = join(stamps, `${target.name}.json`);
  const stamp = readStamp(file);
  if (stamp) {
    await Promise.all(stamp.inputs.map(earlier));
    if (stamp.hash === stateOf(target, stamp.inputs)) return;
  }
  for (const path of [file, ...target.outputs]) rmSync(path, { recursive: true, force: true });
  for (const path of [file, ...target.outputs]) mkdirSync(dirname(path), { recursive: true });

  const started = Date.now();
  report(`Building ${target.name}…`);
  const inputs = [...new Set([...common, ...(await target.build(earlier))])].sort();
  const built = await Promise.all(inputs.map(earlier));
  const sources = inputs.filter((_, k) => !built[k]);
  // A source that was edited meanwhile may have been read before the edit.
  const edited = sources.flatMap(filesIn).some((source) => Math.floor(statSync(source).ctimeMs) > started);
  if (!edited) writeFileSync(file, JSON.stringify({ inputs, hash: stateOf(target, inputs) }));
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
