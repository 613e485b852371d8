import workerUrl from "worker:./translator.worker.ts";
import type { Arrival } from "#bindings/shader_import";
import { msg, t } from "../../base/language.ts";
import type { Message } from "../../base/values.ts";
import type { Problem } from "../assets/problem.ts";
import { runTask } from "../assets/progress.ts";
import type { Task } from "../assets/task.ts";
import type { Job, Paste, Translation, WorkerReply } from "./translation.ts";

/** Typing in a large shader takes this long each time, and a notice would come and go. */
const QUIET_MS = 1500;

/**
 * Macros can double each other without end, and a script has no Cancel button to press. A real shader takes
 * about a hundredth of this, so a slow device has room too.
 */
const patienceInSeconds = (job: Job | Paste): number =>
  30 + Math.round(("source" in job ? job.source : job.text + job.shader).length / 1000);

/** Enough for every compared view, and for a few steps of undo. */
const TRANSLATIONS_KEPT = 12;

const keyOf = ({ source, setting }: Job): string => `${setting}\n${source}`;

function nextReply(worker: Worker): Promise<WorkerReply> {
  return new Promise((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve({ crash: event.message ?? "the worker did not start" });
    };
  });
}

/** The worker's reply, or why it is waited for no longer. */
function replyOrStop(worker: Worker, job: Job | Paste, { signal }: Task): Promise<WorkerReply | Message> {
  const seconds = patienceInSeconds(job);
  const stopped = msg(
    "Translating the shader had not ended after {0} seconds, and was stopped. Look for macros that expand without end.",
    seconds,
  );
  let timer: number | undefined;
  return new Promise<WorkerReply | Message>((resolve) => {
    // If it was the page that was busy, the reply is already waiting: let it in first.
    timer = window.setTimeout(() => setTimeout(() => resolve(stopped), 50), 1000 * seconds);
    const cancel = (): void => resolve((signal.reason as Problem).messages[0] as Message);
    signal.addEventListener("abort", cancel);
    if (signal.aborted) cancel();
    nextReply(worker).then(resolve);
    worker.postMessage(job);
  }).finally(() => clearTimeout(timer));
}

async function replyUnderNotice(worker: Worker, job: Job | Paste): Promise<WorkerReply | Message> {
  const cancelled = msg("Translating the shader was cancelled.");
  let reply: WorkerReply | Message = cancelled;
  await runTask({ label: t("Translating the shader…"), cancelled, quietMs: QUIET_MS }, async (task) => {
    reply = await replyOrStop(worker, job, task);
  });
  return reply;
}

/** Runs the compilers in a worker, so that no shader can hang or crash the page. */
export class Translator {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** The key of the last job, if that came to no end. */
  private stopped = "";
  private readonly recent = new Map<string, Translation>();

  /**
   * Gives a message if the translator stopped, and rejects if it could not be loaded. Without a task, a long wait
   * has its own notice.
   */
  translate(job: Job, task?: Task): Promise<Translation | Message> {
    return this.inTurn(async () => {
      const translation = this.recent.get(keyOf(job)) ?? (await this.run<Translation>(job, task));
      this.stopped = "pattern" in translation ? keyOf(job) : "";
      if ("pattern" in translation) return translation;
      this.recent.set(keyOf(job), translation);
      for (const old of [...this.recent.keys()].slice(0, -TRANSLATIONS_KEPT)) this.recent.delete(old);
      return translation;
    });
  }

  /** As translate(), for a question that follows it up. What has just been stopped is not started again. */
  async recall(job: Job): Promise<Translation | Message | undefined> {
    return keyOf(job) === this.stopped ? undefined : this.translate(job);
  }

  /** Fails as translate() does. */
  read(paste: Paste): Promise<Arrival | Message> {
    return this.inTurn(() => this.run<Arrival>(paste));
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async start(): Promise<Worker> {
    const worker = new Worker(new URL(workerUrl, import.meta.url), { type: "module" });
    const reply = await nextReply(worker);
    if ("ready" in reply) return worker;
    worker.terminate();
    throw new Error("crash" in reply ? reply.crash : "");
  }

  private async run<Answer extends Translation | Arrival>(
    job: Job | Paste,
    task?: Task,
  ): Promise<Answer | Message> {
    this.worker ??= await this.start();
    const reply = await (task ? replyOrStop(this.worker, job, task) : replyUnderNotice(this.worker, job));
    if ("answer" in reply) return reply.answer as Answer;
    // After a crash its memory is in an unknown state.
    this.worker.terminate();
    this.worker = undefined;
    if ("pattern" in reply) return reply;
    return "crash" in reply && reply.crash
      ? msg("The translator could not handle this shader: {0}", reply.crash)
      : msg(
          "The translator stopped on this shader. An expression or a macro may be too long, or nested too deeply.",
        );
  }
}
