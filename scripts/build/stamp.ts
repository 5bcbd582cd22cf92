// A stamp records what a target read and wrote when it was last built.
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { filesIn, fingerprint, glance, hashOf } from "./fingerprint.ts";
import type { Target } from "./target.ts";

interface Stamp {
  inputs: string[];
  hash: string;
}

const stateOf = ({ outputs, setting = "" }: Target, inputs: string[]) =>
  hashOf([setting, fingerprint(inputs), ...outputs, glance(outputs)]);

export function readStamp(file: string): Stamp | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

export const isCurrent = (target: Target, { inputs, hash }: Stamp) => hash === stateOf(target, inputs);

export const editedSince = (time: number, paths: string[]) =>
  paths.flatMap(filesIn).some((file) => Math.floor(statSync(file).ctimeMs) > time);

export function writeStamp(file: string, target: Target, read: string[]) {
  const inputs = [...new Set(read)].sort();
  const stamp: Stamp = { inputs, hash: stateOf(target, inputs) };
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(stamp));
}
