// A DecompressionStream inflates each chunk whole before anything can be checked, and a chunk can grow a
// thousandfold. So it is fed small pieces, and only as its output is taken.

export type Bytes = Uint8Array<ArrayBuffer>;

/** These inflate to about 1 MB and 17 MB at most. */
const [SMALLEST_PIECE, LARGEST_PIECE] = [1 << 10, 16 << 10];

/** Each read of a Blob is a round trip to another process. */
export const BLOCK_BYTES = 1 << 20;

export const bytesOf = async (blob: Blob, start: number, length: number): Promise<Bytes> =>
  new Uint8Array(await blob.slice(start, start + length).arrayBuffer());

export async function* blocksOf(blob: Blob): AsyncGenerator<Bytes> {
  for (let start = 0; start < blob.size; start += BLOCK_BYTES) yield bytesOf(blob, start, BLOCK_BYTES);
}

async function* piecesOf(blocks: AsyncIterable<Bytes>, length: number): AsyncGenerator<Bytes> {
  for await (const block of blocks)
    for (let start = 0; start < block.length; start += length) yield block.subarray(start, start + length);
}

/** Throws if the data is damaged. Leaving the loop stops the work. The less is `wanted`, the smaller the steps. */
export async function* inflate(
  blocks: AsyncIterable<Bytes>,
  format: CompressionFormat,
  wanted = Number.POSITIVE_INFINITY,
): AsyncGenerator<Bytes> {
  const pieces = piecesOf(blocks, Math.max(SMALLEST_PIECE, Math.min(LARGEST_PIECE, Math.ceil(wanted / 128))));
  const packed = new ReadableStream<BufferSource>({
    async pull(stream) {
      const { done, value } = await pieces.next();
      if (done) stream.close();
      else stream.enqueue(value);
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream(format)).getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
