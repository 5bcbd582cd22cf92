import { followAddress } from "./address.ts";
import { bindControls } from "./controls.ts";
import { bindCopyButtons } from "./copy.ts";
import { on } from "./dom.ts";
import { download } from "./download.ts";
import { carryPin, carryScenario, withScenario } from "./links.ts";
import { noteNearMisses } from "./near-misses.ts";
import { bindPlaceSearch } from "./place-search.ts";
import { bindSearch } from "./search.ts";
import { bindTooltips } from "./tooltips.ts";

followAddress(carryScenario);
bindControls();
bindCopyButtons();
noteNearMisses(document.querySelector("#ignored"));
bindTooltips(withScenario);
on("click", ".tooltip a", carryPin);
for (const box of document.querySelectorAll<HTMLElement>(".search"))
  ("places" in box.dataset ? bindPlaceSearch : bindSearch)(box);
on("click", "[data-share]", async (button) =>
  (await import("./share.ts")).openShare(JSON.parse(button.dataset.share ?? "")),
);
on<"click", HTMLAnchorElement>("click", 'a[download][href^="/api/"]', (link, event) => {
  event.preventDefault();
  download(link);
});
