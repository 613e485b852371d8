// Figures in an article's iframes, beside three.js and bare WebGL2, timed by what is on the screen. Run
// scripts/build, then `npx tsx bench/figures.ts [RUNS]`.

import { readFileSync } from "node:fs";
import type { Frame, Page } from "playwright-core";
import { launchChromium } from "../scripts/lib/chromium.js";
import { median } from "./median.ts";
import { type Color, pause, Screen, type Shot } from "./pages/screen.ts";
import { html, publish, publishScript, server, takeKilobytes } from "./pages/server.ts";

const RUNS = Number(process.argv[2] ?? 7);
const IDLE_MS = 3000;
const DRAG_FRAMES = 40;

/** The saved figure's poster is white, and its link turns the live picture red. */
const PAGES = {
  saved: "embed.html#preset=figure.zip&material.properties._Diffuse=1,0.2,0.2",
  plain: "embed.html#controls=material.gloss",
  three: "three.html",
  bare: "bare.html",
};
type Side = keyof typeof PAGES;
type Figures = Record<string, number>;

const browser = await launchChromium();

async function savedFigure(): Promise<Buffer> {
  const tab = await browser.newPage();
  await tab.goto(`${server.url}embed.html`);
  const shader = readFileSync("tests/fixtures/shaders/unity/blinn-phong.shader", "utf8");
  const preset = JSON.stringify({ material: { shader }, controls: ["material.properties._Gloss"] });
  const bytes: number[] = await tab.evaluate(
    `lambent.setPreset(${preset}).then(lambent.saveFigure).then((zip) => zip.arrayBuffer()).then((bytes) => [...new Uint8Array(bytes)])`,
  );
  await tab.close();
  return Buffer.from(bytes);
}

/** An article of the same origin, with an empty cache, which gets its figures at `start`. */
async function openArticle(side: Side, columns: number, rows: number, [width, height]: [number, number]) {
  const tab = await browser.newPage({
    viewport: { width: columns * width, height: rows * height },
    locale: "en-US",
  });
  await tab.goto(`${server.url}article.html`);
  const screen = await Screen.of(tab);
  await pause(300);
  takeKilobytes();
  const figure = `<iframe src="${PAGES[side]}" width="${width}" height="${height}" style="border:0;float:left"></iframe>`;
  const start = await tab.evaluate(
    (markup) => {
      document.body.innerHTML = markup;
      return Date.now();
    },
    figure.repeat(columns * rows),
  );
  const inEach = (test: (color: Color) => boolean) => (shot: Shot) =>
    Array.from({ length: columns * rows }, (_, i) =>
      shot.at(((i % columns) + 0.5) / columns, (Math.floor(i / columns) + 0.5) / rows),
    ).every(test);
  return {
    tab,
    screen,
    timeUntil: (test: (color: Color) => boolean) => screen.timeUntil(start, inEach(test)),
  };
}

const isLit = ([red, , blue]: Color): boolean => red > 100 && blue < 240;
const isRed = ([red, green]: Color): boolean => red > 100 && green < 0.8 * red;

/** Moves the page's slider to each share of its length, a frame apart. Gives the time of the first move. */
function slide(frame: Frame, shares: number[]): Promise<number> {
  return frame.evaluate(async (all) => {
    const input = document.querySelector("input") as HTMLInputElement;
    const start = Date.now();
    for (const share of all) {
      input.value = String(Number(input.min) + share * (Number(input.max || 1024) - Number(input.min)));
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
    return start;
  }, shares);
}

/** At its start, each page's slider spreads the highlight over the middle of the sphere. */
async function timeSliding(tab: Page, screen: Screen, shares: number[]): Promise<number> {
  const middle = (shot: Shot | undefined): number => shot?.at(0.47, 0.5)[1] ?? 0;
  const frame = tab.frames()[1] as Frame;
  const before = middle(screen.shots.at(-1));
  const time = await screen.timeUntil(await slide(frame, shares), (shot) => middle(shot) > before + 6);
  await slide(frame, [0.8]);
  await pause(400);
  return time;
}

async function visitOne(side: Side): Promise<Figures> {
  const { tab, screen, timeUntil } = await openArticle(side, 1, 1, [800, 600]);
  const picture = await timeUntil(isLit);
  const live = side === "saved" ? await timeUntil(isRed) : picture;
  const kilobytes = takeKilobytes();
  await pause(IDLE_MS);
  await tab.mouse.move(100, 300);
  await pause(500);
  const change = await timeSliding(tab, screen, [0]);
  const drag = await timeSliding(
    tab,
    screen,
    // Chromium may not report a run's last frame, so the slider goes on trembling at its start.
    Array.from({ length: DRAG_FRAMES + 8 }, (_, i) => (i < DRAG_FRAMES - 1 ? 0.6 + i / 100 : (i % 2) / 200)),
  );
  await tab.close();
  return { kilobytes, picture, live, change, frame: drag / DRAG_FRAMES };
}

async function visitSix(side: Side): Promise<Figures> {
  const { tab, timeUntil } = await openArticle(side, 3, 2, [400, 300]);
  const six = await timeUntil(isLit);
  await tab.close();
  return { six };
}

publish("article.html", html("").replace("margin:0", "margin:0;background:#000"));
await publishScript("three", "bench/pages/three-page.js");
await publishScript("bare", "bench/pages/bare.ts");
publish("figure.zip", await savedFigure());

const visits: Record<Side, Figures[]> = { saved: [], plain: [], three: [], bare: [] };
for (let run = 0; run < RUNS; ++run) {
  for (const side of Object.keys(PAGES) as Side[])
    visits[side].push({ ...(await visitOne(side)), ...(await visitSix(side)) });
}

const ROWS: [title: string, side: Side, figure: string, target: number][] = [
  ["saved Unity figure: KB until it is live", "saved", "kilobytes", 0.85],
  ["saved: first picture, ms", "saved", "picture", 0.5],
  ["saved: six figures, ms", "saved", "six", 0.4],
  ["saved: first live frame, ms", "saved", "live", 1],
  ["plain link: first picture, ms", "plain", "picture", 1],
  ["plain: six figures, ms", "plain", "six", 0.6],
  ["plain: first change after idling, ms", "plain", "change", 2],
  ["saved: first change after idling, ms", "saved", "change", 2],
  ["plain: a frame of a drag, ms", "plain", "frame", 1],
  ["saved: a frame of a drag, ms", "saved", "frame", 1],
];
console.log(`Chromium ${browser.version()} on SwiftShader. Medians of ${RUNS} alternating visits.`);
console.table(
  ROWS.map(([measure, side, figure, target]) => {
    const [ours = 0, three = 0, bare = 0] = [side, "three", "bare"].map((each) =>
      Number(median(visits[each as Side].map((visit) => visit[figure] ?? 0)).toFixed(1)),
    );
    return {
      measure,
      Lambent: ours,
      "three.js": three,
      bare,
      ratio: Number((ours / three).toFixed(2)),
      target,
    };
  }),
);
await browser.close();
server.close();
