// "Which parts of the work": a job's largest activities, by whether AI could speed them up.
import { share } from "../../../shared/format.ts";
import type { JobResult } from "../../../shared/report/schemas/jobs.ts";
import { type Html, html } from "../html.ts";

type Activity = JobResult["activities"][number];

const SHOWN = 8;
/** On the ratings' scale of 0 to 1: the least mean for "could speed up", and the least gap for "disputed". */
const [SPED_UP, DISPUTED] = [0.5, 0.5];
/** The least share of an activity's tasks that AI must have been seen used for. */
const IN_USE = 0.25;

const rating = ({ human, gpt4 }: Activity) => (human + gpt4) / 2;

function activityItem(activity: Activity): Html {
  const marks = [
    Math.abs(activity.human - activity.gpt4) >= DISPUTED && "disputed",
    activity.in_use >= IN_USE && "in\u00a0use",
  ];
  return html`<li><label><input type="checkbox" class="needs-script" checked autocomplete="off" data-tasks="${activity.share}" data-rating="${rating(activity)}">
    <span>${activity.name} ${marks.map((mark) => mark && html`<i>${mark}</i> `)}</span><span class="small">${share(activity.share)}</span></label></li>`;
}

export function workView({ activities, ai_exposure, bls_exposure }: JobResult): Html {
  const exposure = html`<h2 id="work">Which parts of the work</h2>
    <p>We count <b>${share(ai_exposure ?? 0)}</b> of it as exposed to AI. The BLS rates its exposure <b>${bls_exposure.toLowerCase()}</b>.</p>`;
  if (activities.length === 0) return html`${exposure}<p>Its tasks are too varied to have been listed.</p>`;
  const group = (heading: string, spedUp: boolean) => {
    const members = activities.slice(0, SHOWN).filter((each) => rating(each) >= SPED_UP === spedUp);
    return members.length > 0 && html`<h3>${heading}</h3><ul>${members.map(activityItem)}</ul>`;
  };
  const total = (value: (activity: Activity) => number) => activities.reduce((sum, each) => sum + value(each), 0);
  return html`${exposure}<div class="work" data-tasks="${total((each) => each.share)}" data-sped-up="${total((each) => each.share * rating(each))}">
    ${group("AI could speed up, not necessarily replace", true)}${group("AI mostly could not speed up", false)}
    <p class="needs-script" id="own-share" role="status">Untick what you do not do.</p></div>
    <details class="small"><summary>What the marks mean</summary><p>These are its largest activities in O*NET, under model-labelled names, each with its share of the job's tasks, not of its hours. People and GPT-4 each rated whether a language model could halve the time. <i>Disputed</i>: they differ widely. <i>In use</i>: one AI vendor has seen its models used for a quarter of these tasks or more. The exposure above also averages in the ILO's rating. It is not your chance of losing your job, and unticking changes no other figure.</p></details>`;
}
