import { argumentError } from "@dcp/core/codec";
import { overLimit } from "../issues.js";
import type { CatalogueSource } from "../options.js";
import { chunksOfBlob, chunksOfStream } from "./chunks.js";
import { peek } from "./peek.js";

/** The rows of a larger chunk would live long enough to burden the garbage collector. */
const CHUNK = 1 << 15;
/** So many bytes tell a file's format. */
const SIGNATURE = 12;
/** A workbook is read from its end and a mended file twice, so from a stream they must be held. */
const LARGEST_HELD = 256 * 1024 ** 2;

function blobOrChunks(source: CatalogueSource): Blob | AsyncIterable<Uint8Array> {
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return chunksOfStream(source);
    if (Symbol.asyncIterator in source) return source;
    if ("arrayBuffer" in source) return source;
    if ("byteLength" in source) return new Blob([source as BlobPart]);
  }
  throw argumentError("bytes, a Blob or a stream", source);
}

/** A file of any origin, as chunks of bytes of a handy size. */
export class Input {
  /** How much of it has been read, from 0 to 1, where that is known. */
  fraction: number | undefined;
  private source: Blob | AsyncIterable<Uint8Array>;

  constructor(
    source: CatalogueSource,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.source = blobOrChunks(source);
  }

  /** From the start. A stream gives them once only. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    const { source } = this;
    const size = "size" in source ? source.size : undefined;
    let done = 0;
    for await (const bytes of "size" in source ? chunksOfBlob(source) : source) {
      if (!ArrayBuffer.isView(bytes)) throw argumentError("a stream of bytes", bytes);
      for (let at = 0; at < bytes.length; at += CHUNK) {
        const chunk = bytes.subarray(at, at + CHUNK);
        done += chunk.length;
        this.report(size && done / size);
        yield chunk;
      }
    }
  }

  /** Notes how far a reader has come, and stops it if the signal says so. */
  report(fraction: number | undefined): void {
    this.signal?.throwIfAborted();
    this.fraction = fraction;
  }

  /** The first bytes in hexadecimal, which stay to be read. */
  async signature(): Promise<string> {
    const { source } = this;
    const [head, all] = await peek(
      "size" in source ? chunksOfBlob(source.slice(0, SIGNATURE)) : source[Symbol.asyncIterator](),
      SIGNATURE,
    );
    if (!("size" in source)) this.source = all;
    const bytes = head.flatMap((chunk) => [...chunk.subarray(0, SIGNATURE)]).slice(0, SIGNATURE);
    return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  /** The whole file, to be read in any order and any number of times. */
  async blob(): Promise<Blob> {
    if ("size" in this.source) return this.source;
    const parts: Blob[] = [];
    let size = 0;
    for await (const chunk of this.chunks()) {
      size += chunk.length;
      if (size > LARGEST_HELD) throw overLimit("held", LARGEST_HELD);
      parts.push(new Blob([chunk as BlobPart]));
    }
    this.source = new Blob(parts);
    return this.source;
  }

  /** Lets go of a stream that was not read to its end. */
  async close(): Promise<void> {
    if (!("size" in this.source)) await this.source[Symbol.asyncIterator]().return?.();
  }
}
