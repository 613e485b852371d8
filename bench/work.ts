// Times a keystroke with and without stored work, and a large mesh's return from storage against its first opening.
// Run scripts/build first, then `npx tsx bench/work.ts`.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import type { BrowserContext, Page } from "playwright-core";
import { listen, sendFile } from "../bin/server.js";
import { launchChromium } from "../scripts/lib/chromium.js";
import { median } from "./median.ts";
import { torusObj } from "./mesh-import/torus.ts";

const RUNS = 7;
const PIECES = 500;
const TYPED = "// The quick brown fox jumps over the lazy dog, and then does it all over again.";
const SHADER = readFileSync("tests/fixtures/pasted/blinn-phong.shader", "utf8");
const DRAWN = "lambent.capture({ width: 1, height: 1 }).then(() => undefined)";

const server = await listen((request, response) => sendFile("dist", request.url ?? "", response), 0);
const browser = await launchChromium();
const newContext = (): Promise<BrowserContext> =>
  browser.newContext({ viewport: { width: 900, height: 480 } });

async function open(context: BrowserContext, fragment = "#object.detail=16"): Promise<Page> {
  const page = await context.newPage();
  await page.goto(`${server.url}index.html${fragment}`);
  await page.evaluate("lambent.ready");
  return page;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The pieces go in as an earlier release's drafts. */
async function contextWith(pieces: number): Promise<BrowserContext> {
  const context = await newContext();
  const drafts = Array.from({ length: pieces }, (_, id) => ({
    kind: "shader",
    view: -1,
    id,
    time: id + 1,
    text: `${SHADER}// ${id}`,
  }));
  const page = await open(context);
  if (pieces > 0) {
    await page.evaluate((text) => localStorage.setItem("lambent.drafts", text), JSON.stringify(drafts));
    await page.reload();
    await page.getByText("Your drafts are now in My work.").waitFor({ timeout: 120_000 });
  }
  await page.close();
  return context;
}

async function timeOfKey(context: BrowserContext): Promise<number> {
  const page = await open(context);
  await page.evaluate(`lambent.openFile(new File([${JSON.stringify(SHADER)}], "a.shader"))`);
  await page.locator("#editCode").click();
  await page.locator(".cm-content").press("Enter");
  await page.evaluate(DRAWN);
  const time = await timed(() => page.keyboard.type(TYPED));
  await page.close();
  return time / TYPED.length;
}

/** Each is timed in a page that has just loaded, from the drop or the click until the mesh is drawn. */
async function timesOfMesh(path: string): Promise<[first: number, again: number]> {
  const context = await newContext();
  const hasMesh = async (page: Page): Promise<void> => {
    await page.evaluate(`(async () => {
      while (!(await lambent.getPreset()).object.mesh.startsWith("local:")) await new Promise((go) => setTimeout(go, 5));
    })()`);
    await page.evaluate(DRAWN);
  };
  const page = await open(context);
  const input = await context.newCDPSession(page);
  const first = await timed(async () => {
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
      await input.send("Input.dispatchDragEvent", { type, x: 200, y: 120, data });
    await hasMesh(page);
  });
  await page.locator("#myWork").click();
  // A rename waits for the piece to be written.
  await page.getByRole("button", { name: "Rename" }).click();
  await page.keyboard.type("Torus\n");
  await page.evaluate(DRAWN);
  await page.close();

  const later = await open(context);
  await later.locator("#myWork").click();
  await later.locator(".my-work .open").waitFor();
  const again = await timed(async () => {
    await later.locator(".my-work .open").dispatchEvent("click");
    await hasMesh(later);
  });
  await context.close();
  return [first, again];
}

function row(measure: string, pairs: [number, number][]): object {
  const [base, stored] = [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
  return {
    measure,
    "without, ms": base.toFixed(1),
    "with, ms": stored.toFixed(1),
    ratio: (stored / base).toFixed(2),
  };
}

const [empty, filled] = [await contextWith(0), await contextWith(PIECES)];
const keys: [number, number][] = [];
for (let run = 0; run < RUNS; ++run) keys.push([await timeOfKey(empty), await timeOfKey(filled)]);

const folder = mkdtempSync(`${tmpdir()}/lambent-`);
const mesh = Buffer.from(await torusObj(215_000, true).arrayBuffer());
writeFileSync(`${folder}/torus.obj`, mesh);
const meshes: [number, number][] = [];
for (let run = 0; run < RUNS; ++run) meshes.push(await timesOfMesh(`${folder}/torus.obj`));

console.log(
  `Medians of ${RUNS} alternating runs in Chromium ${browser.version()}. Both targets are a ratio of 1.`,
);
console.table([
  row(`a keystroke, with ${PIECES} stored pieces`, keys),
  row(`opening a mesh of ${(mesh.length / 1e6).toFixed(0)} MB, from storage`, meshes),
]);
rmSync(folder, { recursive: true });
await browser.close();
server.close();
