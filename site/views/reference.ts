// The API reference, from the OpenAPI document.
import { type Html, html } from "./html.ts";

interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  default?: unknown;
}

interface Operation {
  summary: string;
  description: string;
  parameters?: { name: string; in: string; description?: string; schema: Schema }[];
  responses: Record<string, { content?: Record<string, { schema: Schema }> }>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

function typeCell(schema: Schema): Html {
  const name = (schema.$ref ?? schema.allOf?.[0].$ref)?.split("/").at(-1);
  if (name) return html`<a href="#schema-${name}">${name}</a>`;
  if (schema.items) return html`list of ${typeCell(schema.items)}`;
  if (schema.enum) return html`${schema.enum.map(String).join(", ")}`;
  return html`${[schema.type].flat().join(" or ")}`;
}

function rangeCell(schema: Schema): Html {
  const range = schema.maximum === undefined ? "" : `, ${schema.minimum} to ${schema.maximum}`;
  const length = schema.maxLength ? `, at most ${schema.maxLength} characters` : "";
  return html`${typeCell(schema)}${range}${length}${schema.default !== undefined && `; default ${schema.default}`}`;
}

const term = (name: string, type: Html, description = "") =>
  html`<dt><code>${name}</code> <span class="small">${type}</span></dt><dd>${description}</dd>`;

/** A schema's fields, with those of the objects inside it. The parameters are described with the routes. */
function fieldRows({ properties = {} }: Schema, prefix = ""): Html[] {
  return Object.entries(properties).flatMap(([name, field]) => [
    term(prefix + name, typeCell(field), field.description ?? field.allOf?.[1]?.description),
    ...(name === "parameters" ? [] : fieldRows(field.items ?? field, `${prefix}${name}${field.items ? "[]" : ""}.`)),
  ]);
}

function operationView(method: string, path: string, operation: Operation): Html {
  const { summary, description, parameters = [], responses } = operation;
  const [[type, { schema }]] = Object.entries(responses[200].content ?? {});
  const whole = schema.anyOf?.[0] ?? schema;
  const terms = parameters.map((parameter) => term(parameter.name, rangeCell(parameter.schema), parameter.description));
  return html`<section class="operation"><h3><code>${method.toUpperCase()} ${path}</code></h3>
    <p><b>${summary}.</b> ${description} Gives <code>${type}</code>${whole.$ref && html`: ${typeCell(whole)}`}.</p>
    ${terms.length > 0 && html`<details><summary>Parameters</summary><dl class="terms">${terms}</dl></details>`}
  </section>`;
}

export function referenceView(openapi: object): Html {
  const { paths, components } = openapi as Document;
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => operationView(method, path, operation)),
  );
  const schemas = Object.entries(components.schemas).map(
    ([name, schema]) =>
      html`<section class="operation" id="schema-${name}"><h3>${name}</h3><details><summary>Fields</summary><dl class="terms">${fieldRows(schema)}</dl></details></section>`,
  );
  return html`${operations}<h2>Fields and units</h2>${schemas}`;
}
