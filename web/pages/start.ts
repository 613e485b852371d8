import { commons } from "../base/commons.ts";
import { byId, isFramed, pause } from "../base/dom.ts";
import { isInWindow } from "../base/host-page.ts";
import { languageOf, messageText } from "../base/language.ts";
import { loadLanguage, NOT_LOADED, reportLoadFailures } from "../base/loading.ts";
import { showNotice } from "../base/notices.ts";
import { compileOnce } from "../core/compile.ts";
import type { Core } from "../core/types.ts";
import { describeForReaders } from "../figure/description.ts";
import { Figure } from "../figure/figure.ts";
import { handleGestures } from "../figure/gestures.ts";
import { showMarks } from "../figure/marks.ts";
import type { FigureTool } from "../figure/tools.ts";
import { exposeApi } from "./api.ts";
import { followLinkErrors } from "./link-errors.ts";
import { answerParent } from "./parent.ts";
import { announce } from "./together.ts";

const OUT_OF_SIGHT_DELAY_MS = 4000;
const POSTER_WAIT_MS = 1000;

export interface Page<PageCore extends Core> {
  loadCore(code: WebAssembly.Module): Promise<PageCore>;
  tools: FigureTool[];
  wasmUrl: URL;
  /** The language tag to use unless the link names one. */
  languageTag: string;
  /** Opens the page's address, and each later one. */
  followAddress(figure: Figure): Promise<void>;
  /** Settles once a saved figure's poster is on the screen, or has failed. */
  poster?: Promise<boolean>;
  /** Builds the rest of the page. Runs once the link is open, before the first frame. */
  setUp(figure: Figure, core: PageCore): void | Promise<void>;
}

async function launch<PageCore extends Core>(
  page: Page<PageCore>,
  code: Promise<WebAssembly.Module>,
): Promise<Figure> {
  const othersAreReady = announce("picture");
  const tag = /[#&;]lang=([\w-]+)/.exec(location.hash)?.[1] ?? page.languageTag;
  const loading = code.then(page.loadCore).catch((cause: unknown) => {
    throw new Error(messageText(NOT_LOADED), { cause });
  });
  const figure = new Figure(byId("stage"));
  const loaded = Promise.all([loading, loadLanguage(languageOf(tag))]);
  figure.surface.prepare();
  const [core] = await loaded;
  figure.start(core);
  for (const plugIn of page.tools) plugIn(figure);

  followLinkErrors(figure);
  await page.followAddress(figure);
  const pageBuilt = page.setUp(figure, core);
  await othersAreReady();
  document.body.classList.add("shown");
  figure.isLinkOpen = true;
  figure.requestDraw();
  await figure.finish();
  handleGestures(figure);
  showMarks(figure);
  describeForReaders(figure);
  await pageBuilt;
  return figure;
}

function compilePreloaded(url: URL): Promise<WebAssembly.Module> {
  // If a neighbour has compiled it, the browser would warn of a preload that went unused.
  if (commons.modules.has(url.href)) fetch(url).catch(() => undefined);
  return compileOnce(url);
}

/** In a frame, the figures in sight start first. Another starts when it is scrolled to, asked, or needed for printing. */
export function startPage<PageCore extends Core>(page: Page<PageCore>): void {
  const afterPosters =
    page.poster && Promise.race([page.poster, pause(POSTER_WAIT_MS)]).then(announce("poster"));
  const code = afterPosters?.then(() => compilePreloaded(page.wasmUrl)) ?? compilePreloaded(page.wasmUrl);
  code.catch(() => undefined);
  let launched: Promise<Figure> | undefined;
  const started = (): Promise<Figure> => {
    if (!launched) {
      launched = afterPosters?.then(() => launch(page, code)) ?? launch(page, code);
      launched.catch((error: Error) => showNotice("error", [error.message]));
    }
    return launched;
  };
  document.getElementById("unloaded")?.remove();
  exposeApi(started);
  reportLoadFailures();
  document.documentElement.classList.toggle("framed", isFramed);
  if (!isFramed) {
    started();
    return;
  }
  const onStarted = answerParent(started);
  const start = (): unknown => started().then(onStarted, () => undefined);
  // The observer would say so only after a frame.
  if (isInWindow()) start();
  new IntersectionObserver((entries, observer) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    start();
  }).observe(byId("stage"));
  // A browser does not wait for a page that is asked to print, so each figure draws beforehand.
  setTimeout(async () => (await page.poster) || start(), OUT_OF_SIGHT_DELAY_MS);
}
