/** The levels of education that a reader can give, from the least to the most. */
export const EDUCATION_LEVELS = {
  school: "High school or less",
  college: "Some college, or an associate's",
  bachelor: "Bachelor's degree",
  master: "Master's degree",
  doctoral: "Doctoral or professional degree",
} as const;

export type Education = keyof typeof EDUCATION_LEVELS;

const BY_BLS_NAME: Record<string, Education> = {
  "No formal educational credential": "school",
  "High school diploma or equivalent": "school",
  "Some college, no degree": "college",
  "Postsecondary nondegree award": "college",
  "Associate's degree": "college",
  "Bachelor's degree": "bachelor",
  "Master's degree": "master",
  "Doctoral or professional degree": "doctoral",
};

/** The level that an entry requirement, in the BLS's words, falls in. */
export const educationLevel = (required: string): Education => BY_BLS_NAME[required];

/** A level's position, from 0 for `school`. */
export const educationRank = (level: Education) => Object.keys(EDUCATION_LEVELS).indexOf(level);

/** The usual length of each of the BLS's kinds of education and training, by its own definitions. */
const LENGTHS: Record<string, string> = {
  "Some college, no degree": "some college courses",
  "Postsecondary nondegree award": "a certificate course of up to two years",
  "Associate's degree": "a two-year degree",
  "Bachelor's degree": "a four-year degree",
  "Master's degree": "one or two years past a bachelor's",
  "Doctoral or professional degree": "three years or more past a bachelor's",
  "Short-term on-the-job training": "up to a month's training on the job",
  "Moderate-term on-the-job training": "up to a year's training on the job",
  "Long-term on-the-job training": "over a year's training on the job",
  Apprenticeship: "an apprenticeship of three to five years",
  "Internship/residency": "an internship or residency",
};

export const NO_TRAINING = "no course or formal training";

/** Completes "It usually takes …". */
export const trainingTime = ({ education, training }: { education: string; training: string }) =>
  [LENGTHS[education], LENGTHS[training]].filter(Boolean).join(", then ") || NO_TRAINING;
