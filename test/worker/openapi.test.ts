import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { useServer } from "../support/server.ts";

const server = useServer();

test("the document is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(await server.json("/openapi.json"))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

test("it gives every parameter its range, and every number in a row its meaning", async () => {
  const { paths, components } = await server.json("/openapi.json");
  expect(paths["/scenario"].get.parameters.map(({ name }) => name)).toEqual([
    ...Object.keys(SCENARIO_FIELDS),
    "fields",
  ]);
  const parameters = Object.values(paths)
    .flatMap(Object.values)
    .flatMap((operation) => operation.parameters ?? []);
  expect(
    parameters.filter(({ schema }) => !(schema.enum || schema.maxLength || schema.maximum || schema.maxItems)),
  ).toEqual([]);
  expect(Object.values(components.schemas.OccupationRow.properties).every(({ description }) => description)).toBe(true);
});

test.each([
  ["/scenario", "/scenario?preset=ai-steady"],
  ["/scenario", "/scenario?preset=paper"],
  ["/scenario", "/scenario?set=9130:0.9"],
  ["/occupations", "/occupations?utm_source=x"],
  ["/charts/{chart}.csv", "/charts/ranking.csv?preset=ai-jobless"],
  ["/charts/{chart}.csv", "/charts/tracker.csv?utm_source=x"],
])("the defaults that %s declares change nothing when sent with %s", async (route, path) => {
  const { parameters } = (await server.json("/openapi.json")).paths[route].get;
  const defaults = parameters.flatMap(({ name, schema }) => ("default" in schema ? [[name, schema.default]] : []));
  const [bare, spelled] = await Promise.all([server.api(path), server.api(`${path}&${new URLSearchParams(defaults)}`)]);
  expect([spelled.status, spelled.headers.get("ETag")]).toEqual([200, bare.headers.get("ETag")]);
});

test.each(
  [
    ["/scenario", "/scenario?preset=paper", 200],
    ["/scenario", "/scenario", 200],
    ["/scenario", "/scenario?region=dc&set=9130:1&retrain=9130:6355:0.2&replaced=0", 200],
    ["/scenario", "/scenario?preset=ai-steady", 200],
    ["/sweep", "/sweep?years=2&vary=economy:us-2016,us-2025&vary=replaced:0,1&occupation=cashiers", 200],
    ["/sweep", "/sweep?preset=ai-fast&vary=region:oh,dc", 200],
    ["/economies", "/economies", 200],
    ["/studies", "/studies", 200],
    ["/states", "/states?preset=ai-steady&years=2", 200],
    ["/people", "/people?preset=ai-steady", 200],
    ["/people.csv", "/people.csv?preset=ai-steady", 200],
    ["/occupations/{id}", "/occupations/5120?omit=comparisons,outlook", 200],
    ["/occupations/{id}", "/occupations/5120?preset=ai-fast&region=oh", 200],
    ["/scenario", "/scenario?fields=totals", 200],
    ["/scenario", "/scenario?preset=paper&fields=occupations.code,national.unemployment.end", 200],
    ["/occupations/{id}", "/occupations/5120?fields=impact.jobs_change", 200],
    ["/states", "/states?fields=states.name", 200],
    ["/tracker", "/tracker?fields=label", 200],
    ["/scenario", "/scenario?years=1", 400],
    ["/scenario.csv", "/scenario.csv", 200],
    ["/occupations", "/occupations?q=zzzzqq", 200],
    ["/occupations", "/occupations?q=nurse", 200],
    ["/occupations/{id}", "/occupations/2700", 200],
    ["/occupations/{id}", "/occupations/53-3032?retrain=9130:6355:0.2&region=ca", 200],
    ["/occupations/{id}", "/occupations/nobody", 404],
    ["/shocks", "/shocks", 200],
    ["/shocks", "/shocks", 200, "soc,score\n53-3032,0.9\n53-3033,0.5\n99-9999,0.1\n"],
    ["/beveridge", "/beveridge", 200],
    ["/beveridge", "/beveridge?amplitude=0", 200],
    ["/charts/{chart}.json", "/charts/national.json", 200],
    ["/charts/{chart}.svg", "/charts/national.svg", 200],
    ["/oembed", "/oembed?url=ORIGIN/", 200],
  ].map(([template, path, status, body]) => ({ template, path, status, body })),
)("$path answers as documented", async ({ template, path, status, body }) => {
  const { paths, components } = await server.json("/openapi.json");
  const method = body ? "post" : "get";
  const response = await server.api(path.replace("ORIGIN", server.origin), { method: method.toUpperCase(), body });
  expect(response.status).toBe(status);
  const type = response.headers.get("Content-Type").split(";")[0];
  const { schema } = paths[template][method].responses[status].content[type];
  // Only a choice of fields may leave out any that the whole requires.
  const expected = path.includes("fields=") ? schema : (schema.anyOf?.[0] ?? schema);
  const validate = new Ajv({ strict: false }).compile({ ...expected, components });
  validate(type.includes("json") ? await response.json() : await response.text());
  expect(validate.errors).toBeNull();
});
