import type { NationalOutlook } from "../../../shared/report/outlook.ts";
import type { ScenarioResult } from "../../../shared/report/schemas/scenario.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";
import type { Home } from "../../views/home.ts";
import { ask } from "../api.ts";
import { keepLive } from "../live.ts";

keepLive<Home>({
  lacks: ["#outlook"],
  async load(query, init) {
    const result = await ask<ScenarioResult>("/scenario", query, init);
    if (!isPlainPreset(result.query)) return { result };
    const outlook = await ask<{ data: NationalOutlook }>("/charts/outlook.json", query, init);
    return { result, outlook: outlook.data };
  },
  async view() {
    const { homeView } = await import("../../views/home.ts");
    return (home) => homeView(home, location.hash);
  },
});
