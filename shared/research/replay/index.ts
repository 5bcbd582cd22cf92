import episodes from "../../../generated/replay.ts";
import { US_2025 } from "../../economy/us/index.ts";
import { MODEL_CREDIT } from "../../report/citation.ts";
import { observedWords } from "../../report/observed.ts";
import { resultVersion } from "../../scenario/version.ts";
import type { Replay } from "./schema.ts";

/** The model against past recessions and recoveries. The build runs it. */
export const reportReplay = (): Replay => ({
  ...observedWords(
    {
      label: "The model replayed on 14 past spans of years",
      assumption:
        "A test against history, not a scenario. The model is told where jobs went, and the national rate at the end.",
      source: `Jobflow, extending ${MODEL_CREDIT}; BLS (CPS, JOLTS)`,
      path: "/methods/#replay",
    },
    resultVersion(US_2025),
  ),
  notes: [
    "The spans overlap, and hold two recessions. A recession is not automation.",
    "Jobs and unemployment come from one survey, and the moves between occupations are from 2011–19.",
  ],
  episodes,
});

const replayRecords = ({ episodes: all }: Replay) => all.map(({ groups: _, ...episode }) => episode);

export const REPLAY_CSV = { rows: "episodes", records: replayRecords };
