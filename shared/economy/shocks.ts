export interface ShockDescription {
  /** A name for menus and chart labels. */
  label: string;
  /** Completes "In the … scenario". */
  phrase: string;
  family: "automation" | "generative-ai" | "none";
  /** What an occupation's level is. */
  measure: string;
  source: string;
  caveat: string;
}

export const SHOCKS = {
  "frey-osborne": {
    label: "Computerisation (Frey & Osborne)",
    phrase: "computerisation",
    family: "automation",
    measure: "the probability that the occupation could be computerised",
    source: "Frey and Osborne (2017)",
    caveat:
      "A judgement, made in 2013, of what could be automated and not of what will be. Of 17 occupations that the model's authors left at 0, 13 take the score of a matching code (matched by an AI model) and 4 their group's mean.",
  },
  "frey-osborne-paper": {
    label: "Computerisation, as in the 2021 paper",
    phrase: "computerisation (2021 paper)",
    family: "automation",
    measure: "the probability that the occupation could be computerised",
    source: "Frey and Osborne (2017), as used by del Rio-Chanona et al. (2021)",
    caveat:
      "For replication. 17 occupations, with 7.6 million workers, are at 0 only because the authors' table lacks their scores.",
  },
  sml: {
    label: "Machine learning (Brynjolfsson et al.)",
    phrase: "machine-learning",
    family: "automation",
    measure: "how well the occupation's tasks suit machine learning, from 1 to 5, divided by 5",
    source: "Brynjolfsson, Mitchell and Rock (2018)",
    caveat:
      "Scores differ little between occupations, so the effects are small. Dividing by 5 is a convention, not a measure of hours.",
  },
  llm: {
    label: "Language models (Eloundou et al.)",
    phrase: "language-model",
    family: "generative-ai",
    measure: "the share of the occupation's tasks that a language model could do much faster",
    source: "Eloundou, Manning, Mishkin and Rock (2024)",
    caveat: "The study's human labels. A task that is sped up may be assisted rather than taken over.",
  },
  "ilo-genai": {
    label: "Generative AI (ILO)",
    phrase: "generative-AI",
    family: "generative-ai",
    measure: "how far generative AI could automate the occupation's tasks",
    source: "Gmyrek et al., International Labour Organization (2025)",
    caveat:
      "Scored on the international classification and carried to US occupations by a crosswalk, which blurs differences.",
  },
  none: {
    label: "No automation",
    phrase: "no-automation",
    family: "none",
    measure: "zero",
    source: "No study",
    caveat: "A blank to build on with `set`, `demand` or `retrain`.",
  },
  ai: {
    label: "AI (three ratings averaged)",
    phrase: "AI",
    family: "generative-ai",
    measure: "the mean of three ratings of how much of the occupation's work AI could take on",
    source: "Eloundou, Manning, Mishkin and Rock (2024) and Gmyrek et al., ILO (2025)",
    caveat: "The three ratings come from two studies, and for some occupations they disagree widely.",
  },
  "llm-gpt4": {
    label: "Language models, rated by GPT-4",
    phrase: "language-model (GPT-4's rating)",
    family: "generative-ai",
    measure: "the share of the occupation's tasks that a language model could do much faster, as GPT-4 rated them",
    source: "Eloundou, Manning, Mishkin and Rock (2024)",
    caveat:
      "The same tasks that the study's people labelled, rated by a model. For clerical work it is often far higher.",
  },
  "ai-usage": {
    label: "AI use so far (Anthropic)",
    phrase: "AI-use",
    family: "generative-ai",
    measure: "how much of the occupation's work one vendor's models have been seen to be used for",
    source: "The Anthropic Economic Index",
    caveat:
      "One vendor's data on use so far, in which over half of the codes score 0. It is on another scale than the ratings.",
  },
} as const satisfies Record<string, ShockDescription>;

export type ShockName = keyof typeof SHOCKS;
export const SHOCK_NAMES = Object.keys(SHOCKS) as ShockName[];

/** The ratings that `ai` is the mean of. */
export const AI_RATINGS: readonly ShockName[] = ["llm", "llm-gpt4", "ilo-genai"];

/** Every study behind the shocks, each named once. */
export const STUDY_CREDITS = (["frey-osborne", "sml", "llm", "ilo-genai", "ai-usage"] as const).map(
  (name) => SHOCKS[name].source,
);
