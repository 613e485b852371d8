import { button, element, setAttributes } from "../../base/dom.ts";
import { msg, t } from "../../base/language.ts";
import { showNotice } from "../../base/notices.ts";
import { adoptStyles } from "../../base/styles.ts";
import type { Message, Report } from "../../base/values.ts";
import { Problem, reportProblem } from "./problem.ts";
import styles from "./progress.lazy.css";
import type { Task } from "./task.ts";

/** Most files open sooner than this, and then a notice would only flicker. */
const QUIET_MS = 250;

adoptStyles(styles);

/** What a task's notice says, and how long it waits before it does. */
interface Wording {
  label: string;
  cancelled: Message;
  quietMs: number;
}

const openingOf = (name: string): Wording => ({
  label: t("Opening {0}…", name),
  cancelled: msg("Opening {0} was cancelled.", name),
  quietMs: QUIET_MS,
});

/** Runs `work` under a notice with a progress bar and a cancel button. A text is the name of what is opened. */
export async function runTask(
  subject: string | Wording,
  work: (task: Task) => Promise<void>,
): Promise<Report> {
  const { label, cancelled, quietMs } = typeof subject === "string" ? openingOf(subject) : subject;
  const controller = new AbortController();
  const cancel = (): void => controller.abort(new Problem(cancelled));
  const bar = element("progress", { "aria-label": label });
  let notice: HTMLElement | undefined;
  const timer = setTimeout(() => {
    notice = showNotice("done", [label], bar, button(t("Cancel"), cancel));
    notice.classList.add("loading");
  }, quietMs);

  const task: Task = {
    signal: controller.signal,
    warnings: [],
    progress: (value) => setAttributes(bar, { value }),
  };
  try {
    await work(task);
    return { errors: [], warnings: task.warnings };
  } catch (error) {
    return reportProblem(task.signal.aborted ? task.signal.reason : error);
  } finally {
    clearTimeout(timer);
    notice?.remove();
  }
}

/** Like runTask(), for work that gives a result and has no warnings. Its Problem is thrown on. */
export async function withProgress<Result>(
  name: string,
  work: (task: Task) => Promise<Result>,
): Promise<Result> {
  let result: Result | undefined;
  const { errors } = await runTask(name, async (task) => {
    result = await work(task);
  });
  if (errors.length > 0) throw new Problem(...errors);
  return result as Result;
}
