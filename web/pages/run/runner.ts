// A listing's button, and the figure and the link that it opens.

import chinese from "../../../locales/zh/run.json";
import { packFragment } from "../../figure/write-link.ts";
import { EDITOR_PAGE, LISTING_FRAME } from "./frame.ts";
import { nameOf, presetOf } from "./listing.ts";
import { codeIn } from "./markup.ts";

export const RUNNER_CLASS = "lambent-run";

/** A strict CSP refuses style sheets and attributes, but not this. */
function styled<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  properties?: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.style.cssText = style;
  return Object.assign(node, properties);
}

/** `site` is a URL beside embed.html. */
export function runnerFor(pre: Element, site: string): HTMLElement {
  // On the `<pre>` itself, `lang` often names the code's language.
  const tag = pre.parentElement?.closest<HTMLElement>("[lang]")?.lang || navigator.language;
  const isChinese = /^zh\b/i.test(tag);
  const t = (text: keyof typeof chinese): string => (isChinese ? chinese[text] : text);

  const runner = styled("div", "margin:.5em 0 1em", { className: RUNNER_CLASS });
  const button = styled(
    "button",
    "font:inherit;color:inherit;background:none;border:1px solid;border-radius:6px;padding:.3em 1.2em;cursor:pointer",
    { type: "button", textContent: t("Run"), title: nameOf(codeIn(pre)), ariaExpanded: "false" },
  );
  const result = styled("div", "");
  const link = styled("a", "", { target: "_blank", textContent: t("Open in the editor") });
  const urlOf = (page: string, fragment: string): string =>
    new URL(`${page}#${fragment}&lang=${isChinese ? "zh" : "en"}`, site).href;
  let running = "";
  let frame: HTMLIFrameElement | undefined;

  async function run(source: string): Promise<void> {
    const fragment = await packFragment(JSON.stringify(presetOf(source)));
    frame = styled("iframe", "display:block;width:100%;height:min(440px,85vh);margin:.5em 0;border:0", {
      src: urlOf("embed.html", fragment),
      name: LISTING_FRAME,
      title: `Lambent ${nameOf(source)}`,
    });
    link.href = urlOf(EDITOR_PAGE, fragment);
    result.replaceChildren(frame, link);
  }

  addEventListener("message", ({ source, data }) => {
    if (source === frame?.contentWindow && data?.type === "link")
      link.href = urlOf(EDITOR_PAGE, data.fragment);
  });

  button.addEventListener("click", () => {
    const opens = button.ariaExpanded === "false";
    button.ariaExpanded = String(opens);
    button.style.background = opens ? "#8884" : "none";
    result.style.display = opens ? "" : "none";
    // A figure that was only hidden keeps the reader's values.
    const source = codeIn(pre);
    if (!opens || source === running) return;
    running = source;
    run(source);
  });
  runner.append(button, result);
  return runner;
}
