/** A short name for a text: its 64-bit FNV-1a hash. */
export function fingerprint(text: string): string {
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (const byte of new TextEncoder().encode(text)) {
    low = (low ^ byte) >>> 0;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor((low * 0x1b3) / 2 ** 32)) >>> 0;
    low = Math.imul(low, 0x1b3) >>> 0;
  }
  return `${high.toString(36)}-${low.toString(36)}`;
}
