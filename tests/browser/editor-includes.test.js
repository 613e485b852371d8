// A shader's own includes, as tabs of the editor.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  code,
  eventually,
  markedLines,
  openEditor,
  paste,
  replaceCode,
  statusSays,
} from "./support/editor.js";
import { clickPanel } from "./support/panel.js";
import { flatShader } from "./support/shaders.js";
import { capture, getPreset, setPreset, useSite } from "./support/site.js";
import { openWork } from "./support/work.js";

const site = useSite();
const open = (viewport = { width: 1000, height: 520 }) =>
  site.open("index.html#object.detail=16", { viewport });

const including = (path, body = "return half4(Tint(), 1);") =>
  flatShader(body, { globals: `\n#include "${path}"\n` });
const SHADER = including("Lib/Tint.cginc");
const TINT = '#include "Red.cginc"\n\nhalf3 Tint() { return half3(Red(), 0.2, 0); }\n';
const RED = "half Red() { return 0.8; }\n";
const INCLUDES = { "Lib/Red.cginc": RED, "Lib/Tint.cginc": TINT };

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const tab = (page, name) => page.getByRole("tab", { name, exact: true });
const fileTabs = (page) => page.locator(".editor-files [role=tab]").allTextContents();
const selectedFile = (page) => page.locator(".editor-files [aria-selected=true]").textContent();
const includes = async (page) => (await getPreset(page)).material.includes ?? {};
const shows = (page, color) => eventually(async () => (await capture(page, 16)).at(8, 8), color);

async function editing(preset = { material: { shader: SHADER, includes: INCLUDES } }, viewport = undefined) {
  const page = await open(viewport);
  await setPreset(page, { object: { detail: 16 }, ...preset });
  await openEditor(page);
  return page;
}

test("a pasted shader asks for its includes one by one, keeps them over a reload, and runs as one step", async () => {
  const page = await open();
  await paste(page, SHADER);
  await statusSays(page, "Lib/Tint.cginc is not among the includes");
  await click(page, "Paste Lib/Tint.cginc…");
  await paste(page, TINT);
  await eventually(() => fileTabs(page), ["Shader", "Red.cginc", "Tint.cginc"]);

  await page.reload();
  await statusSays(page, "Lib/Tint.cginc, line 1: Red.cginc is not among");
  assert.equal(await code(page), TINT);
  await click(page, "Paste Lib/Red.cginc…");
  await paste(page, RED);
  await shows(page, [204, 51, 0]);
  assert.deepEqual(await includes(page), INCLUDES);

  await clickPanel(page, "undo");
  assert.deepEqual([(await getPreset(page)).material.shader, await includes(page)], ["", {}]);
});

test("an error is marked in its own file, and a pasted function goes to the file that defines it", async () => {
  const page = await editing();
  await tab(page, "Red.cginc").click();
  const broken = "// Red.\nhalf Red() { return missing; }";
  await replaceCode(page, broken);
  await statusSays(page, /Lib\/Red.cginc, line 2: .*missing/);
  await tab(page, "Shader").click();
  assert.deepEqual(await markedLines(page), []);
  assert.equal(await tab(page, "Red.cginc").getAttribute("data-state"), "error");
  await page.getByRole("button", { name: "Lib/Red.cginc, line 2" }).click();
  assert.equal(await code(page), broken);
  assert.deepEqual(await markedLines(page), ["half Red() { return missing; }"]);
  await shows(page, [204, 51, 0]);

  await tab(page, "Shader").click();
  await page.locator(".cm-content").focus();
  await paste(page, "half Red() { return 0.4; }");
  await shows(page, [102, 51, 0]);
  assert.equal(await selectedFile(page), "Red.cginc");
  assert.equal((await includes(page))["Lib/Red.cginc"], "// Red.\nhalf Red() { return 0.4; }");

  await click(page, "Close the editor");
  await paste(page, "half3 Tint() { return half3(0, 0, Red()); }");
  await shows(page, [0, 0, 102]);
  assert.equal((await getPreset(page)).material.shader, SHADER);
});

