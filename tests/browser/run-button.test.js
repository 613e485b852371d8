// lambent-run.js. The fixtures in highlighted/ are what these made of its listing.shader: highlight.js 11.13 with
// highlightjs-line-numbers.js 2.9, Prism 1.30 with its line numbers and toolbar, hexo-util 4.0 and Hugo 0.111.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import axe from "axe-core";
import { middleOf, screenshot, settled } from "./support/screen.js";
import { getPreset, useSite } from "./support/site.js";

const site = useSite();
const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");
const SHADER = fixture("highlighted/listing.shader");
const MARKUP = readdirSync("tests/fixtures/highlighted").filter((name) => name.endsWith(".html"));

const pre = (code) => `<pre><code>${code.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</code></pre>`;
const sections = (bodies) => bodies.map((body) => `<section>${body}<p>Prose</p></section>`).join("");
const linesOf = (code) => code.trimEnd().replace(/ +$/gm, "").split("\n");
const runButtons = (within) => within.getByRole("button", { name: "Run", exact: true });
const buttonCounts = (page) =>
  page.$$eval("section", (all) => all.map((section) => section.querySelectorAll("[aria-expanded]").length));

/** An article on another origin than the site's. Unless `live`, its figures are left empty, which is quicker. */
async function openArticle(body, { live = false } = {}) {
  const page = await site.newPage({ viewport: { width: 400, height: 600 } });
  if (!live) await page.route("**/embed.html", (route) => route.fulfill({ contentType: "text/html" }));
  await page.goto(site.article(`<script src="${site.url("lambent-run.js")}"></script>${body}`));
  return page;
}

