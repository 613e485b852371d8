import { element } from "../../base/dom.ts";
import { language, t } from "../../base/language.ts";
import type { Figure } from "../../figure/figure.ts";
import { bundledFiles } from "../assets/bundle.ts";
import { zip } from "../assets/zip.ts";

type EmbedWindow = typeof window & { lambent?: { openFile(file: File): Promise<unknown> } };

/** The embed, as a reader will see it. */
export class Preview {
  readonly frame = element("iframe", { title: t("Preview of the figure") });

  /** With `needsFiles`, it is given the files that the link cannot carry. It keeps them for later links. */
  constructor(figure: Figure, needsFiles: boolean) {
    if (!needsFiles) return;
    this.frame.classList.add("waiting");
    const handFiles = (): unknown =>
      this.handFiles(figure).finally(() => this.frame.classList.remove("waiting"));
    this.frame.addEventListener("load", handFiles, { once: true });
  }

  show(link: string): void {
    const url = `${link}&lang=${language()}`;
    // Setting src again would add to the browser's history.
    if (this.frame.isConnected) this.frame.contentWindow?.location.replace(url);
    else this.frame.src = url;
  }

  private async handFiles(figure: Figure): Promise<void> {
    const saved = await zip(bundledFiles(figure));
    const embed = this.frame.contentWindow as EmbedWindow | null;
    // The embed takes only a File of its own window.
    await embed?.lambent?.openFile?.(new embed.File([saved], "preview.zip"));
  }
}
