// The drop-or-paste box for a reader's own scores. It reports how the table was read before offering to run it.
import { splitList } from "../../shared/scenario/lists.ts";
import type { Upload } from "../../shared/tables/scores/schema.ts";
import { type Answer, answersView, problemView, reportView, runView } from "../views/upload.ts";
import { followAddress, parameters } from "./address.ts";
import { asFailure, ask } from "./api.ts";
import { chosenFile, droppedFile, type Reread, sameBytes } from "./chosen-file.ts";
import { find, latestOnly } from "./dom.ts";
import { currentValue } from "./scenario.ts";

const STALE_FILE_MESSAGE = "The file has changed or moved since you chose it. Choose it again to read it as it is now.";

export function bindUpload(box: HTMLElement) {
  const text = find<HTMLTextAreaElement>("textarea", box);
  const chooser = find<HTMLInputElement>("input[type=file]", box);
  const missing = find<HTMLSelectElement>("#upload-missing", box);
  const answered = find("#upload-answers", box);
  const outcome = find("#upload-outcome", box);
  const nextSignal = latestOnly();
  let file: { reread: Reread; bytes?: Uint8Array } | undefined;
  let answers: Answer[] = [];
  let upload: Upload | undefined;

  function setAnswers(next: Answer[]) {
    answers = next;
    answered.innerHTML = answersView(answers);
  }

  function showRun() {
    const byHand = splitList(parameters().get("set") ?? "").map(([code]) => code);
    const place = outcome.querySelector("#upload-run");
    const pace = (name: "intensity" | "years") => Number(currentValue(parameters(), name));
    if (upload && place)
      place.innerHTML = runView(upload, byHand, { intensity: pace("intensity"), years: pace("years") });
  }

  async function read() {
    const signal = nextSignal();
    outcome.textContent = "Reading the table…";
    const body = file ? await file.reread() : text.value;
    if (signal.aborted) return;
    if (body === undefined) {
      outcome.innerHTML = problemView(STALE_FILE_MESSAGE);
      return chooser.click();
    }
    if (file && typeof body !== "string") {
      // If the file has changed, earlier answers about it, such as its scale, may no longer hold.
      if (file.bytes && !sameBytes(file.bytes, body)) setAnswers([]);
      file.bytes = body;
    }

    const given = Object.fromEntries(answers.map(({ parameter, value }) => [parameter, value]));
    const query = new URLSearchParams({ ...given, ...(missing.value && { missing: missing.value }) }).toString();
    try {
      upload = await ask<Upload>("/shocks", query, { method: "POST", body, signal });
      outcome.innerHTML = reportView(upload, answers);
      showRun();
    } catch (error) {
      const { message, problem } = asFailure(error);
      if (!signal.aborted) outcome.innerHTML = problemView(message, problem, answers);
    }
  }

  function startAgain(reread?: Reread) {
    if (reread) text.value = "";
    else chooser.value = "";
    file = reread && { reread };
    setAnswers([]);
    nextSignal();
    outcome.textContent = "";
    if (file) read();
  }

  /** Records an answer and discards the later ones, whose questions depended on it. */
  function answer(place: number, given: Answer) {
    setAnswers([...answers.slice(0, place), given]);
    find(`[data-answer="${place}"]`, answered).focus();
    read();
  }

  text.addEventListener("input", () => startAgain());
  // Clear the input as the picker opens. Otherwise choosing the same file, perhaps corrected, would fire no "change"
  // event.
  let before: File[] = [];
  chooser.addEventListener("click", () => {
    before = [...(chooser.files ?? [])];
    chooser.value = "";
  });
  chooser.addEventListener("cancel", () => {
    const kept = new DataTransfer();
    for (const each of before) kept.items.add(each);
    chooser.files = kept.files;
  });
  chooser.addEventListener("change", () => startAgain(chooser.files?.[0] && chosenFile(chooser.files[0])));
  missing.addEventListener("change", () => outcome.textContent && read());
  find("#upload-read", box).addEventListener("click", read);
  outcome.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement && "accept" in target.dataset) {
      const earlier = answers.findLast(({ parameter }) => parameter === "accept")?.value;
      const value = earlier ? `${earlier},${target.value}` : target.value;
      answers = answers.filter(({ parameter }) => parameter !== "accept");
      return answer(answers.length, { parameter: "accept", options: [value, earlier ?? ""], value });
    }
    const question = target instanceof HTMLButtonElement && target.closest<HTMLElement>("[data-question]");
    if (!question) return;
    const options = [...question.querySelectorAll("button")].map(({ value }) => value);
    answer(answers.length, { parameter: question.dataset.question ?? "", options, value: target.value });
  });
  answered.addEventListener("change", ({ target }) => {
    const { dataset, value } = target as HTMLSelectElement;
    answer(Number(dataset.answer), { ...answers[Number(dataset.answer)], value });
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    box.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      box.classList.toggle("dropping", type === "dragover");
      if (type !== "drop") return;
      chooser.files = event.dataTransfer.files;
      startAgain(droppedFile(event.dataTransfer));
    });
  }
  followAddress(showRun);
}
