// A shader that never ends takes the page with it, and would do so again after a reload. So code is noted in
// localStorage before the GPU gets it, and struck out once the GPU is done.

import { pause } from "../../base/dom.ts";
import { fingerprint } from "../../base/fingerprint.ts";
import { preferencesUnder, writePreference } from "../../base/preferences.ts";
import type { Figure } from "../../figure/figure.ts";
import type { RunRecord } from "../../figure/shader-guard.ts";

const PREFIX = "running.";
const POLL_MS = 50;

const noteOf = (code: string): string => PREFIX + fingerprint(code);

export class FrameRecord implements RunRecord {
  private readonly leftRunning = new Set(preferencesUnder(PREFIX).map(([name]) => name));
  /** The notes of code that the GPU may still be running, by that code. */
  private readonly open = new Map<string, string>();
  private revision = -1;

  constructor(private readonly figure: Figure) {
    addEventListener("pagehide", () => {
      if (this.open.size === 0 || figure.surface.isLost()) return;
      // Reading the picture waits for the GPU, and there is no later moment to ask it.
      figure.surface.snapshot();
      if (!figure.surface.isLost()) this.strikeOut();
    });
  }

  neverEnded(code: string): boolean {
    return this.leftRunning.size > 0 && this.leftRunning.has(noteOf(code));
  }

  forgive(code: string): void {
    this.leftRunning.delete(noteOf(code));
    this.revision = -1;
  }

  willRun(code: string): void {
    // A preset that has been drawn once is trusted while it plays, or the window changes size.
    const revision = this.figure.core.revision();
    if (revision === this.revision) return;
    this.revision = revision;
    if (!this.open.has(code)) {
      this.open.set(code, noteOf(code));
      writePreference(noteOf(code), "1");
    }
    this.strikeOutWhenDone(revision).catch(() => undefined);
  }

  private async strikeOutWhenDone(revision: number): Promise<void> {
    await pause(POLL_MS);
    if (revision !== this.revision) return;
    const gl = this.figure.surface.withContext((context) => context);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) await pause(POLL_MS);
    gl.deleteSync(fence);
    if (gl.isContextLost()) this.open.clear();
    else if (revision === this.revision) this.strikeOut();
  }

  private strikeOut(): void {
    for (const note of this.open.values()) writePreference(note, null);
    this.open.clear();
  }
}
