import type { Verdict } from "#bindings/shader_import";
import type { Figure } from "../../figure/figure.ts";
import { importerOf } from "../shaders/importer.ts";
import { storableName } from "./include-dialog.ts";

/** What the translator knows of a shader beyond its errors: the fixes it offers, and the files it lacks. */
export class Advice {
  fixes: Verdict["fixes"] = [];
  /** These outlast an edit, so that their tabs do not come and go with every key. */
  missingFiles: string[] = [];
  private sources = "";

  constructor(
    private readonly figure: Figure,
    private readonly changed: () => void,
  ) {}

  clear(): void {
    [this.sources, this.fixes, this.missingFiles] = ["", [], []];
  }

  /** It asks only about what has been tried, since the translator still has the answer to that. */
  follow(sources: string, isTried: boolean): void {
    if (sources === this.sources) return;
    this.fixes = [];
    this.sources = isTried ? sources : "";
    if (!sources) this.clear();
    else if (isTried) this.figure.waitFor(this.ask(sources));
  }

  private async ask(source: string): Promise<void> {
    const { translator } = importerOf(this.figure);
    const verdict = await translator.recall({ source, setting: "" }).catch(() => undefined);
    if (this.sources !== source || !verdict || "pattern" in verdict) return;
    this.fixes = verdict.fixes;
    this.missingFiles = [...new Set(verdict.missingFiles.map(storableName))];
    this.changed();
  }
}
