// A whole shader, typed key by key.

import assert from "node:assert/strict";
import { test } from "node:test";
import { code, codeBox, eventually, openEditor, statusSays } from "./support/editor.js";
import { capture, useSite } from "./support/site.js";

const site = useSite();

const SHADER = `Shader "Typed"
{
    Properties
    {
        _Level ("Level", Float) = 0.2
    }
    SubShader
    {
        Pass
        {
            ColorMask RGB
            zwrite on
            CGPROGRAM
            #pragma vertex vert
            #pragma fragment frag
            float _Level;
            float4 vert(float4 p : POSITION) : SV_POSITION
            {
                return UnityObjectToClipPos(p);
            }
            float4 frag() : SV_TARGET
            {
                #ifdef SHADOWS
                return 0;
                #endif
                if (_Level < 0)
                    return 1;
                else
                    return _Level;
            }
            ENDCG
        }
    }
}`;

const list = (page) => page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)");

/** CodeMirror opens the list a moment after the last key, and lets it take keys a moment after that. */
const hesitate = (page) => page.waitForTimeout(250);

async function emptyEditor() {
  const page = await site.open("index.html#object.detail=8", { viewport: { width: 1000, height: 900 } });
  await openEditor(page, "Imported shader");
  await codeBox(page).focus();
  // The names load on first use.
  await page.keyboard.type("P");
  await list(page).waitFor();
  await page.keyboard.press("Backspace");
  return page;
}

test("Enter starts a new line, at the right depth, whatever the list of completions shows", async () => {
  const page = await emptyEditor();
  let enteredOverList = 0;
  for (const line of SHADER.split("\n")) {
    await page.keyboard.type(line.trim());
    if (/\w$/.test(line)) await hesitate(page);
    enteredOverList += await list(page).count();
    await page.keyboard.press("Enter");
  }
  assert.ok(enteredOverList >= 5, `the list showed ${enteredOverList} times`);
  assert.equal(await code(page), `${SHADER}\n`);
  await statusSays(page, "Your shader is running");
  await eventually(async () => (await capture(page, 9)).at(4, 4), [51, 51, 51]);
});

test("Tab completes, and so does Enter after an arrow key or half a name", async () => {
  const page = await emptyEditor();
  const steps = [
    ["SubSh", ["Enter"]],
    [" { CGPROGRAM\n#pragma vert", ["Tab"]],
    ["\n#pragma fragm", ["ArrowDown", "ArrowUp", "Enter"]],
    ["\nreturn satur", ["Enter"]],
  ];
  for (const [text, keys] of steps) {
    await page.keyboard.type(text);
    await list(page).waitFor();
    await hesitate(page);
    for (const key of keys) await page.keyboard.press(key);
  }
  assert.equal(await code(page), "SubShader { CGPROGRAM\n#pragma vertex\n#pragma fragment\nreturn saturate");
});
