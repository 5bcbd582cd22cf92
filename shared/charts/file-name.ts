/** A name for a download, from what it is and its canonical query: jobflow-occupation-cashiers-ai-steady-oh. */
export function downloadName(subject: string, query: string): string {
  const parts = [...new URLSearchParams(query)].map(([name, value]) => {
    if (name === "levels") return "own-scores";
    return ["occupation", "job", "preset", "shock", "region", "economy"].includes(name) ? value : `${name} ${value}`;
  });
  const words = ["jobflow", subject, ...parts.map((part) => part.slice(0, 40))].join(" ").toLowerCase();
  return words
    .replace(/[^a-z0-9.]+/g, "-")
    .slice(0, 150)
    .replace(/[-.]+$/, "");
}
