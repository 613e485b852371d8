import create from "wasm:saved_translation";
import wasmUrl from "wasm:saved_translation.wasm";
import { bind, type Exports } from "#bindings/saved_translation";
import { compileOnce } from "../../core/compile.ts";
import { Instance } from "../../core/instance.ts";
import type { Drawable } from "./translation.ts";

let loading: Promise<Exports> | undefined;

export function loadChecker(): Promise<Exports> {
  loading ??= compileOnce(new URL(wasmUrl, import.meta.url))
    .then(async (code) => bind(await Instance.of(create, code)))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** Nothing if the file is not a translation that the core can take. */
export async function checked(file: Blob): Promise<Drawable | undefined> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const checker = await loadChecker();
  if (!checker.isSoundTranslation(bytes)) return undefined;
  return { ...checker.commentaryOf(bytes), shader: checker.shaderOf(bytes) };
}
