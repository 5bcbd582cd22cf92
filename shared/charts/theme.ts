export const FONT = "Source Sans 3";
export const FONT_SIZE = 13;

/** Each colour, light and dark. Orange is worse for workers and blue better: a pair that colour-blind readers can tell apart. */
const COLOURS = {
  paper: ["#fffefb", "#15181d"],
  panel: ["#f4f2ec", "#20252c"],
  ink: ["#1b1f24", "#eceef1"],
  muted: ["#575e68", "#a9b1bc"],
  rule: ["#dcd9d0", "#373e48"],
  "worse-2": ["#a84300", "#ff9f52"],
  "worse-1": ["#eda566", "#a96a38"],
  neutral: ["#b4b4b2", "#666c75"],
  "better-1": ["#84b4dd", "#4479a8"],
  "better-2": ["#17589c", "#82bdf7"],
} as const;

export type Colour = `var(--${keyof typeof COLOURS})`;

/** Charts name their colours, so that one drawing serves both themes. */
export const colour = (name: keyof typeof COLOURS): Colour => `var(--${name})`;

export const THEME_CSS = `:root{${Object.entries(COLOURS)
  .map(([name, [light, dark]]) => `--${name}:light-dark(${light},${dark})`)
  .join(";")}}`;

/** A named colour's value, for images, which have no style sheet. Anything else is returned as it is. */
export function resolveColour(value: string, theme: "auto" | "light" | "dark"): string {
  const name = /^var\(--([\w-]+)\)$/.exec(value)?.[1] as keyof typeof COLOURS | undefined;
  return name ? COLOURS[name][theme === "dark" ? 1 : 0] : value;
}
