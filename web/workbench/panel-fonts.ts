import chineseUrl from "generated:font-chinese.ttf";
import latinUrl from "generated:font-latin.ttf";
import { element } from "../base/dom.ts";
import { language, messageText, onLanguage } from "../base/language.ts";
import { NOT_LOADED, showNotLoaded } from "../base/loading.ts";
import type { Instance } from "../core/instance.ts";
import type { Workbench } from "./workbench.ts";

/** Nothing if it does not arrive. Some hosts answer a missing file with their home page. */
async function fetchFont(url: string): Promise<Uint8Array | undefined> {
  try {
    const response = await fetch(new URL(url, import.meta.url));
    const isFont = response.ok && !response.headers.get("content-type")?.includes("html");
    return isFont ? new Uint8Array(await response.arrayBuffer()) : undefined;
  } catch {
    return undefined;
  }
}

// The page has preloaded this one.
const latin = fetchFont(latinUrl);

/** Lets the panel show characters that its own fonts lack, such as a shader's Chinese labels. */
function lendSystemFont(wasm: Instance): void {
  const canvas = element("canvas");
  wasm.shell.drawGlyph = (codePoint, size, out) => {
    canvas.width = canvas.height = size;
    const pen = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    const character = String.fromCodePoint(codePoint);
    pen.font = `${size * 0.82}px ${getComputedStyle(document.body).fontFamily}`;
    pen.fillText(character, 0, Math.round(size * 0.8));
    wasm.memory.set(
      pen.getImageData(0, 0, size, size).data.filter((_, i) => i % 4 === 3),
      out,
    );
    return Math.ceil(pen.measureText(character).width);
  };
}

/** Resolves once the panel can show the current language. */
export async function supplyFonts({ core }: Workbench, repaint: () => void): Promise<void> {
  lendSystemFont(core.wasm);
  const latinFile = await latin;
  if (!latinFile) throw new Error(messageText(NOT_LOADED));
  core.addFont(latinFile);
  let chinese: Promise<void> | undefined;
  const addChinese = async (): Promise<void> => {
    const file = await fetchFont(chineseUrl);
    if (file) {
      core.addFont(file);
    } else {
      // Until the next switch of language the system's font stands in, if that has Chinese.
      chinese = undefined;
      showNotLoaded();
    }
    repaint();
  };
  onLanguage(() => {
    if (language() === "zh") chinese ??= addChinese();
  });
  await chinese;
}
