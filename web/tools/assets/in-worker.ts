import { NOT_LOADED } from "../../base/loading.ts";
import type { Message, Report } from "../../base/values.ts";
import { compileWasm } from "../../core/instance.ts";
import { Problem } from "./problem.ts";
import type { Task } from "./task.ts";

/** What any importer's worker may say. */
type Said = { kind: "progress"; fraction: number } | { kind: "crashed" } | { kind: "done"; report: Report };

interface Job<Own> {
  workerUrl: URL;
  wasmUrl: URL;
  /** The first message, which the compiled module joins as `code`. */
  request: object;
  crash: Message;
  /** Deals with a message of the worker's own kinds, and may throw. */
  answer?(message: Own, worker: Worker): void | Promise<void>;
}

/** Kept on the page, so that each worker inherits the code that the browser has optimised so far. */
const compiled = new Map<string, WebAssembly.Module>();

async function codeAt(url: URL): Promise<WebAssembly.Module> {
  const code = compiled.get(url.href) ?? (await compileWasm(url));
  compiled.set(url.href, code);
  return code;
}

/** Reads a file in a worker, so that the page stays responsive and cancelling is immediate. Gives its last message. */
export function readInWorker<From extends { kind: string }>(
  job: Job<Exclude<From, Said>>,
  task: Task,
): Promise<Extract<From, { kind: "done" }>> {
  task.signal.throwIfAborted();
  const worker = new Worker(job.workerUrl, { type: "module" });
  return new Promise<Extract<From, { kind: "done" }>>((resolve, reject) => {
    const crashed = (): void => reject(new Problem(job.crash));
    const receive = async ({ data }: MessageEvent): Promise<void> => {
      const said: Said = data;
      if (said.kind === "progress") return task.progress(said.fraction);
      if (said.kind === "crashed") return crashed();
      if (said.kind !== "done") return job.answer?.(data, worker);
      if (said.report.errors.length > 0) throw new Problem(...said.report.errors);
      task.warnings.push(...said.report.warnings);
      resolve(data);
    };
    task.signal.addEventListener("abort", () => reject(task.signal.reason));
    const notLoaded = (): void => reject(new Problem(NOT_LOADED));
    // A script that does not arrive gives a bare Event.
    worker.addEventListener("error", (event) => (event instanceof ErrorEvent ? crashed() : notLoaded()));
    worker.addEventListener("message", (event) => receive(event).catch(reject));
    codeAt(job.wasmUrl)
      .then((code) => worker.postMessage({ ...job.request, code }))
      .catch(notLoaded);
  }).finally(() => worker.terminate());
}
