import { BASE } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { stalledShaders } from "../shaders/stalled.ts";
import type { Content } from "./piece.ts";

/**
 * For a preset whose shader has just failed to translate: the same without it, and the shader waiting in the editor.
 * That is a listing with a mistake, or stored work that an earlier release let through.
 */
export function withShaderUnfinished(figure: Figure, content: Content): Content | undefined {
  const text = stalledShaders.get(figure)?.sources;
  try {
    const preset = JSON.parse(content.preset);
    const { shader, includes, ...material } = preset.material;
    if (!shader || !text?.startsWith(shader)) return undefined;
    const slot = { kind: "shader", view: BASE } as const;
    const hasNewerText = content.unfinished.some(
      ({ kind, view }) => kind === slot.kind && view === slot.view,
    );
    return {
      preset: JSON.stringify({ ...preset, material }),
      unfinished: hasNewerText ? content.unfinished : [...content.unfinished, { ...slot, text }],
      files: content.files,
      editor: { ...slot, file: "" },
    };
  } catch {
    // A link's JSON may be of the forgiving kind that only the core reads.
    return undefined;
  }
}
