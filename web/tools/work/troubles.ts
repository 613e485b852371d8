// What the user is told when their work cannot be kept as usual.

import { button, byId } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { showNotice } from "../../base/notices.ts";
import type { Trouble } from "./store.ts";

function warn(text: string): HTMLElement {
  const list = button(t("Show the list"), () => byId("myWork").click());
  return showNotice("warning", [text], list);
}

export function troubleText(trouble: Trouble): string {
  return trouble === "full"
    ? t(
        "This browser's storage is full, so your work is not all saved. Download it from My work, or delete older work there.",
      )
    : t(
        "This browser does not let Lambent save your work. Download it from My work before you leave the page.",
      );
}

export function tellOfTrouble(trouble: Trouble | undefined): void {
  document.querySelector(".notice.unsaved")?.remove();
  if (trouble) warn(troubleText(trouble)).classList.add("unsaved");
}

export function tellOfFork(): void {
  warn(
    t("Another tab has changed this work too. Both are kept in My work, and this tab goes on with a copy."),
  );
}

export function tellOfClosing(): void {
  warn(
    t(
      "The browser has cleared Lambent's storage. The work on the screen is saved again, but older work may be gone.",
    ),
  );
}

export function tellOfLoss(): void {
  warn(
    t(
      "This work is no longer stored: it was deleted, or the browser cleared its storage. The picture is what the address holds.",
    ),
  );
}
