// Sharing, from the first screen: what the author is told, and what the reader then sees.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertColor, dropFiles, HEAD_ON, noticeText, png, SQUARE_OBJ } from "./support/assets.js";
import { openEditor, paste, replaceCode, statusSays } from "./support/editor.js";
import { clickPanel } from "./support/panel.js";
import { middleOf, screenshot, settled } from "./support/screen.js";
import { flatShader } from "./support/shaders.js";
import { getPreset, trySetPreset, useSite } from "./support/site.js";

const site = useSite();
const LAPTOP = { viewport: { width: 900, height: 600 } };
const PHONE = { viewport: { width: 360, height: 270 } };
const BLUE = [51, 102, 204];

/** It has no shadows and reads no light, which the first screen has. */
const tinted = (property) =>
  `Shader "Blog/Plain Tint" {
  Properties { ${property} ("Tint", Color) = (0.2, 0.4, 0.8, 1) }
  SubShader { Pass {
    CGPROGRAM
    #pragma vertex vert
    #pragma fragment frag
    float4 ${property};
    float4 vert(float4 p : POSITION) : SV_POSITION { return UnityObjectToClipPos(p); }
    float4 frag() : SV_Target { return ${property}; }
    ENDCG
  } }
}`;

async function share(page) {
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByRole("dialog").waitFor();
}

const box = (page, name) => page.getByRole("textbox", { name, exact: true }).inputValue();
const embedUrl = async (page) => /src="(.*?)"/.exec(await box(page, "HTML"))[1];
const caveats = (page) => page.locator(".caveats").innerText();

async function saveSingleFile(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save as a single file" }).click(),
  ]);
  return download;
}

async function assertHasColor(frame, color) {
  const hasColor = async () => {
    const { data } = await screenshot(frame.locator("#stage"));
    return data.includes(Buffer.from([...color, 255, ...color]));
  };
  assert.ok(await settled(hasColor, true), `no pixel is ${color}`);
}

test("a pasted shader's reader gets the picture, and its author keeps the advice", async () => {
  const page = await site.open("index.html", LAPTOP);
  await paste(page, tinted("_Tint"));
  await page.getByText("casts no shadow").waitFor();
  await share(page);
  assert.match(await box(page, "Markdown"), /^\[Plain Tint\]/);
  const download = await saveSingleFile(page);
  assert.equal(download.suggestedFilename(), "plain-tint.lambent.zip");

  const reader = await site.open(await embedUrl(page), PHONE);
  await reader.route("**/a.zip", async (route) => route.fulfill({ path: await download.path() }));
  for (const step of [() => undefined, () => reader.goto(site.url("embed.html?saved#preset=a.zip"))]) {
    await step();
    await reader.evaluate(() => lambent.ready);
    await assertHasColor(reader, BLUE);
    assert.equal((await reader.locator("#stage").boundingBox()).height, PHONE.viewport.height);
    assert.equal(await reader.locator("#title").innerText(), "");
  }
});

test("a reader is told only of errors, and of what makes the picture other than the one asked for", async () => {
  const page = await site.open("embed.html#material.albedoTexture=local:bark.png&material.glos=3");
  assert.match(
    await noticeText(page),
    /material\.glos is not a known name.*bark\.png is a file on the author's/s,
  );

  const material = { shader: flatShader("return 1;", { commands: "Stencil { Ref 1 Comp Equal }" }) };
  const { warnings } = await trySetPreset(page, { material: { ...material, properties: { _Old: 1 } } });
  assert.match(warnings.join(), /_Old is not a property/, "a script still learns of it");
  assert.equal(await noticeText(page), "");
});

test("a renamed property leaves nothing behind in links, and code with an error is warned of", async () => {
  const page = await site.open("index.html#object.detail=8", LAPTOP);
  await trySetPreset(page, {
    material: { shader: tinted("_Old"), properties: { _Old: [1, 0, 0] } },
    controls: ["material.properties._Old"],
  });
  await openEditor(page);
  await replaceCode(page, tinted("_New"));
  assert.ok(await settled(async () => "_New" in (await getPreset(page)).material.properties, true));
  await replaceCode(page, tinted("_New").replace("return _New", "return _Nwe"));
  await statusSays(page, "_Nwe");
  await clickPanel(page, "copyLink");
  await page.locator("#notices").getByText("The code in the editor has an error").waitFor();
  await share(page);
  assert.match(await caveats(page), /has an error.*last version that ran/);
  assert.doesNotMatch(await page.getByRole("dialog").innerText(), /_Old/);

  const later = await site.open(await box(page, "Link"), LAPTOP);
  assert.doesNotMatch(JSON.stringify(await getPreset(later)) + (await noticeText(later)), /_Old/);
  assertColor(middleOf(await screenshot(later.locator("#stage"))), BLUE);
});

test("the author's own files are warned of, previewed, and shown to readers by their names", async () => {
  const page = await site.open("index.html#object.detail=8", LAPTOP);
  const panorama = Buffer.concat([
    Buffer.from("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 4\n"),
    Buffer.alloc(32, 128),
  ]);
  await dropFiles(page, { "dawn.hdr": panorama });
  await share(page);
  assert.match(await caveats(page), /A link cannot carry the files/);
  await page.keyboard.press("Escape");

  await trySetPreset(page, HEAD_ON);
  await dropFiles(page, { "Old Sign.obj": SQUARE_OBJ });
  await dropFiles(page, { "paint.png": png(4, 4, () => BLUE) });
  await share(page);
  const preview = page.frameLocator("dialog iframe");
  await assertHasColor(preview, BLUE);
  await page.getByRole("checkbox", { name: "Mesh", exact: true }).check();
  assert.equal(await preview.locator("select option:checked").innerText(), "Old Sign.obj");
  await assertHasColor(preview, BLUE);
  assert.doesNotMatch(await preview.locator("main").textContent(), /local:|author's computer/);
  assert.equal((await saveSingleFile(page)).suggestedFilename(), "old-sign.lambent.zip");
});
