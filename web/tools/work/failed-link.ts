import { reportOutcome } from "../../base/notices.ts";
import { BASE, type Preset } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { inflate } from "../../figure/open-link.ts";
import { joinSources } from "../shaders/sources.ts";
import { stalledShaders } from "../shaders/stalled.ts";
import { newPiece } from "./piece.ts";
import type { Work } from "./work.ts";

/** A listing's link opens even if its shader does not compile: the rest is drawn, and the shader waits in the editor. */
export async function openWithoutShader(figure: Figure, work: Work, fragment: string): Promise<void> {
  const { data, isComplete } = figure.core.describeLink(fragment);
  // Any other failure is not the shader's.
  const json = data !== null && stalledShaders.has(figure) && (await inflate(data, isComplete));
  if (typeof json !== "string") return;
  const preset: Partial<Preset> = JSON.parse(json);
  const { shader, includes = {}, ...material } = preset.material ?? ({} as Partial<Preset["material"]>);
  if (!shader) return;
  const slot = { kind: "shader", view: BASE } as const;
  const piece = newPiece({
    preset: JSON.stringify({ ...preset, material }),
    unfinished: [{ ...slot, text: joinSources(shader, Object.entries(includes)) }],
    files: new Map(),
    editor: { ...slot, file: "" },
  });
  const report = await work.open(piece);
  // The editor tells of the shader's errors.
  if (report.errors.length === 0) reportOutcome(report);
}
