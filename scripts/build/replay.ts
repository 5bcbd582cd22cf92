import { range } from "d3-array";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { OBSERVED_YEARS } from "../../shared/economy/us/recessions.ts";
import { replayEpisode } from "../../shared/research/replay/episode.ts";

/** Every three-year span from 2004 to 2019, and the pandemic's first year. */
const SPANS = [...range(2004, 2017).map((start) => [start, start + 3]), [2019, 2020]];

/** Runs the model over each past span, so that no request has to. */
export function generate() {
  return SPANS.map((span) => {
    const [first, last] = OBSERVED_YEARS.filter(({ year }) => span.includes(year));
    return replayEpisode(US_2025, first, last);
  });
}
