// What a release drew and saved, it draws and opens for good. docs/building.md says how to add to these.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { OK } from "./support/assets.js";
import { code, statusSays } from "./support/editor.js";
import { capture, getPreset, imageOf, openFile, setPreset, useSite } from "./support/site.js";
import { listedWork, openWork, reload } from "./support/work.js";

const site = useSite();
const FOLDER = "tests/fixtures/released";
const [WIDTH, HEIGHT] = [96, 64];

const read = (path) => readFileSync(path, "utf8");
const links = {
  ...JSON.parse(read(`${FOLDER}/links.json`)),
  ...Object.fromEntries(
    readdirSync("tests/fixtures/links").map((file) => [
      `link-${file.replace(".txt", "")}`,
      read(`tests/fixtures/links/${file}`),
    ]),
  ),
};

/** Gives where the page's picture differs from the one recorded under `name`, if it does. */
async function differenceFrom(name, page) {
  const found = await capture(page, WIDTH, HEIGHT);
  const file = `${FOLDER}/pictures/${name}.png`;
  if (process.env.RECORD && !existsSync(file))
    writeFileSync(file, PNG.sync.write(found, { colorType: 2, inputHasAlpha: true }));
  const released = imageOf(PNG.sync.read(readFileSync(file)));
  const byte = found.data.findIndex((value, i) => Math.abs(value - released.data[i]) > 1);
  if (byte < 0) return undefined;
  const [x, y] = [(byte >> 2) % WIDTH, Math.floor((byte >> 2) / WIDTH)];
  return `${name} at ${x}, ${y}: ${found.at(x, y)} was ${released.at(x, y)}`;
}

test("every released link draws its released picture", async () => {
  const page = await site.open("embed.html");
  const differences = [];
  for (const [name, fragment] of Object.entries(links)) {
    await page.evaluate(async (hash) => {
      await new Promise((done) => {
        addEventListener("hashchange", done, { once: true });
        location.hash = hash;
      });
    }, fragment);
    differences.push(await differenceFrom(name, page));
    assert.equal(await page.getByRole("alert").count(), 0, name);
  }
  assert.deepEqual(differences.filter(Boolean), []);
});

test("a released zip opens with its mesh, materials and textures", async () => {
  const page = await site.open("embed.html");
  assert.deepEqual(
    await openFile(page, "saved.lambent.zip", readFileSync(`${FOLDER}/saved.lambent.zip`)),
    OK,
  );
  assert.equal(await differenceFrom("zip", page), undefined);
});

test("a released figure with a cache opens whole, by its address and as a file", async () => {
  const zip = readFileSync(`${FOLDER}/cached.lambent.zip`);
  const page = await site.newPage();
  await page.route(site.url("figure.zip"), (route) => route.fulfill({ body: zip }));
  await page.goto(site.url("embed.html#preset=figure.zip"));
  assert.equal(await differenceFrom("cached-zip", page), undefined);
  assert.equal(await page.locator(".notice").count(), 0);

  const playground = await site.open("index.html");
  assert.deepEqual(await openFile(playground, "figure.zip", zip), OK);
  assert.equal(await differenceFrom("cached-zip", playground), undefined);
});

test("released progress is still counted", async () => {
  const page = await site.newPage({ viewport: { width: 900, height: 460 } });
  await page.addInitScript(
    (stored) => Object.assign(localStorage, stored),
    JSON.parse(read(`${FOLDER}/storage.json`)),
  );
  await page.goto(site.url("index.html#preset=write-half-lambert"));
  await page.getByText("You have solved this one.").waitFor();
});

async function openWithStorage(stored) {
  const page = await site.newPage({ viewport: { width: 900, height: 460 } });
  await page.addInitScript((items) => Object.assign(localStorage, items), stored);
  await page.goto(site.url("index.html#object.detail=16"));
  await page.getByText("Your drafts are now in My work.").waitFor();
  return page;
}

test("released drafts become pieces of work once, and run", async () => {
  const text = read(`${FOLDER}/drafts.json`);
  const drafts = JSON.parse(text);
  const page = await openWithStorage({ "lambent.drafts": text });
  assert.equal(await page.evaluate(() => localStorage.getItem("lambent.drafts")), null);
  await reload(page);
  const names = ["Specular model", "Blinn-Phong", "Diffuse model"];
  assert.deepEqual(await listedWork(page), names);
  for (const [index, { kind, text, over }] of drafts.entries()) {
    await openWork(page, names[index]);
    await page.locator(`#editor-tab-${kind}[aria-selected=true]`).waitFor();
    await statusSays(page, over === undefined ? /is running/ : /line 2/);
    const preset = await getPreset(page);
    const running = preset.material[kind === "shader" ? kind : `${kind}Source`];
    assert.equal(over === undefined ? running : await code(page), text);
    // A draft had no scene of its own, and was recorded in this one.
    await setPreset(page, { ...preset, object: { detail: 16 } });
    assert.equal(await differenceFrom(`draft-${kind}`, page), undefined);
  }
});

test("a released draft keeps its includes, and returns to the link that it was written over", async () => {
  const page = await openWithStorage(JSON.parse(read(`${FOLDER}/storage.json`)));
  await statusSays(page, /line 12: .*Albdeo/);
  await page.getByRole("tab", { name: "Tint.cginc" }).click();
  assert.match(await code(page), /^fixed4 _Tint;/);
  assert.equal((await getPreset(page)).object.detail, 16);
  assert.equal((await listedWork(page)).length, 2);
});
