// A texture is known by its GUID, so only reading every .meta file proves that one is missing. In a large dropped
// folder that takes many seconds. The material is shown meanwhile, and gets a texture that turns up later.

import { msg, t } from "../../base/language.ts";
import { reportOutcome } from "../../base/notices.ts";
import type { Figure } from "../../figure/figure.ts";
import { Problem } from "../assets/problem.ts";
import { runTask } from "../assets/progress.ts";
import type { Task } from "../assets/task.ts";

const searches = new WeakMap<Figure, { controller?: AbortController }>();

/** Call when the material that is being completed gives way to something else. */
export function stopLateSearch(figure: Figure): void {
  searches.get(figure)?.controller?.abort(new Problem());
}

/** `complete` says whether it found more. Its notes then replace the earlier ones, which called that missing. */
export async function searchLate(figure: Figure, complete: (task: Task) => Promise<boolean>): Promise<void> {
  if (!searches.has(figure)) figure.on("opened", () => stopLateSearch(figure));
  const controller = new AbortController();
  searches.set(figure, { controller });
  const wording = {
    label: t("Searching the rest of the project for this material's textures…"),
    cancelled: msg("The search for textures was cancelled."),
    quietMs: 0,
  };
  let hasFound = false;
  const report = await runTask(wording, async (task) => {
    task.signal.addEventListener("abort", () => controller.abort(task.signal.reason));
    hasFound = await complete({ ...task, signal: controller.signal });
  });
  if (hasFound || (report.errors.length > 0 && !controller.signal.aborted)) reportOutcome(report);
}
