// A file is stored under the SHA-256 of its content, and so only once.

const digests = new WeakMap<Blob, string>();

export const knownDigest = (file: Blob): string | undefined => digests.get(file);

export function rememberDigest(file: Blob, digest: string): string {
  digests.set(file, digest);
  return digest;
}

export function shareDigest(original: Blob | undefined, copy: Blob): void {
  const digest = original && knownDigest(original);
  if (digest) rememberDigest(copy, digest);
}

async function sha256Of(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // A site that is served without HTTPS, as in a classroom, has no crypto.subtle.
  const hash = crypto.subtle
    ? new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))
    : (await import("@noble/hashes/sha2")).sha256(bytes);
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export const digestOf = async (file: Blob): Promise<string> =>
  knownDigest(file) ?? rememberDigest(file, await sha256Of(file));
