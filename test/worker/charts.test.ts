import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { CHART_FIELDS, CHART_NAMES, IMAGE_FIELDS } from "../../shared/charts/catalog.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const HOSTILE = `"'><script>alert(1)</script>`;

const imageSize = (png) => [png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];

test.each(CHART_NAMES)("%s comes as PNG and CSV", async (name) => {
  const file = (format) =>
    server.api(`/charts/${name}.${format}?occupation=cashiers&width=400${name === "squeezed" ? "&preset=paper" : ""}`);
  const png = Buffer.from(await (await file("png")).arrayBuffer());
  expect(imageSize(png).slice(0, 2)).toEqual(["PNG", 400]);
  // Without its font, a picture would have no text and weigh far less.
  expect(png.length).toBeGreaterThan(15_000);
  expect((await file("png")).headers.get("X-Cache")).toBe("HIT");
  expect(await (await file("csv")).text()).toMatch(/^\w+(,\w+)+\n.+\n/);
});

test("an SVG holds its own font and colours, and is the size of the PNG", async () => {
  const file = (format) => server.api(`/charts/timeline.${format}?occupation=cashiers&region=18140&width=400`);
  const svg = await (await file("svg")).text();
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" width="400"/);
  expect(svg).toContain("src:url(data:font/woff2;base64,d09GMg");
  expect(svg).not.toMatch(/href=|url\((?!data:)|var\(--/);
  const png = Buffer.from(await (await file("png")).arrayBuffer());
  expect(imageSize(png)).toEqual(["PNG", 400, Number(/height="(\d+)"/.exec(svg)[1])]);
});

test("width, theme and scenario each make a different image", async () => {
  const bodies = await Promise.all(
    ["", "width=500", "theme=dark", "shock=llm"].map(async (query) =>
      (await server.api(`/charts/national.svg?${query}`)).text(),
    ),
  );
  expect(new Set(bodies).size).toBe(4);
});

test.each(Object.keys({ ...SCENARIO_FIELDS, ...CHART_FIELDS, ...IMAGE_FIELDS }))(
  "hostile text in %s gives a problem, never an image or embed code",
  async (name) => {
    const query = new URLSearchParams({ [name]: HOSTILE });
    for (const path of [
      `/charts/scatter.svg?${query}`,
      `/oembed?${new URLSearchParams({ url: `${server.origin}/embed/scatter/?${query}` })}`,
    ]) {
      const { status, headers } = await server.api(path);
      expect([400, 404]).toContain(status);
      expect([headers.get("Content-Type"), headers.get("X-Content-Type-Options")]).toEqual([
        "application/problem+json",
        "nosniff",
      ]);
    }
  },
);

describe("oEmbed", () => {
  const oembed = (path, more = "") => server.json(`/oembed?url=${encodeURIComponent(server.origin + path)}${more}`);
  const frameOf = ({ html }) => parseHTML(html).document.querySelector("iframe");

  test.each([
    ["/", "/embed/earnings/?preset=ai-steady"],
    ["/explore/#ranking-jobs", "/embed/ranking/?rank=jobs&preset=ai-steady"],
    ["/explore/?shock=llm&rank=employment#ranking", "/embed/ranking/?rank=employment&preset=paper&shock=llm"],
    ["/occupations/cashiers/?years=10", "/embed/occupation/?occupation=cashiers&preset=paper&years=10"],
    ["/occupations/?sort=-pay&shock=llm", "/embed/scatter/?preset=paper&shock=llm"],
    ["/beveridge/?shock=llm&amplitude=0.05", "/embed/beveridge/?amplitude=0.05"],
    [
      `/embed/moves/?occupation=4720&theme=dark&utm_source=${HOSTILE}#${HOSTILE}`,
      "/embed/moves/?occupation=cashiers&preset=paper&theme=dark",
    ],
  ])("%s embeds %s", async (path, embed) => {
    const answer = await oembed(path);
    expect(answer).toMatchObject({ version: "1.0", type: "rich" });
    expect(frameOf(answer).getAttribute("src")).toBe(server.origin + embed);
    expect(answer.html).not.toContain("alert");
  });

  test("keeps within maxwidth and maxheight", async () => {
    expect(await oembed("/", "&maxwidth=300&maxheight=200")).toMatchObject({ width: 300, height: 200 });
  });

  test("ignores arguments that it does not know, and still checks those that it does", async () => {
    expect(await oembed("/", "&dnt=1&iframe=true&constructor=x")).toEqual(await oembed("/"));
    expect(await oembed("/", "&dnt=1&MaxWidth=wide")).toMatchObject({ status: 400, parameter: "maxwidth" });
  });

  test("refuses other pages, other origins, no address and any format but JSON", async () => {
    expect((await oembed("/developers/")).status).toBe(404);
    expect((await server.json(`/oembed?url=${server.origin.replace("http", "https")}/`)).status).toBe(404);
    expect((await server.json("/oembed")).status).toBe(400);
    for (const format of ["format=xml", "format=yaml", "Format=JSONP"])
      expect(await oembed("/", `&${format}`)).toMatchObject({ status: 501, parameter: "format" });
    expect(await oembed("/", "&format=JSON")).toMatchObject({ type: "rich" });
  });
});