test("includes are added, renamed and removed, and a new shader keeps only those that it needs", async () => {
  const page = await editing();
  const submit = async (name) => {
    await page.getByLabel("Path").fill(name);
    await page.keyboard.press("Enter");
  };
  await click(page, "Add an include");
  for (const [name, complaint] of [
    ['"A.cginc"', "without the quotes"],
    ["lib\\red.cginc", "has Lib/Red.cginc already"],
    [`${"x".repeat(99)}.hlsl`, "longer than 100 bytes"],
  ]) {
    await submit(name);
    await page.getByRole("alert").filter({ hasText: complaint }).waitFor();
  }
  await submit("Spare.hlsl");
  await page.keyboard.insertText("// Spare");
  await eventually(() => includes(page), { ...INCLUDES, "Spare.hlsl": "// Spare" });
  await click(page, "Rename or remove this include");
  await submit("Old/Red.cginc");
  await eventually(() => includes(page), { ...INCLUDES, "Old/Red.cginc": "// Spare" });
  assert.deepEqual(await fileTabs(page), ["Shader", "Lib/Red.cginc", "Tint.cginc", "Old/Red.cginc"]);

  await click(page, "Rename or remove this include");
  await click(page, "Remove");
  await eventually(() => includes(page), INCLUDES);
  await openWork(page, 1);
  assert.deepEqual(await includes(page), { ...INCLUDES, "Old/Red.cginc": "// Spare" });
  await openWork(page, 0);

  await paste(page, including("Lib/Red.cginc", "return half4(0, Red(), 0, 1);"));
  await shows(page, [0, 204, 0]);
  assert.deepEqual(await includes(page), { "Lib/Red.cginc": RED });
  await eventually(() => fileTabs(page), ["Shader", "Red.cginc"]);
});

test("a compared view has includes of its own, and a shader pasted into a lender's tab stays there", async () => {
  const page = await editing({ material: { shader: SHADER, includes: INCLUDES }, compare: [{}, {}] });
  await page.locator("#html-toggle").click();
  await page.getByLabel("Edits apply to").selectOption("1");
  await tab(page, "Red.cginc").click();
  await replaceCode(page, RED.replace("0.8", "0.4"));
  await eventually(async () => {
    const picture = await capture(page, 64, 32);
    return [picture.at(16, 16)[0], picture.at(48, 16)[0]];
  }, [204, 102]);
  assert.deepEqual(await fileTabs(page), ["Shader", "Red.cginc", "Tint.cginc"]);

  await setPreset(page, {});
  await page.locator(".cm-content").focus();
  await paste(page, 'Shader "Borrower" { SubShader { UsePass "Mine/Lender/BLUE" } }');
  await click(page, "Paste Lender.shader…");
  const lender = flatShader("return half4(0, 0, 1, 1);").replace(/Shader "[^"]*"/, 'Shader "Mine/Lender"');
  await paste(page, lender.replace(/Pass\s*\{/, '$& Name "BLUE"'));
  await shows(page, [0, 0, 255]);
  assert.match((await getPreset(page)).material.shader, /Borrower/);
});

test("a draft from before shaders had includes still opens", async () => {
  const page = await open();
  const text = flatShader("return half4(0, 1, 1, 1);");
  const draft = {
    kind: "shader",
    view: -1,
    id: "old",
    text: text.replace("return", "retrun"),
    time: 1,
    over: "",
  };
  await page.evaluate((stored) => localStorage.setItem("lambent.drafts", stored), JSON.stringify([draft]));
  await page.reload();
  await openEditor(page);
  await statusSays(page, /Imported shader, line \d+/);
  assert.equal(await code(page), draft.text);
});

test("on a phone, forty long paths leave room for the code, and the last is in reach", async () => {
  const path = (index) =>
    `Assets/Vendor/Some Toolkit/Shaders/Includes/VeryLongNameOfALightingLibrary${index}.cginc`;
  const many = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [path(index + 10), `// ${index}`]),
  );
  const page = await editing(
    { material: { shader: SHADER, includes: { ...INCLUDES, ...many } } },
    { width: 360, height: 640 },
  );
  await tab(page, "Shader").press("End");
  assert.equal(await code(page), TINT);
  for (const part of [".editor-files [aria-selected=true]", ".editor-files > :last-child", ".editor-code"]) {
    const { x, width } = await page.locator(part).boundingBox();
    assert.ok(x >= 0 && x + width <= 360, part);
  }
  assert.ok((await page.locator(".editor-code").boundingBox()).height >= 160);
  await page.evaluate(axe.source);
  for (const dialog of [undefined, "Rename or remove this include"]) {
    if (dialog) await click(page, dialog);
    const { violations } = await page.evaluate(() => axe.run({ preload: false }));
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  }
});
