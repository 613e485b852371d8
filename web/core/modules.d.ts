// Imports that scripts/site/plugins.ts resolves.

declare module "wasm:*" {
  /** The Emscripten factory for "wasm:NAME", and the file's relative URL for "wasm:NAME.wasm". */
  const factoryOrUrl: string & import("./instance.ts").Factory;
  export default factoryOrUrl;
}

declare module "worker:*" {
  const url: string;
  export default url;
}

declare module "generated:locale-zh" {
  const translations: Record<string, string>;
  export default translations;
}

declare module "generated:hints" {
  const byPath: Record<string, { en: string; zh: string }>;
  export default byPath;
}

declare module "generated:lesson-translations" {
  const urls: string[];
  export default urls;
}

declare module "generated:preset-list" {
  const presets: { name: string; title: string | { en?: string; zh?: string } }[];
  export default presets;
}

declare module "generated:lesson-names" {
  const names: [title: string, name: string][];
  export default names;
}

declare module "generated:font-*" {
  const url: string;
  export default url;
}

declare module "*.lazy.css" {
  const css: string;
  export default css;
}

declare module "*.glsl" {
  const source: string;
  export default source;
}
