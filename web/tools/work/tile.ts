// One piece in the list of My work.

import { button, element } from "../../base/dom.ts";
import { language, t } from "../../base/language.ts";
import { nameOf } from "./piece.ts";
import type { Listed } from "./store.ts";
import { THUMBNAIL_SIZE } from "./thumbnails.ts";

const MAX_NAME_LENGTH = 100;

export interface TileActions {
  open(): void;
  rename(name: string): void;
  duplicate(): void;
  download(): void;
  remove(): void;
}

/** A piece that has not been drawn yet shows the start of its code. */
function pictureOf({ thumbnail, preset, unfinished }: Listed): HTMLElement {
  if (!thumbnail) {
    const code: string = unfinished[0]?.text ?? JSON.parse(preset).material?.shader ?? "";
    return element("pre", { class: "picture", "aria-hidden": "true" }, code.slice(0, 600));
  }
  // A strict CSP would refuse an image's blob: URL.
  const canvas = element("canvas", { ...THUMBNAIL_SIZE, class: "picture", "aria-hidden": "true" });
  createImageBitmap(new Blob([thumbnail]))
    .then((bitmap) => canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap))
    .catch(() => undefined);
  return canvas;
}

function remarksOn(piece: Listed, isOpen: boolean): string[] {
  const date = new Date(piece.time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
  return [date, isOpen && t("open now"), piece.unfinished.length > 0 && t("unfinished code")].flatMap(
    (remark) => remark || [],
  );
}

/** Enter or leaving the box takes the name, and Escape leaves the old one. */
function nameBox(name: string, done: (name: string) => void): HTMLInputElement {
  const box = element("input", {
    type: "text",
    value: name,
    maxlength: MAX_NAME_LENGTH,
    "aria-label": t("Name"),
  });
  box.addEventListener("blur", () => done(box.value.trim()), { once: true });
  box.addEventListener("keydown", (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") box.value = name;
    box.closest("li")?.querySelector<HTMLElement>(".rename")?.focus();
  });
  return box;
}

export function tileOf(piece: Listed, isOpen: boolean, actions: TileActions): HTMLElement {
  const heading = element("strong", {}, nameOf(piece));
  const opener = element(
    "button",
    { type: "button", class: "open", "aria-current": isOpen && "true" },
    pictureOf(piece),
    heading,
    element("small", {}, remarksOn(piece, isOpen).join(" · ")),
  );
  opener.addEventListener("click", actions.open);
  const startRenaming = (): void => {
    const box = nameBox(nameOf(piece), (name) => {
      box.remove();
      if (name === nameOf(piece)) return;
      piece.name = name;
      heading.textContent = nameOf(piece);
      actions.rename(name);
    });
    opener.after(box);
    box.select();
    box.focus();
  };
  const row = element(
    "div",
    { class: "work-actions" },
    button(t("Rename"), startRenaming, { class: "rename" }),
    button(t("Duplicate"), actions.duplicate),
    button(t("Download"), actions.download),
    button(t("Delete"), actions.remove),
  );
  return element("li", { "data-id": piece.id }, opener, row);
}
