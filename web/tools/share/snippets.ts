// The forms in which a figure is handed on. The title is the user's text, so it is escaped for each.

import type { Figure } from "../../figure/figure.ts";
import { figureName } from "../../figure/save.ts";
import { linkTo } from "../../figure/write-link.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
const attribute = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => ENTITIES[character] as string);

/** It is not lazy, since a figure that has not loaded does not print. */
function iframeOf(figure: Figure, url: string): string {
  const style = "width: 100%; aspect-ratio: 4 / 3; min-height: 280px; border: 0";
  // A fragment's "&v=1" is no character reference, so it can stay as readable as the link.
  return `<iframe src="${url.replaceAll('"', "%22")}" title="${attribute(figureName(figure))}" style="${style}"></iframe>`;
}

export const iframeCode = async (figure: Figure): Promise<string> =>
  iframeOf(figure, await linkTo(figure, "embed.html"));

/** For a saved figure that is published at `path`. */
export const savedIframeCode = (figure: Figure, path: string): string =>
  iframeOf(figure, new URL(`embed.html#preset=${path}`, location.href).href);

/** With `image`, the link is that picture. */
export async function markdownLink(figure: Figure, image?: string): Promise<string> {
  const url = (await linkTo(figure, "index.html")).replaceAll("(", "%28").replaceAll(")", "%29");
  const title = figureName(figure).replace(/[\\[\]<>*_`&~$|]/g, "\\$&");
  return `[${image ? `![${title}](${image})` : title}](${url})`;
}
