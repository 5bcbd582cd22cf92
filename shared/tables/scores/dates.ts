// Excel reads the managers' SOC codes as months: 11-2021 becomes November 2021. Shown as "Nov-21", it can no longer
// be told from 11-3021 or 11-9021.

const NAMED = /^(\d{1,2}[-./ ]{1,2})?nov[a-z]{0,6}[-./, ]{1,2}(\d{1,2},? )?\d{2,4}$|^\d{1,4}[-./ ]{1,2}nov\.?$/i;
const NUMERIC = /^(11[-./]0?1[-./]\d{2,4}|0?1[-./]11[-./]\d{2,4}|\d{4}[-./]11[-./]0?1)([ T][\d:.]+Z?( [AP]M)?)?$/;

/** Whether the text is such a date: written out, or as Excel's day number, which shows once the format is cleared. */
export function isCodeAsDate(text: string, codes: Map<string, unknown>): boolean {
  if (!/^\d{5,7}$/.test(text)) return text.length > 4 && (NAMED.test(text) || NUMERIC.test(text));
  const date = new Date(Date.UTC(1899, 11, 30 + Number(text)));
  return date.getUTCMonth() === 10 && date.getUTCDate() === 1 && codes.has(`11-${date.getUTCFullYear()}`);
}
