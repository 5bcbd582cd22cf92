import { count, list, percent, shortTitle, uncapitalise } from "../../format.ts";
import type { Neighbour, PartProfile } from "../../report/schemas/profile.ts";
import type { Figure } from "../figure.ts";
import { barRows } from "../kit/bars.ts";
import { flaggedTitle } from "../kit/dots.ts";
import { BY_JOBS } from "../kit/palette.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, type Column, field, HEADLINE_COLUMNS, NAME_COLUMNS, plain } from "../table.ts";

type Move = Neighbour & { kind: "observed" | "modelled"; share_pct: number; respondents?: number };

const formatShare = (value: number) => percent(value, value < 9.95 ? 1 : 0);
const firstThree = (moves: Move[]) => list(moves.slice(0, 3).map(({ title }) => uncapitalise(shortTitle(title))));

const COLUMNS: Column<Move>[] = [
  ...NAME_COLUMNS,
  plain("kind", "Kind"),
  field("share_pct", "Share", formatShare),
  plain("respondents"),
  plain("pay"),
  ...HEADLINE_COLUMNS,
];

export function moves({ title, moves: survey, destinations }: PartProfile): Figure {
  const observed = survey.to.map((move): Move => ({ ...move, kind: "observed" }));
  const modelled = destinations.to.map((move): Move => ({ ...move, kind: "modelled" }));
  const rest = [
    survey.enough && `${percent(survey.other.share_pct)} of those surveyed`,
    `${percent(destinations.other_pct)} in the model`,
  ];
  return {
    title: `${shortTitle(title)}: where workers go when they change occupation`,
    subtitle: "Percent of those who move. Colour shows how each destination's jobs change in this scenario.",
    description: [
      survey.enough ? `In the survey, leavers most often became ${firstThree(observed)}.` : survey.note,
      modelled.length > 0
        ? `The model most often sends them to ${firstThree(modelled)}.`
        : "In the model, none is hired elsewhere.",
    ].join(" "),
    key: BY_JOBS.key,
    note: `Other occupations take ${list(rest.filter((part) => part !== false))}.`,
    table: buildTable([...observed, ...modelled], COLUMNS),
    plot: barRows<Move>({
      sections: [
        {
          heading: `Where people really moved (${count(survey.respondents, "leaver")} surveyed)`,
          items: observed,
          empty: "Too few to say.",
        },
        {
          heading: "Where the model's job seekers are hired",
          items: modelled,
          empty: "None is hired into another occupation.",
        },
      ],
      columns: [
        {
          heading: "",
          value: (move) => move.share_pct,
          format: formatShare,
          colour: (move) => BY_JOBS.colourOf(move.employment_change_pct),
        },
      ],
      label: flaggedTitle,
      tip: (move) => occupationTip(move, `${formatShare(move.share_pct)} of ${move.kind} moves`),
    }),
  };
}
