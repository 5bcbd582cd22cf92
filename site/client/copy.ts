import { find, on } from "./dom.ts";

/** Each Copy button's own label, which a second click would otherwise take to be "Copied". */
const labels = new WeakMap<HTMLElement, string>();

export function bindCopyButtons() {
  on("click", "[data-copy]", async (button) => {
    const field = find<HTMLTextAreaElement>(`#${button.dataset.copy}`);
    const label = labels.get(button) ?? button.innerHTML;
    labels.set(button, label);
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected";
    }
    setTimeout(() => {
      button.innerHTML = label;
    }, 1500);
  });
}