/** Presses Run, and gives the preset in the figure's link. */
async function run(section) {
  await runButtons(section).press("Enter");
  const [, data] = (await section.locator("iframe").getAttribute("src")).match(/#p=([\w-]+)&v=1/);
  return JSON.parse(inflateSync(Buffer.from(data, "base64url")));
}

async function figureIn(section) {
  const frame = await (await section.locator("iframe").elementHandle()).contentFrame();
  await frame.waitForFunction(() => window.lambent?.ready.then(() => true));
  return frame;
}

const controlsOf = (frame) => frame.locator(".control > span:first-child").allTextContents();

test("each highlighter's listing gets one button, after its frame, and runs as it was typed", async () => {
  const page = await openArticle(sections(MARKUP.map((name) => fixture(`highlighted/${name}`))));
  assert.equal(MARKUP.length, 10);
  for (const [i, name] of MARKUP.entries()) {
    const section = page.locator("section").nth(i);
    assert.equal(await section.locator("> :first-child + .lambent-run + p").count(), 1, name);
    assert.deepEqual(linesOf((await run(section)).material.shader), linesOf(SHADER), name);
  }
  assert.equal(await page.locator("b, img").count(), 0);
});

test("lines that only styles or elements break are read as lines, shown or hidden", async () => {
  const tokens = (line) => line.replace(/\S+/g, (token) => `<i>${pre(token).slice(11, -13)}</i>`);
  const listing = (wrap, between = "") =>
    `<pre><code>${linesOf(SHADER)
      .map((line, i) => wrap(tokens(line), i + 1))
      .join(between)}</code></pre>`;
  const spans = (line) => `<span>${line}</span>`;
  const styled = [
    ["span{display:block}", listing(spans)],
    ["span{display:block}", listing(spans, "\n")],
    ["code{display:grid}", listing(spans)],
    ["code{display:flex;flex-direction:column}", listing(spans)],
    ["span{display:flex}", listing(spans)],
    ["span{display:table-row}", listing(spans)],
    ["span{display:inline-block;width:100%}code{white-space:pre-wrap}", listing(spans)],
    ["span::after{content:'\\a'}", listing(spans)],
    ["", listing((line) => `<span class="line">${line}</span>`)],
    ["", listing((line) => `<p>${line}</p>`)],
    ["", listing((line) => `<pre>${line}</pre>`)],
    [
      "span{display:grid;grid-template-columns:2em 1fr}",
      listing((line, number) => `<span><div><div class="ln">${number}</div></div><div>${line}</div></span>`),
    ],
  ];
  const styles = styled.map(([css], i) => `section:nth-of-type(${i + 1}){${css}}`).join("");
  const page = await openArticle(`<main hidden>${sections(styled.map(([, html]) => html))}</main>`);
  await page.addStyleTag({ content: styles });
  const all = styled.map(() => 1);
  assert.deepEqual(await settled(() => buttonCounts(page), all), all);
  await page.evaluate(() => document.querySelector("main").removeAttribute("hidden"));
  for (const [i, [css, html]] of styled.entries()) {
    const { material } = await run(page.locator("section").nth(i));
    assert.deepEqual(linesOf(material.shader), linesOf(SHADER), css || html.slice(0, 40));
  }
});

test("other code, outlines and excerpts get no button; bare, numbered and fixed-function shaders do", async () => {
  const program = SHADER.slice(SHADER.indexOf("CGPROGRAM"), SHADER.indexOf("ENDCG") + 5);
  const without = [
    'Shader shader = Shader.Find("Blog/Tint");\nmaterial.color = new Color(1, 0, 0);',
    `const source = \`\n${program}\`;`,
    'Shader "Name" {\n  Properties {\n    _Color ("Colour", Color) = (1, 1, 1, 1)\n  }\n  SubShader {\n    // passes\n  }\n}',
    "fixed4 frag(v2f i) : SV_Target {\n  return _Color;\n}",
    SHADER.replace("fixed4 _Tint;", "..."),
    SHADER.replace("return SCALED(_Tint);", "/* your code; */"),
    SHADER.replace(/fixed4 frag.*/, ""),
    SHADER.slice(0, SHADER.indexOf("ENDCG")),
    SHADER.replace(/^/gm, "// "),
  ];
  const withButton = [
    program,
    SHADER.replace("return SCALED(_Tint);", "float weights[2] = {0.4, 0.6}; return weights[0];"),
    linesOf(SHADER)
      .map((line, i) => `${i + 1} ${line}`)
      .join("\n"),
    `// Upgrade NOTE: replaced 'mul(UNITY_MATRIX_MVP,*)'...\n\n${SHADER.replaceAll(" ", "\u00a0")}`,
    'Shader "Red" {\n  SubShader {\n    Pass { Color (1, 0, 0, 1) }\n  }\n}',
    ...readdirSync("tests/fixtures/shaders/unity").map((name) => fixture(`shaders/unity/${name}`)),
  ];
  const page = await openArticle(sections([...without, ...withButton].map(pre)));
  assert.deepEqual(await buttonCounts(page), [...without.map(() => 0), ...withButton.map(() => 1)]);
  const bare = await run(page.locator("section").nth(without.length));
  assert.deepEqual(bare.controls, ["material.properties._Tint", "material.properties._Amount"]);
});

test("it follows later highlighters, and listings that are added, filled, copied or removed", async () => {
  const page = await openArticle(sections([pre(SHADER), pre(SHADER), pre("Loading…"), "", pre(SHADER), ""]));
  assert.deepEqual(await buttonCounts(page), [1, 1, 0, 0, 1, 0]);
  await page.addScriptTag({ url: site.url("lambent-run.js") });
  await page.evaluate(
    ([numbered, hexo, shader]) => {
      const [highlighted, replaced, filled, added, removed, copied] = document.querySelectorAll("section");
      copied.innerHTML = removed.innerHTML;
      removed.querySelector("pre").remove();
      const listing = highlighted.querySelector("pre");
      const toolbar = Object.assign(document.createElement("div"), { className: "code-toolbar" });
      listing.before(toolbar);
      toolbar.append(listing);
      listing.innerHTML = numbered.replace(/<\/?pre>/g, "");
      replaced.querySelector("pre").outerHTML = hexo;
      filled.querySelector("code").firstChild.data = shader;
      added.innerHTML = hexo;
    },
    [fixture("highlighted/highlight-js-numbers.html"), fixture("highlighted/hexo.html"), SHADER],
  );
  const expected = [1, 1, 1, 1, 0, 1];
  assert.deepEqual(await settled(() => buttonCounts(page), expected), expected);
  for (const i of [0, 1, 2, 3, 5])
    assert.deepEqual(linesOf((await run(page.locator("section").nth(i))).material.shader), linesOf(SHADER));
});

test("on another origin nothing loads until Run, which shows the shader, its controls and the editor", async () => {
  const page = await openArticle(fixture("highlighted/hexo.html"), { live: true });
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.deepEqual(
    loaded.filter((url) => !url.endsWith("favicon.ico")),
    [site.url("lambent-run.js")],
  );
  assert.equal(page.frames().length, 1);

  await runButtons(page).click();
  await page.locator("iframe").scrollIntoViewIfNeeded();
  const figure = await figureIn(page);
  const shows = async (color) =>
    assert.deepEqual(
      await settled(async () => middleOf(await screenshot(figure.locator("#stage"))), color),
      color,
    );
  await shows([51, 102, 204]);
  assert.deepEqual(await controlsOf(figure), ["Tint", "Amount"]);
  await figure.getByRole("slider", { name: "Amount" }).fill("0");
  await shows([0, 0, 0]);

  await page.getByRole("button", { name: "Run", expanded: true }).press("Space");
  assert.equal(await page.locator("iframe").isVisible(), false);
  await page.getByRole("button", { name: "Run", expanded: false }).press("Space");
  assert.equal((await getPreset(figure)).material.properties._Amount, 0);
  await figure.getByRole("button", { name: "Reset" }).click();
  await shows([51, 102, 204]);
  await figure.getByRole("slider", { name: "Amount" }).fill("0");
  await shows([0, 0, 0]);

  const [playground] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Open in the editor" }).press("Enter"),
  ]);
  await playground.locator(".editor-code").getByText("return SCALED(_Tint);").waitFor();
  assert.equal((await getPreset(playground)).material.properties._Amount, 0);
});

