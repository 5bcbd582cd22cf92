// Where the reader was on the page. The browser goes back there before the page has drawn its scenario, and so lands on
// other content.

interface Place {
  top: number;
  open: string[];
}

function remember() {
  const place: Place = { top: scrollY, open: [...document.querySelectorAll("details[id][open]")].map(({ id }) => id) };
  history.replaceState({ place }, "");
}

/** Opens whatever folds hold the element. */
function unfold(element: Element | null) {
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
}

const target = () => document.getElementById(location.hash.slice(1));
const left: Place | undefined = history.state?.place;

/** Before the first drawing, so that it knows which folds are wanted. */
export function reopenFolds() {
  for (const id of left?.open ?? []) unfold(document.getElementById(id));
  unfold(target());
}

/** After it. */
export function returnToPlace() {
  unfold(target());
  if (left) scrollTo(0, left.top);
  else target()?.scrollIntoView();
}

export function trackPlace() {
  addEventListener("click", remember, true);
  addEventListener("keydown", ({ key }) => key === "Enter" && remember(), true);
  addEventListener("beforeunload", remember);
}
