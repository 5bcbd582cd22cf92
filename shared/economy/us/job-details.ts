// Each job's work, its industries, the jobs close to it, and its pay in each place. All are in the order of `JOBS`.
import { LRUCache } from "lru-cache";
import type { Staffing } from "../industries.ts";
import type { Activity, Neighbour } from "../jobs.ts";
import type { Region } from "../regions.ts";
import work from "./compiled/job-activities.json";
import neighbours from "./compiled/job-neighbours.json";
import pay from "./compiled/job-pay.json";
import staffing from "./compiled/job-staffing.json";
import { unpack, unpackEach } from "./packed.ts";

export const ACTIVITY_LABELS = work.labels;
export const ACTIVITIES = work.activities as Activity[][];
export const NEIGHBOURS = neighbours as Neighbour[][];
export const jobStaffing = unpackEach<Staffing>(staffing);

const PAY: Record<string, string> = pay;
const recentPay = new LRUCache<string, number[]>({ max: 16, memoMethod: (region) => unpack(PAY[region]) });

/** Null for the nation, and where the BLS publishes none. */
export const localPay = ({ code }: Region, job: number) => (code in PAY && 100 * recentPay.memo(code)[job]) || null;
