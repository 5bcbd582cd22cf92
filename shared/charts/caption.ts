// A caption has room for three lines. What matters most goes in it, and the rest goes in the chart's notes.
import { textWidth, wrap } from "./kit/text.ts";

const MOST_LINES = 3;
/** A caption's type size, and its column on a page 800 pixels wide. */
const [TYPE, COLUMN] = [{ size: 12.8 }, 720];

export type Sentence = string | false | null | undefined;

const fits = (sentences: string[]) => wrap(sentences.join(" "), COLUMN, TYPE).length <= MOST_LINES;
const withoutAsides = (sentence: string) => sentence.replace(/ \([^)]*\)/g, "");
const present = (sentences: Sentence[]) => sentences.filter((each): each is string => Boolean(each));

/** Shortens the longest sentence until they all fit. */
function cutToFit(sentences: string[]): string[] {
  if (fits(sentences)) return sentences;
  const longest = sentences.reduce((a, b) => (textWidth(b) > textWidth(a) ? b : a));
  return cutToFit(sentences.map((each) => (each === longest ? each.replace(/,? \S+$|.{2}$/, "…") : each)));
}

/** `needed` is always in the caption, shortened if it must be. Each of `wanted` follows if there is room. */
export function fitCaption(needed: Sentence[], wanted: Sentence[]): { caption: string; notes: string[] } {
  const [whole, optional] = [present(needed), present(wanted)];
  const caption = fits(whole) ? [...whole] : cutToFit(whole.map(withoutAsides));
  for (const sentence of optional) if (fits([...caption, sentence])) caption.push(sentence);
  return {
    caption: caption.join(" "),
    notes: [...whole, ...optional].filter((sentence) => !caption.includes(sentence)),
  };
}
