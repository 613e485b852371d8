import { button } from "../base/dom.ts";
import { t } from "../base/language.ts";
import { showNotice } from "../base/notices.ts";
import type { Preset } from "../core/types.ts";

interface Guarded {
  preset(): Preset;
  requestDraw(): void;
}

/** Remembers beyond the life of a page which code the GPU was given and never finished. */
export interface RunRecord {
  neverEnded(code: string): boolean;
  willRun?(code: string): void;
  forgive?(code: string): void;
}

/** The shader code that a preset brings along and runs; empty if it uses only the built-in models. */
function ownCode({ material, compare }: Preset): string {
  return [{}, ...compare.map((view) => view.material)]
    .map((overrides) => ({ ...material, ...overrides }))
    .map(
      (m) =>
        (m.shader && m.shader + Object.values({ ...material.includes, ...m.includes }).join("")) +
        (m.diffuseModel === "custom" ? m.diffuseSource : "") +
        (m.specularModel === "custom" ? m.specularSource : ""),
    )
    .join("");
}

/** A stranger's shader can hang the GPU. One that has lost the context, or hung a page, is not run again unasked. */
export class ShaderGuard {
  /** A page that may store things puts one here. */
  record: RunRecord | undefined;
  private readonly suspects = new Set<string>();
  private notice: HTMLElement | undefined;

  constructor(private readonly figure: Guarded) {}

  contextLost(): void {
    const code = ownCode(this.figure.preset());
    if (code) this.suspects.add(code);
  }

  /** Asks the reader if it does. */
  blocks(): boolean {
    const code = this.suspects.size > 0 || this.record ? ownCode(this.figure.preset()) : "";
    const hasLostContext = this.suspects.has(code);
    if (!hasLostContext && !this.record?.neverEnded(code)) {
      this.notice?.remove();
      if (code) this.record?.willRun?.(code);
      return false;
    }
    if (this.notice?.isConnected) return true;
    const runAgain = button(t("Run it again"), () => {
      this.suspects.delete(code);
      this.record?.forgive?.(code);
      this.figure.requestDraw();
    });
    const reason = hasLostContext
      ? t("The graphics context was lost while this shader ran, so it is paused.")
      : t("The page stopped while this shader ran, so it is paused. Look for a loop that never ends.");
    this.notice = showNotice("error", [reason], runAgain);
    return true;
  }
}
