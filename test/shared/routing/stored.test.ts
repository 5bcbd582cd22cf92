import { expect, test } from "vitest";
import { upgradeApiAddress, upgradeSiteAddress } from "../../../shared/routing/stored.ts";

const ORIGIN = "http://127.0.0.1";
const upgraded = (upgrade, path) => decodeURIComponent(upgrade(ORIGIN + path).slice(ORIGIN.length));

test.each([
  ["/scenario", "/scenario?preset=paper"],
  ["/scenario.csv/?economy=us-2025", "/scenario.csv/?preset=paper&economy=us-2025"],
  ["/scenario?PRESET=ai-fast&set=9130:0.9", "/scenario?PRESET=ai-fast&set=9130:0.9"],
  ["/scenario?+Set=9130:0.9", "/scenario?preset=paper&shock=none&+Set=9130:0.9"],
  ["/scenario?set=,", "/scenario?preset=paper&set=,"],
  ["/occupations/4720?set=9130:0.9&levels=v1.x", "/occupations/4720?preset=paper&set=9130:0.9&levels=v1.x"],
  ["/occupations?q=nurse", "/occupations?q=nurse"],
  ["/beveridge?region=oh", "/beveridge?region=oh"],
  ["/sweep?vary=preset:paper,ai-fast", "/sweep?vary=preset:paper,ai-fast"],
  ["/sweep?set=9130:1&vary=shock:llm,sml", "/sweep?preset=paper&set=9130:1&vary=shock:llm,sml"],
  ["/charts/comparison.png?preset=ai-fast", "/charts/comparison.png?preset=ai-fast&pin=preset=paper"],
  ["/charts/comparison.csv?pin=set%3D10:1", "/charts/comparison.csv?preset=paper&pin=preset=paper&shock=none&set=10:1"],
  ["/charts/outlook.svg?region=oh&baseline=paper", "/charts/outlook.svg?preset=ai-steady&region=oh"],
  ["/charts/tracker.csv", "/charts/tracker.csv"],
])("/api/v1%s is /api/v2%s", (stored, today) => {
  expect(upgraded(upgradeApiAddress, `/api/v1${stored}`)).toBe(`/api/v2${today}`);
  expect(upgraded(upgradeApiAddress, `/api/v2${stored}`)).toBe(decodeURIComponent(`/api/v2${stored}`));
});

test.each([
  ["/embed/ranking/", "/embed/ranking/?preset=paper"],
  ["/embed/timeline/?occupation=cashiers", "/embed/timeline/?preset=ai-steady&occupation=cashiers"],
  ["/explore/?shock=llm&ref=news#pay", "/explore/?preset=paper&shock=llm&ref=news#pay"],
  ["/occupations/cashiers/?region=oh", "/occupations/cashiers/?preset=paper&region=oh"],
  ["/explore/?pin=shock%3Dllm", "/explore/?preset=paper&pin=preset=paper&shock=llm"],
  ["/explore/?preset=ai-fast&pin=shock%3Dllm", "/explore/?preset=ai-fast&pin=preset=paper&shock=llm"],
  ["/states/?set=9130:1", "/states/?preset=ai-steady&set=9130:1"],
  ["/industries/?intensity=0.5", "/industries/?preset=ai-steady&intensity=0.5"],
  ["/places/?economy=us-2025&state=oh", "/places/?preset=paper&economy=us-2025&state=oh"],
  ["/simulate/?runs=2", "/simulate/?preset=paper&runs=2"],
])("the stored address %s is %s, and stays so", (stored, today) => {
  expect(upgraded(upgradeSiteAddress, stored)).toBe(today);
  const once = upgradeSiteAddress(ORIGIN + stored);
  expect(upgradeSiteAddress(once)).toBe(once);
});

test.each([
  "/",
  "/occupations/?q=nurse&sort=-pay&group=29",
  "/explore/?rank=employment&min_jobs=0&occupation=cashiers#ranking",
  "/network/?colour=employment",
  "/occupations/cashiers/?education=college#moves",
  "/embed/beveridge/?stay=0.7",
])("%s names no scenario, and is left alone", (path) => expect(upgraded(upgradeSiteAddress, path)).toBe(path));
