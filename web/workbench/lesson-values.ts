import names from "generated:lesson-names";
import { fetchPreset } from "../figure/open-link.ts";
import type { Workbench } from "./workbench.ts";

/** Lets a field be reset to its lesson's value, also in an edited copy that a link or a reload brought back. */
export function supplyLessonValues(bench: Workbench): void {
  const { figure, core } = bench;
  const supply = async (): Promise<void> => {
    const title = figure.value("title");
    const [, name] = names.find(([english]) => typeof title === "object" && english === title.en) ?? [];
    const json = name && (await fetchPreset(name));
    if (typeof json !== "string") return;
    core.addLesson(json);
    bench.notify();
  };
  figure.on("opened", supply);
  supply();
}
