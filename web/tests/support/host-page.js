// A course page on an origin of its own, for the tests of embedding.
import { launch, openPage, serve } from "./harness.js";

/**
 * Serves `body` as a page, and opens it. Resolves to what `openPage` does and the `host` server, and closes both when
 * the test ends. `routes` are further files of the host, and the other options go to `openPage`.
 */
export async function openHost(t, browser, body, { routes = {}, headers, ...options } = {}) {
  routes["/week/"] = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
    <title>Week 3</title><body style="margin: 20px">${body}`;
  const host = await serve({ base: "/no-site/", routes, headers });
  t.after(() => host.close());
  const opened = await openPage(browser, `${host.origin}/week/`, { ready: false, ...options });
  t.after(() => opened.close());
  return { ...opened, host };
}

/** Starts a Chromium in which `elsewhere` leads to the test's own server. */
export const launchForHosts = (...args) => launch({ args: ["--host-resolver-rules=MAP localhost 127.0.0.1", ...args] });

/** The site's address by another name, so that Chromium treats it as another site and gives it its own process. */
export const elsewhere = (site) => site.url.replace("127.0.0.1", "localhost");

export const scriptTag = (url, attributes = "") => `<script src="${url}knapfront-view.js" ${attributes}></script>`;

export const spacer = (pixels) => `<div style="height: ${pixels}px"></div>`;

/** Calls a method of the element with the given id. */
export const call = (page, id, method, argument) =>
  page.evaluate(
    ([id, method, argument]) => {
      const view = document.getElementById(id);
      return method === "ready" ? view.ready : view[method](argument);
    },
    [id, method, argument],
  );

/** The frame of the element, or the plain frame, with the given id. */
export async function frameOf(page, id) {
  return (await page.locator(`iframe#${id}, #${id} iframe`).elementHandle()).contentFrame();
}

/** Resolves to a mark's place in the host's viewport, once it has stopped moving. */
export async function placeOf(page, id, mark) {
  for (let last; ; await (await frameOf(page, id)).evaluate(() => new Promise(requestAnimationFrame))) {
    const place = await call(page, id, "locate", mark);
    if (JSON.stringify(place) === last) return place;
    last = JSON.stringify(place);
  }
}

export async function dragFrom(page, { x, y }, dx, dy) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await page.mouse.up();
}

export const kit = "name,c1,c2,w\nTent,7,4,6\nStove,1,10,2\nBoat,9,2,7\ncapacity,8\n";
export const pointsOf = ({ points }) => points.map(({ z }) => z.join()).join(" ");
export const kitPoints = "8,14 9,2";
