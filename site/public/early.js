// Runs before the first paint, so that a link to another scenario never shows the built-in one's numbers first.
if (!["", "?preset=ai-steady"].includes(location.search)) document.documentElement.classList.add("pending");
