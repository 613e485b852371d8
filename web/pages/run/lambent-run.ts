// Gives each ShaderLab listing of an article a Run button. docs/embedding.md is its manual.

import { isRunnable } from "./listing.ts";
import { blockOf, codeIn } from "./markup.ts";
import { RUNNER_CLASS, runnerFor } from "./runner.ts";

const STARTED = Symbol.for(RUNNER_CLASS);

const script = document.currentScript ?? document.querySelector('[src*="lambent-run.js"]');
const site = (script as HTMLScriptElement).src;

const runners = new WeakMap<Element, HTMLElement>();
/** Of each `<pre>` that has not changed since it was read. */
let verdicts = new WeakMap<Node, boolean>();
let isDue = false;

/** Some highlighters put a `<pre>` round the listing's own, and some make one of each line. */
function isListing(pre: Element): boolean {
  const verdict =
    verdicts.get(pre) ??
    // Reading the lines asks for each element's style, which other code is spared.
    (/Shader|PROGRAM/i.test(pre.textContent) &&
      ![...pre.querySelectorAll("pre")].some(isListing) &&
      isRunnable(codeIn(pre)));
  verdicts.set(pre, verdict);
  return verdict;
}

function update(): void {
  isDue = false;
  const unwanted = new Set(document.querySelectorAll(`.${RUNNER_CLASS}`));
  for (const pre of document.querySelectorAll("pre")) {
    if (!isListing(pre)) continue;
    const runner = runners.get(pre) ?? runnerFor(pre, site);
    runners.set(pre, runner);
    unwanted.delete(runner);
    // Moving a runner reloads its figure, so it stays when a highlighter only wraps the listing.
    if (!runner.parentNode?.contains(pre)) blockOf(pre).after(runner);
  }
  for (const runner of unwanted) runner.remove();
}

function updateSoon(): void {
  if (!isDue) setTimeout(update);
  isDue = true;
}

function start(): void {
  new MutationObserver((records) => {
    for (const { target } of records)
      for (let node: Node | null = target; node; node = node.parentNode) verdicts.delete(node);
    updateSoon();
  }).observe(document, { subtree: true, childList: true, characterData: true });
  // A style sheet that comes late may be what breaks the lines.
  const restyled = ({ target }: Event): void => {
    if (!(target as Element).matches?.("link,style")) return;
    verdicts = new WeakMap();
    updateSoon();
  };
  document.addEventListener("load", restyled, true);
  update();
}

// Themes that swap pages in place run their scripts again.
if (!(STARTED in window)) {
  Reflect.set(window, STARTED, true);
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
  else start();
}
