// The explorer's form that takes work away from an industry, as a percent or as a number of jobs.
import { closely, decimal } from "../../shared/format.ts";
import { joinList, splitList } from "../../shared/scenario/lists.ts";
import { followAddress, parameters } from "./address.ts";
import { attempt, showProblem } from "./attempt.ts";
import { find, on } from "./dom.ts";
import { toPercent } from "./percent.ts";

export function bindIndustryLoss() {
  const [menu, amount] = [find<HTMLSelectElement>("#industry"), find<HTMLInputElement>("#industry-amount")];
  const jobs = () => Number(menu.selectedOptions[0].dataset.jobs);
  const showSize = () => (find("#industry-size").textContent = `It has about ${closely(jobs())} employees.`);
  on("change", "#industry", showSize);

  on("submit", "#industry-loss", (_, event) => {
    event.preventDefault();
    const [, digits = "", percent] = /^(\d{1,3}(?:,\d{3})+|[\d.]+) *(?:(%)|jobs)?$/.exec(amount.value.trim()) ?? [];
    const number = Number(digits.replaceAll(",", ""));
    if (!percent && number > 0 && number <= 100 && !amount.value.includes("jobs"))
      return showProblem(amount, `Write ${number}% or ${number} jobs.`);
    const share = number / (percent ? 100 : jobs());
    if (!(share > 0 && share <= 1))
      return showProblem(amount, `Enter a percent up to 100%, or a number of jobs up to ${decimal(jobs())}.`);
    // It starts as the whole shock. Scores that the reader has added to it since then stay.
    const alone = !parameters().has("industry") && { shock: "none" };
    attempt({ ...alone, industry: joinList([[menu.value, Number(share.toPrecision(4))]]) }, amount);
  });

  followAddress(() => {
    const [code, share] = splitList(parameters().get("industry")?.toLowerCase() ?? "").at(0) ?? [];
    const option = [...menu.options].find(({ value, dataset }) => code === value || code === dataset.slug);
    if (option && share) {
      [option.selected, amount.value] = [true, `${toPercent(share)}%`];
      find<HTMLDetailsElement>("details:has(#industry)").open = true;
    }
    showSize();
  });
}
