import type { NationalOutlook } from "../../../shared/report/outlook.ts";
import type { ScenarioResult } from "../../../shared/report/schemas/scenario.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";
import type { Home } from "../../views/home.ts";
import { ask } from "../api.ts";
import { keepLive } from "../live.ts";

keepLive<Home>({
  async load(query, init) {
    const result = await ask<ScenarioResult>("/scenario", query, init);
    if (!isPlainPreset(result.query)) return { result };
    const { data } = await ask<{ data: NationalOutlook }>("/charts/outlook.json", query, init);
    return { result, outlook: data };
  },
  view: async () => (await import("../../views/home.ts")).homeView,
});
