// <lambent-view>: an embed's iframe and its postMessage API as one element. docs/api.md is its manual.

import chinese from "../../../locales/zh/element.json";
import { scaleOf } from "../../base/host-page.ts";
import { watchScale } from "../../base/watch-scale.ts";
import type { LambentOutcome, LambentPreset, LambentView } from "./types.d.ts";

interface Reply extends LambentOutcome {
  lambent?: number;
  type?: string;
  id?: number;
  preset: LambentPreset;
  key?: string;
  keyCode?: number;
}

type Answer = LambentOutcome & { preset?: LambentPreset };

/** A figure says that it is ready before its frame has loaded, but the two can arrive in either order. */
const READY_WAIT_MS = 1000;

const t = (pattern: keyof typeof chinese, value: string): string =>
  (/^zh\b/i.test(navigator.language) ? chinese[pattern] : pattern).replace("{0}", () => value);

const refusal = (error: string): LambentOutcome => ({ ok: false, errors: [error], warnings: [] });

// A framework may import this on its server, which has no DOM.
const page = globalThis.document as Document | undefined;
const script = page?.currentScript ?? page?.querySelector('script[src$="lambent-view.js"]');

/** A src that is only a fragment means the embed.html beside this script. */
function urlOf(src: string): string {
  const embedUrl = new URL("embed.html", (script as HTMLScriptElement | null)?.src || document.baseURI);
  return new URL(src, /^(#|$)/.test(src) ? embedUrl : document.baseURI).href;
}

class LambentViewElement
  extends (globalThis.HTMLElement ?? Object)
  implements Pick<LambentView, "src" | "set" | "getPreset">
{
  static observedAttributes = ["src", "title"];

  readonly #root = this.attachShadow({ mode: "open" });
  /** In the root only while the element is in a page. */
  readonly #frame = document.createElement("iframe");
  /** Unanswered requests, which are sent again if the frame loads anew. */
  readonly #waiting = new Map<number, [request: object, resolve: (reply: Answer) => void]>();
  /** The preset as last changed. Moving an iframe reloads it, and frameworks move elements freely. */
  #changed: LambentPreset | undefined;
  #isReady = false;
  /** The frame has loaded something other than a figure, such as the host's "not found" page. */
  #isMissing = false;
  #readyTimer: number | undefined;
  #lastId = 0;
  /** As the frame knows it. */
  #scale = 1;
  #stopWatching: (() => void) | undefined;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      ":host{display:block;aspect-ratio:4/3}:host([hidden]){display:none}iframe{display:block;width:100%;height:100%;border:0}",
    );
    this.#frame.title = "Lambent figure";
    this.#root.adoptedStyleSheets = [sheet];
    this.#frame.addEventListener("load", () => {
      this.#readyTimer = window.setTimeout(() => {
        this.#isMissing = !this.#isReady;
        this.#refuseIfMissing();
      }, READY_WAIT_MS);
    });
  }

  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(value: string) {
    this.setAttribute("src", value ?? "");
  }

  connectedCallback(): void {
    // A src that was assigned before this script ran hides the accessor.
    const { src } = this;
    if (Object.hasOwn(this, "src") && Reflect.deleteProperty(this, "src")) this.src = src;
    addEventListener("message", this.#receive);
    this.#stopWatching = watchScale(this, this.#tellScale);
    this.#load();
  }

  disconnectedCallback(): void {
    this.#stopWatching?.();
    removeEventListener("message", this.#receive);
    this.#unload();
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === "title") this.#frame.title = value || "Lambent figure";
    if (name !== "src" || value === old) return;
    this.#changed = undefined;
    if (!this.#frame.parentNode) return;
    // Assigning to a live frame's src would add to the host's history, and so break its Back button.
    const [file, ...fragment] = urlOf(this.src).split("#");
    if (this.#isReady && file === this.#frame.src.split("#")[0])
      this.#send({ type: "get", fragment: fragment.join("#") });
    else this.#load();
  }

  async set(values: Record<string, unknown>): Promise<LambentOutcome> {
    let json: string;
    try {
      // As JSON, because a framework's reactive proxy cannot be posted.
      json = typeof values === "string" ? values : JSON.stringify(values);
    } catch (error) {
      return refusal(t("The preset cannot be written as JSON: {0}", (error as Error).message));
    }
    const { ok, errors, warnings } = await this.#ask({ type: "set", values: json });
    return { ok, errors, warnings };
  }

  async getPreset(): Promise<LambentPreset> {
    const { ok, errors, preset } = await this.#ask({ type: "get" });
    if (!ok || !preset) throw new Error(errors.join(" "));
    return preset;
  }

  #load(): void {
    this.#unload();
    // An empty fragment would scroll the host to the frame.
    this.#frame.src = urlOf(this.src).replace(/#$/, "");
    this.#root.append(this.#frame);
  }

  #unload(): void {
    this.#isReady = this.#isMissing = false;
    clearTimeout(this.#readyTimer);
    this.#frame.remove();
  }

  #ask(message: object): Promise<Answer> {
    const request = { id: ++this.#lastId, ...message };
    return new Promise((resolve) => {
      if (this.#isReady) this.#send(request);
      this.#waiting.set(request.id, [request, resolve]);
      this.#refuseIfMissing();
    });
  }

  #refuseIfMissing(): void {
    if (!this.#isMissing) return;
    const [url = ""] = this.#frame.src.split("#");
    const error = t("{0} is not a figure: the page is missing, or could not be loaded.", url);
    for (const [, resolve] of this.#waiting.values()) resolve(refusal(error));
    this.#waiting.clear();
  }

  #send(request: object): void {
    this.#frame.contentWindow?.postMessage({ lambent: 1, ...request }, new URL(this.#frame.src).origin);
  }

  /** A frame on another origin cannot see that a slide enlarges it. */
  readonly #tellScale = (): void => {
    const scale = scaleOf(this.#frame);
    if (!this.#isReady || !scale || scale === this.#scale) return;
    this.#scale = scale;
    this.#send({ type: "scale", scale });
  };

  readonly #receive = ({ source, data }: MessageEvent<Reply | null>): void => {
    if (source !== this.#frame.contentWindow || data?.lambent !== 1) return;
    if (data.type === "ready") {
      [this.#isReady, this.#isMissing] = [true, false];
      this.#scale = 1;
      this.#tellScale();
      if (this.#changed) this.#send({ type: "set", values: this.#changed });
      for (const [request] of this.#waiting.values()) this.#send(request);
    } else if (data.type === "change") {
      // A copy, since the listeners may do as they like with theirs.
      this.#changed = structuredClone(data.preset);
      this.dispatchEvent(new CustomEvent("change", { detail: data.preset, bubbles: true }));
    } else if (data.type === "key") {
      this.dispatchEvent(
        new KeyboardEvent("keydown", { ...data, code: data.key, bubbles: true, composed: true }),
      );
    } else if (data.id !== undefined) {
      this.#waiting.get(data.id)?.[1](data);
      this.#waiting.delete(data.id);
    }
  };
}

if (page && !customElements.get("lambent-view")) customElements.define("lambent-view", LambentViewElement);
