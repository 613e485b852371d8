// Each slice or read of a Blob is a round trip to another process, and a project can have ten thousand .meta
// files. So the reads that are asked for while one is under way are made as one.

import type { Bytes } from "./inflate.ts";

interface Stretch {
  blob: Blob;
  start: number;
  end: number;
}

interface Request extends Stretch {
  resolve(bytes: Bytes): void;
  reject(error: unknown): void;
}

/** Reading past so much costs less than another slice. */
const MAX_GAP_BYTES = 128 << 10;

const waiting: Request[] = [];

async function answer(requests: Request[]): Promise<void> {
  const stretches: Stretch[] = [];
  const places: number[] = [];
  let total = 0;
  for (const { blob, start, end } of requests.sort((a, b) => a.start - b.start)) {
    let last = stretches.at(-1);
    if (last?.blob !== blob || start > last.end + MAX_GAP_BYTES) {
      last = { blob, start, end: start };
      stretches.push(last);
    }
    places.push(total + start - last.end);
    total += Math.max(0, end - last.end);
    last.end = Math.max(last.end, end);
  }
  const parts = stretches.map(({ blob, start, end }) =>
    end - start === blob.size ? blob : blob.slice(start, end),
  );
  const bytes = new Uint8Array(await new Blob(parts).arrayBuffer());
  requests.forEach(({ start, end, resolve }, i) => {
    resolve(bytes.subarray(places[i]).slice(0, end - start));
  });
}

async function answerAll(): Promise<void> {
  // The others of this task join the first.
  await undefined;
  while (waiting.length > 0) {
    const requests = [...waiting];
    await answer(requests).catch((error: unknown) => {
      for (const { reject } of requests) reject(error);
    });
    waiting.splice(0, requests.length);
  }
}

/** As many of these bytes as the blob has. */
export function readTogether(blob: Blob, start: number, length: number): Promise<Bytes> {
  const within = (place: number): number => Math.min(place, blob.size);
  return new Promise((resolve, reject) => {
    if (waiting.push({ blob, start: within(start), end: within(start + length), resolve, reject }) === 1)
      answerAll();
  });
}
