import { bodyLimit } from "hono/body-limit";
import { SHOCK_NAMES, SHOCKS } from "../../shared/economy/shocks.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { InputError } from "../../shared/errors.ts";
import { decimal } from "../../shared/format.ts";
import { readGiven } from "../../shared/scenario/query.ts";
import { MOST_BYTES } from "../../shared/tables/limits.ts";
import { makeRoom } from "../cache/index.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { problem } from "../problem.ts";
import { chargeClient } from "../rate-limit.ts";
import { respondJson } from "../respond.ts";

export function shocks(c: RequestContext) {
  readGiven({}, requestQuery(c));
  const described = SHOCK_NAMES.map((name) => {
    const { label, family, measure, source, caveat } = SHOCKS[name];
    return { name, label, family, measure, source, caveat };
  });
  return respondJson(c, { shocks: described });
}

export const limitUpload = bodyLimit({
  maxSize: MOST_BYTES,
  async onError({ req: { raw } }) {
    // Refusing with the body unread would reset the connection, and the sender would never see why.
    if (raw.body && !raw.body.locked) await raw.body.pipeTo(new WritableStream());
    return problem(413, `The table is over the limit of ${MOST_BYTES / 2 ** 20} MB (${decimal(MOST_BYTES)} bytes).`);
  },
});

const MAX_PARTS = 20;

/**
 * Rejects a form with too many parts, since parsing thousands would take a second. Parts are counted by their
 * Content-Disposition headers, which works whatever the boundary is.
 */
function checkParts(body: Uint8Array) {
  const parts = new TextDecoder().decode(body).split(/content-disposition/i, MAX_PARTS + 2).length - 1;
  if (parts <= MAX_PARTS) return;
  throw new InputError(`The form has more than ${MAX_PARTS} parts. Send the file alone.`, { kind: "too-large" });
}

/** The body, or the file in it if it is a form, as `curl -F` sends. Hono's own readers would keep a second copy. */
async function uploadedFile(c: RequestContext): Promise<Uint8Array> {
  // Read the body before any refusal, but parse it only after the rate-limit check.
  const body = new Uint8Array(await c.req.raw.arrayBuffer());
  await chargeClient(c, Math.ceil(body.length / 2 ** 20) || 1);
  // Even a small workbook can unpack to a large table.
  if (body.length > 2 ** 16) makeRoom();
  const type = c.req.header("Content-Type") ?? "";
  if (!type.toLowerCase().startsWith("multipart/form-data")) return body;
  checkParts(body);
  const form = await new Response(body, { headers: { "Content-Type": type } }).formData().catch(() => new FormData());
  const files = [...form.values()].filter((part) => typeof part !== "string");
  if (files.length !== 1)
    throw new InputError("A form must hold exactly one file. Or send the table as the whole body.");
  return new Uint8Array(await files[0].arrayBuffer());
}

export async function uploadShock(c: RequestContext) {
  const { readWithSuggestions } = await import("../../shared/tables/scores/index.ts");
  const upload = await readWithSuggestions(US_2016, () => uploadedFile(c), requestQuery(c));
  return c.json(upload, 200, { "Cache-Control": "no-store" });
}
