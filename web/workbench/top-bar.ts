import { byId, setAttributes } from "../base/dom.ts";
import { language, onLanguage, proseText, t } from "../base/language.ts";
import { loadLanguage } from "../base/loading.ts";
import { readPreference, writePreference } from "../base/preferences.ts";
import type { Workbench } from "./workbench.ts";

function offerHtmlControls(bench: Workbench): void {
  const toggle = byId("html-toggle");
  const host = byId("html-panel");
  const show = async (useHtml: boolean): Promise<void> => {
    if (useHtml && !host.firstChild) (await import("./html-panel.ts")).fillHtmlPanel(bench, host);
    host.hidden = !useHtml;
    byId("panel").hidden = useHtml;
    toggle.ariaPressed = String(useHtml);
    writePreference("controls", useHtml ? "html" : null);
  };
  toggle.addEventListener("click", () => show(host.hidden === true));
  if (readPreference("controls") === "html") show(true);
}

function offerLanguages(): void {
  byId("language").addEventListener("click", async () => {
    const next = language() === "en" ? "zh" : "en";
    writePreference("language", next);
    // A link's own lang= would undo the choice at the next reload.
    const hash = location.hash.replace(/((?:[#&;]|%26)lang(?:=|%3D))[\w-]+/i, `$1${next}`);
    if (hash !== location.hash) history.replaceState(history.state, "", hash);
    await loadLanguage(next);
  });
}

function offerSheetToggle(): void {
  const grip = byId("grip");
  grip.addEventListener("click", () => {
    grip.ariaExpanded = String(!byId("sheet").classList.toggle("folded"));
  });
}

export function setUpTopBar(bench: Workbench): void {
  const showTitle = (): void => {
    const title = proseText(bench.figure.value("title"));
    byId("title").textContent = title;
    document.title = title ? `${title} · Lambent` : "Lambent";
  };
  bench.onChange(showTitle);
  onLanguage(() => {
    showTitle();
    byId("lessons").textContent = t("Lessons");
    byId("editCode").textContent = t("Code");
    byId("share").textContent = t("Share");
    byId("language").textContent = language() === "en" ? "中文" : "EN";
    setAttributes(byId("language"), { lang: language() === "en" ? "zh-CN" : "en" });
    setAttributes(byId("html-toggle"), {
      "aria-label": t("HTML controls, for keyboards and screen readers"),
      title: t("HTML controls, for keyboards and screen readers"),
    });
    setAttributes(byId("grip"), { "aria-label": t("Show the controls") });
    setAttributes(byId("sheet"), { "aria-label": t("Controls") });
  });
  for (const name of ["lessons", "editCode", "share"] as const)
    byId(name).addEventListener("click", () => bench.run(name));
  offerHtmlControls(bench);
  offerLanguages();
  offerSheetToggle();
}
