import { max, mean } from "d3-array";
import type { Episode, Replay } from "../../research/replay/schema.ts";
import { formatError, REPLAY_ERRORS, replayTable, spanName } from "../evidence-tables.ts";
import type { Figure } from "../figure.ts";
import { barRows } from "../kit/bars.ts";
import { tip } from "../kit/tips.ts";
import { colour } from "../theme.ts";

const DRAWN = REPLAY_ERRORS.filter(({ name }) => name !== "error_complete");

export function replay(result: Replay): Figure {
  const { episodes } = result;
  const least = (episode: Episode) => Math.min(...DRAWN.map(({ name }) => episode[name]));
  const wins = episodes.filter((episode) => episode.error === least(episode));
  const errors = (episode: Episode) =>
    REPLAY_ERRORS.map(({ name, label }) => `${label}: ${formatError(episode[name])}`);
  const span = max(episodes, (episode) => max(DRAWN, ({ name }) => episode[name]));
  return {
    title: `The model beats both rules in ${wins.length} of ${episodes.length} spans`,
    subtitle:
      "Error in ten groups' unemployment rates, in percentage points. The simple rule scales all rates alike; the informed rule is also told where jobs went.",
    description: `Mean errors: ${REPLAY_ERRORS.map(({ name, label }) => `${label.toLowerCase()} ${formatError(mean(episodes, (each) => each[name]) ?? 0)}`).join(", ")}. The model does best in ${wins.map(spanName).join(", ")}.`,
    key: [{ label: "The smallest error of the three", colour: colour("better-2"), shape: "dot" }],
    note: result.notes[0],
    table: replayTable(result),
    plot: barRows<Episode>({
      sections: [{ items: episodes }],
      columns: DRAWN.map(({ name, label }) => ({
        heading: label,
        value: (episode) => episode[name],
        format: formatError,
        colour: (episode) => colour(episode[name] === least(episode) ? "better-2" : "neutral"),
        span,
      })),
      label: spanName,
      labelWidth: 52,
      tip: (episode) => tip(spanName(episode), errors(episode)),
    }),
  };
}
