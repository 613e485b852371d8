// What the browser's processes hold, as Linux counts it.

import { readFileSync } from "node:fs";

const SAMPLE_MS = 10;

/** Without the program's own code. What the GPU's process shares with a page is counted for the page. */
function megabytesOf({ id, type }) {
  try {
    const kinds = type === "GPU" ? /RssAnon:\s*(\d+)/g : /Rss(?:Anon|Shmem):\s*(\d+)/g;
    const sizes = readFileSync(`/proc/${id}/status`, "utf8").matchAll(kinds);
    return [...sizes].reduce((sum, [, kilobytes]) => sum + kilobytes / 1024, 0);
  } catch {
    return 0; // It has ended.
  }
}

/** @param {import("playwright-core").Page} page */
async function processesOf(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo;
}

const cpuSeconds = async (page) => (await processesOf(page)).reduce((sum, { cpuTime }) => sum + cpuTime, 0);

/** Gives a function that tells the megabytes of the page's whole browser. */
export async function memoryGauge(page) {
  const processes = await processesOf(page);
  return () => Math.round(processes.reduce((sum, each) => sum + megabytesOf(each), 0));
}

/**
 * Runs `action`, and gives its result, its seconds, and the browser's megabytes before it and at the peak.
 * On a busy machine the clock also counts the wait for a core, so the seconds are at most the browser's CPU time.
 */
export async function measured(page, action) {
  const [gauge, cpuBefore] = [await memoryGauge(page), await cpuSeconds(page)];
  const [before, start] = [gauge(), performance.now()];
  let peak = before;
  const sample = () => {
    peak = Math.max(peak, gauge());
  };
  const timer = setInterval(sample, SAMPLE_MS);
  const result = await action().finally(() => clearInterval(timer));
  sample();
  const seconds = Math.min((performance.now() - start) / 1000, (await cpuSeconds(page)) - cpuBefore);
  return { result, seconds, before, peak };
}
