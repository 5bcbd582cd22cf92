// The memory layout shared by the kernel and its host. Both TypeScript and AssemblyScript compile this file.

/** The least divisor. An occupation can lose every worker and vacancy, and 0 / 0 must come out as 0. */
export const TINY = 1e-100;

/** The address of the vector being multiplied. A constant, so that a stored offset is all that a load needs. */
export const INPUT = 1024;

// One block of memory holds these vectors in this order, each padded to an even number of occupations.
export const DEMAND_FROM = 0;
export const DEMAND_TO = 1;
export const EMPLOYED = 2;
export const UNEMPLOYED = 3;
export const VACANCIES = 4;
export const SEPARATED = 5;
export const INVERSE_REACH = 6;
export const SUM_EMPLOYED = 7;
export const SUM_UNEMPLOYED = 8;
export const SUM_LONG_TERM = 9;
export const SUM_UNEMPLOYMENT_RATE = 10;
export const SUM_LONG_TERM_RATE = 11;
export const OUTWARD = 12;
export const INWARD = 13;
export const PEAK = 14;
export const SEPARATION_RATE = 15;
export const VACANCY_RATE = 16;
/** For `runAlone`: `A[i][i]`, and the share of `i`'s applications that go to other occupations at rest. */
export const OWN = 17;
export const ELSEWHERE = 18;
/** The first cohort of the unemployed; the others follow it. */
export const SPELLS = 19;

// To follow careers, each step stores its `Chances` (see ../step.ts) as this many vectors, in this order.
export const CHANCES = 4;
export const LOSING = 0;
export const FINDING = 1;
export const PER_REACH = 2;
export const SUCCESS = 3;

/** Each step logs employed, unemployed, vacancies and long-term unemployed: the nation's, then the focus's. */
export const LOGGED = 8;

/**
 * The runs in a batch, which share each pass over the network. Every vector then holds this many numbers for each
 * occupation, side by side. `multiply-batch.ts` is written for exactly four.
 */
export const BATCH = 4;
