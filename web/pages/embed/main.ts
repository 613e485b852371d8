import create from "wasm:embed";
import wasmUrl from "wasm:embed.wasm";
import { bind } from "#bindings/embed";
import { byId, debounced, isFramed, setAttributes } from "../../base/dom.ts";
import { EARLY, type EarlyWindow } from "../../base/early.ts";
import { labelText, onLanguage, t } from "../../base/language.ts";
import { audience } from "../../base/notices.ts";
import { Instance } from "../../core/instance.ts";
import { Controls } from "../../figure/controls.ts";
import type { Figure } from "../../figure/figure.ts";
import { ownTitle } from "../../figure/names.ts";
import { openLink } from "../../figure/open-link.ts";
import { linkFragment } from "../../figure/write-link.ts";
import { assets } from "../../tools/assets/plug.ts";
import { drops } from "../../tools/files/plug.ts";
import { inspect } from "../../tools/inspect/plug.ts";
import { saved } from "../../tools/saved/plug.ts";
import { shaders } from "../../tools/shaders/plug.ts";
import { surroundings } from "../../tools/surroundings/plug.ts";
import { time } from "../../tools/time/plug.ts";
import { trace } from "../../tools/trace/plug.ts";
import { isBlank } from "../link-errors.ts";
import { post } from "../parent.ts";
import { EDITOR_PAGE, LISTING_FRAME } from "../run/frame.ts";
import { startPage } from "../start.ts";

function offerReset(figure: Figure): void {
  let opened = figure.differences();
  figure.on("link", ({ errors }) => {
    if (errors.length === 0) opened = figure.differences();
  });
  byId("reset").addEventListener("click", () => figure.apply({ json: opened, replace: true }));
}

/** The link is kept current, so that the browser's own ways of following it work too. */
function offerPlayground(figure: Figure): void {
  const link = byId("open");
  const isListing = window.name === LISTING_FRAME;
  const page = isListing ? EDITOR_PAGE : "index.html";
  let linked = "";
  const update = async (): Promise<string> => {
    const json = figure.moment();
    // A link that failed goes on as it is, to be mended there.
    const fragment = isBlank() ? location.hash.slice(1) : await linkFragment(figure);
    const { href } = new URL(`${page}#${fragment}`, location.href);
    setAttributes(link, { href });
    if (isListing && !isBlank()) post({ type: "link", fragment });
    linked = json;
    return href;
  };
  // Compressing on every frame of a drag would slow it, so a quick click may find the link behind.
  const updateSoon = debounced(isListing ? 0 : 100, update);
  figure.on("change", updateSoon);
  figure.on("link", updateSoon);
  link.addEventListener("click", async (event) => {
    if (linked === figure.moment()) return;
    event.preventDefault();
    open(await update(), "_blank", "noopener");
  });
  setTimeout(update);
}

/** The core leaves out the hints of built-in fields, which few readers ask for. */
function offerHints(): void {
  byId("controls").addEventListener("pointerover", async ({ target }) => {
    const row = (target as Element).closest<HTMLElement>("[data-path]");
    const path = row?.dataset.path?.replace(/^compare\.\d\./, "");
    if (row && path) row.title ||= labelText((await import("generated:hints")).default[path] ?? "");
  });
}

function setUp(figure: Figure): void {
  // A poster has kept room for the controls.
  byId("controls").replaceChildren();
  figure.on("draw", () => isBlank() || document.getElementById("poster")?.remove());
  const controls = new Controls(figure, byId("controls"));
  const update = (): void => {
    const title = ownTitle(figure);
    byId("title").textContent = title;
    byId("heading").textContent = document.title = title || t("Lambent figure");
    controls.show(figure.value("controls"), true);
  };
  figure.on("change", update);
  onLanguage(() => {
    update();
    setAttributes(byId("reset"), { title: t("Reset"), "aria-label": t("Reset") });
    setAttributes(byId("open"), { title: t("Open in playground"), "aria-label": t("Open in playground") });
  });
  offerHints();
  offerReset(figure);
  offerPlayground(figure);
  // Neither the first picture nor `ready` waits for this.
  if (isFramed) import("../../tools/share/slides.ts").then((slides) => slides.joinSlides(figure));
}

audience.isAuthor = false;
startPage({
  wasmUrl: new URL(wasmUrl, import.meta.url),
  loadCore: async (code) => bind(await Instance.of(create, code)),
  tools: [assets, surroundings, shaders, drops, saved, inspect, time, trace],
  languageTag: navigator.language,
  followAddress(figure) {
    addEventListener("hashchange", () => openLink(figure, location.hash));
    return openLink(figure, location.hash);
  },
  poster: (window as EarlyWindow)[EARLY]?.hasPoster,
  setUp,
});
