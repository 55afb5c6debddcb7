import { buffer } from 'node:stream/consumers';
import { MimeNode, Splitter, type SplitterChunk } from '@zone-eu/mailsplit';
import { headersTooLong, MOST_DEPTH, MOST_HEADER_BYTES, MOST_PARTS, tooDeep, tooManyParts } from './limits';
import { repairHeaders } from './headers';

export interface Part {
  type: string;
  charset?: string;
  name?: string;
  attached: boolean;
  /** Lines are wrapped as in RFC 3676. */
  flowed?: 'keep-space' | 'delete-space';
  rawHeaders: Buffer;
  content: Buffer;
  children: Part[];
}

type Node = Extract<SplitterChunk, { type: 'node' }>;

/** The tree of parts, by mailparser's own splitter: mailparser itself gives no bytes of a text to guess a character set from. */
export async function splitParts(source: Buffer): Promise<Part | undefined> {
  const splitter = new Splitter({ ignoreEmbedded: true, maxHeadSize: MOST_HEADER_BYTES });
  const found = new Map<unknown, { node: Node; part: Part; depth: number; chunks: Buffer[] }>();
  let headerBytes = 0;
  splitter.end(source);
  try {
    for await (const chunk of splitter as AsyncIterable<SplitterChunk>) {
      if (chunk.type === 'body') found.get(chunk.node)?.chunks.push(chunk.value);
      if (chunk.type !== 'node') continue;
      const parent = found.get(chunk.parentNode);
      const depth = parent ? parent.depth + 1 : 0;
      headerBytes += chunk.getHeaders().length;
      if (headerBytes > 4 * MOST_HEADER_BYTES) throw headersTooLong();
      if (depth > MOST_DEPTH) throw tooDeep();
      if (found.size > MOST_PARTS) throw tooManyParts();
      const part = describe(chunk);
      parent?.part.children.push(part);
      found.set(chunk, { node: chunk, part, depth, chunks: [] });
    }
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'EMAXLEN')) throw error;
    throw /child/i.test(error.message) ? tooManyParts() : headersTooLong();
  }
  for (const { node, part, chunks } of found.values()) {
    const decoder = node.getDecoder();
    decoder.end(Buffer.concat(chunks));
    part.content = await buffer(decoder);
  }
  return [...found.values()][0]?.part;
}

function describe(node: Node): Part {
  const rawHeaders = node.getHeaders();
  const repaired = new MimeNode();
  repaired.addHeaderChunk(Buffer.from(repairHeaders(rawHeaders)));
  repaired.parseHeaders();
  return {
    type: node.contentType || 'text/plain',
    charset: node.charset || undefined,
    name: repaired.filename || undefined,
    attached: node.disposition === 'attachment',
    flowed: node.flowed ? (node.delSp ? 'delete-space' : 'keep-space') : undefined,
    rawHeaders,
    content: Buffer.alloc(0),
    children: [],
  };
}

export const leavesOf = (part: Part): Part[] => (part.children.length > 0 ? part.children.flatMap(leavesOf) : [part]);
