import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished } from "vitest";

/** Serves an article from a second origin for the length of a test, and returns its address. */
export async function publish(body) {
  const host = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html; charset=utf-8").end(`<!doctype html><body style="margin:0">${body}`),
  );
  await once(host.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => host.close());
  return `http://127.0.0.1:${host.address().port}/`;
}

/** Waits until the article's frame is exactly as tall as its chart, drawn at full width, and returns the frame's size. */
export async function fitted(page) {
  const picture = page.frameLocator("iframe").locator(".picture svg");
  const measure = () =>
    picture.evaluate((svg) => ({
      spare: innerHeight - Math.ceil(document.body.getBoundingClientRect().height),
      margins: innerWidth - svg.getAttribute("width"),
      width: innerWidth,
      height: innerHeight,
    }));
  await expect.poll(measure).toMatchObject({ spare: 0, margins: 24 });
  const { width, height } = await measure();
  return { width, height };
}
