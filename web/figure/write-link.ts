import type { Figure } from "./figure.ts";

/** `p=DATA&v=1` for a preset's differences from the defaults. */
export async function packFragment(json: string): Promise<string> {
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `p=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}&v=1`;
}

/** A tool puts here how to find the URL of a saved figure that has all the files in use. */
export const filesUrls = new WeakMap<Figure, () => string | undefined>();

/** The preset at the moment that is shown, and where its files are if they have been published. */
export async function linkFragment(figure: Figure): Promise<string> {
  const url = filesUrls.get(figure)?.();
  const files = url ? `preset=${encodeURIComponent(url).replaceAll("%2F", "/")}&` : "";
  return files + (await packFragment(figure.moment()));
}

export async function linkTo(figure: Figure, page: "index.html" | "embed.html"): Promise<string> {
  return new URL(`${page}#${await linkFragment(figure)}`, location.href).href;
}