for (const [mistake, from, to, cause] of [
  ["a typo", "SCALED(_Tint)", "_Tnit", /_Tnit/],
  ["an include of the author's", "fixed4 _Tint;", '#include "Mine.cginc"', /Mine\.cginc/],
]) {
  test(`a listing with ${mistake} shows no picture, and its link opens the editor on that line`, async () => {
    const page = await openArticle(pre(SHADER.replace(from, to)), { live: true });
    await runButtons(page).click();
    await page.locator("iframe").scrollIntoViewIfNeeded();
    const figure = await figureIn(page);
    assert.match(await figure.getByRole("alert").textContent(), cause);
    const stage = await screenshot(figure.locator("#stage"));
    assert.deepEqual(middleOf(stage), stage.at(2, stage.height - 3), "only the backdrop");

    for (const link of [page.getByRole("link", { name: "Open in the editor" }), figure.locator("#open")]) {
      assert.ok(await link.isVisible());
      // Just after a scroll, a click can miss a frame of another origin.
      const [playground] = await Promise.all([page.context().waitForEvent("page"), link.press("Enter")]);
      await playground.locator(".cm-activeLine").getByText(cause).waitFor();
      await playground.close();
    }
  });
}

test("a Chinese page gets Chinese, a cube map gets the sky, and a mistake gets its line", async () => {
  const mirror = SHADER.replace("Properties {", 'Properties {\n_Cube ("天空", CUBE) = "" {}')
    .replace("_Amount (", "[HideInInspector] _Amount (")
    .replace("fixed4 _Tint;", "fixed4 _Tint; samplerCUBE _Cube;")
    .replace("SCALED(_Tint)", "texCUBE(_Cube, float3(0, 1, 0))");
  const listings = [mirror, SHADER.replace("SCALED(_Tint)", "_Tnit")].map(pre);
  const page = await openArticle(`<main lang="zh-Hans">${sections(listings)}</main>`, { live: true });
  const figures = [];
  for (const section of await page.locator("section").all()) {
    await section.getByRole("button", { name: "运行" }).press("Enter");
    await section.getByRole("link", { name: "在编辑器中打开" }).scrollIntoViewIfNeeded();
    figures.push(await figureIn(section));
  }
  const [sky, mistaken] = figures;
  assert.match(await mistaken.getByRole("alert").textContent(), /第 19 行.*_Tnit/);
  assert.deepEqual(await controlsOf(sky), ["天空", "Tint"]);
  assert.equal(await sky.locator(".notice").count(), 0);
  await page.locator("iframe").first().scrollIntoViewIfNeeded();
  const [red, , blue] = middleOf(await screenshot(sky.locator("#stage")));
  assert.ok(blue > red + 20, `the zenith is ${red} red and ${blue} blue`);
});

test("the example article's listing runs under a strict CSP, with no axe violation", async () => {
  const page = await site.newPage();
  await page.goto(site.url("examples/article.html"));
  await runButtons(page).click();
  const figure = await figureIn(page.locator(".lambent-run"));
  assert.deepEqual(await controlsOf(figure), ["Colour", "Rim colour", "Rim power"]);
  assert.equal(await figure.locator(".notice").count(), 0);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run(document, { iframes: false, preload: false }));
  assert.deepEqual(violations, []);
});
