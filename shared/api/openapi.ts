import { OpenAPIHono, type RouteConfig } from "@hono/zod-openapi";
import { z } from "zod";
import { fieldSchema } from "../report/schemas/field.ts";
import { API } from "../routing/paths.ts";
import type { Field, Fields } from "../scenario/fields.ts";
import { MODEL_VERSION } from "../scenario/version.ts";
import { upload } from "../tables/scores/schema.ts";
import { RESULTS } from "./choose-fields.ts";
import { OPERATIONS, type Operation, type OperationName } from "./operations.ts";
import { PROBLEMS } from "./problem.ts";
import { chartInput, economies, oembed, problem, regions, search, shocks } from "./schemas.ts";

const BODIES: Partial<Record<OperationName, z.ZodType>> = {
  ...RESULTS,
  occupations: search,
  shocks,
  economies,
  uploadShock: upload,
  regions,
  chartJson: chartInput,
  oembed,
  openapi: z.looseObject({}),
};

function parameter(field: Field, required: boolean) {
  if (field.kind === "text" && field.repeats)
    return z
      .array(fieldSchema(field))
      .min(1)
      .max(field.repeats)
      .meta({ description: field.help, example: [field.example] });
  const schema = required ? fieldSchema(field) : fieldSchema(field).optional();
  const example = field.kind === "text" ? { example: field.example } : {};
  return field.usually
    ? schema.meta({ description: `${field.help} Default: ${field.usually}.`, ...example })
    : schema.meta({ description: field.help, default: field.default, ...example });
}

const parameters = (fields: Fields, required = false) =>
  z.object(Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, parameter(field, required)])));

const header = (description: string) => ({ description, schema: { type: "string" as const } });

function responses(name: OperationName, { method, type, cached, errors = [] }: Operation): RouteConfig["responses"] {
  const failures = [400 as const, ...errors, ...(cached ? [429 as const] : []), 500 as const].map((status) => [
    status,
    { description: PROBLEMS[status].when, content: { "application/problem+json": { schema: problem } } },
  ]);
  const headers = {
    ...(method === "GET" && { ETag: header("Send it back as If-None-Match") }),
    ...(cached && { "X-Cache": header("HIT or MISS") }),
  };
  return {
    200: { description: "The answer", headers, content: { [type]: { schema: BODIES[name] ?? z.string() } } },
    ...(method === "GET" && { 304: { description: "The client's copy is current" } }),
    ...Object.fromEntries(failures),
  };
}

const TABLE = {
  required: true,
  content: {
    "text/csv": { schema: z.string(), example: "code,level\n9130,0.9\n5520,0.2\n" },
    "text/tab-separated-values": { schema: z.string() },
    "application/json": { schema: z.unknown() },
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": {
      schema: z.string().meta({ format: "binary" }),
    },
  },
};

type Document = ReturnType<OpenAPIHono["getOpenAPI31Document"]>;

/** With `fields`, an answer is any part of the whole, so its schema gains an alternative in which nothing is required. */
function allowParts({ paths = {}, components }: Document) {
  const loosen = (key: string, value: { $ref?: string; oneOf?: unknown }) => {
    if (key === "discriminator" || (key === "required" && Array.isArray(value))) return undefined;
    if (key === "description" && typeof value === "string") return undefined;
    const schema = value?.$ref ? (components?.schemas?.[value.$ref.split("/")[3]] as typeof value) : value;
    // A part may fit more than one kind of result.
    return schema?.oneOf ? { anyOf: schema.oneOf } : schema;
  };
  for (const { path, fields } of Object.values<Operation>(OPERATIONS)) {
    const body = "fields" in fields && paths[path].get?.responses?.[200].content["application/json"];
    if (!body) continue;
    const part = { description: "The parts chosen with fields", ...JSON.parse(JSON.stringify(body.schema, loosen)) };
    body.schema = { anyOf: [body.schema, part] };
  }
}

export function openapiDocument() {
  const described = new OpenAPIHono();
  for (const [name, operation] of Object.entries(OPERATIONS) as [OperationName, Operation][]) {
    const { method, path, summary, description, segment, fields } = operation;
    described.openAPIRegistry.registerPath({
      operationId: name,
      method: method === "GET" ? "get" : "post",
      path,
      summary,
      description,
      request: {
        params: segment && parameters(segment, true),
        query: parameters(fields),
        body: method === "POST" ? TABLE : undefined,
      },
      responses: responses(name, operation),
    });
  }
  const document = described.getOpenAPI31Document({
    openapi: "3.1.0",
    info: {
      title: "Jobflow API",
      version: MODEL_VERSION,
      description:
        "Automation scenarios for US occupations. They are scenarios, not forecasts: quote a result's assumption with its numbers. No key is needed.",
      license: { name: "MIT" },
    },
    servers: [{ url: API }],
    security: [],
  });
  allowParts(document);
  return document;
}
