// Shares are percentages on a page, and fractions in its address. Text that is not a number is left as it is.

const scaled = (text: string, factor: number) =>
  text.trim() && Number.isFinite(Number(text)) ? String(Number((Number(text) * factor).toPrecision(12))) : text;

export const toPercent = (text: string) => scaled(text, 100);
export const fromPercent = (text: string) => scaled(text, 0.01);
