// Loads the user's `fontFile`. The only file here that needs Node.
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { pipeline, type Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { InputError, describeError } from '../settings/errors';
import { BdfParser } from './bdf';
import type { Font } from './font';

const LARGEST_FILE_MB = 64;
/** Parsed in one turn of the event loop. */
const PIECE_BYTES = 16_384;
const MOST_KEPT = 4;

const OTHER_FORMATS: [start: RegExp, advice: string][] = [
  [/^.fcp/, 'it is a PCF font: convert it with pcf2bdf'],
  [/^(\0.\0\0|OTTO|ttcf|true|wOF[F2])/, 'it is a TrueType or OpenType font: convert it with otf2bdf'],
  [/^[\dA-F]{4,6}:[\dA-F]{16}/, "it is Unifont's .hex file: take its .bdf"],
];

const SYSTEM_PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'Node-RED may not read it',
  Z_BUF_ERROR: 'it ends too early: copy it again',
  Z_DATA_ERROR: 'its compression is damaged: copy it again',
};

/** By path, the last used last. A deploy, or a second display, need not read the file again. */
const kept = new Map<string, { stamp: string; loading: Promise<Font>; font?: Font }>();

/** File managers copy a path with its quotes. */
function resolvePath(typed: string): string {
  const bare = typed.trim().replace(/^(["'])(.*)\1$/, '$2');
  return path.resolve(bare.replace(/^~(?=\/)/, () => homedir()));
}

async function openStream(file: string): Promise<Readable> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close());
  const stream = createReadStream(file, { highWaterMark: PIECE_BYTES });
  if (buffer.readUInt16BE() !== 0x1f8b) return stream;
  // An error of either stream reaches the reader of the last.
  return pipeline(stream, createGunzip({ chunkSize: PIECE_BYTES }), () => undefined);
}

function createDecoder(start: Buffer): InstanceType<typeof TextDecoder> {
  const text = start.toString('latin1', 0, 32);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(text));
  if (other) throw new InputError(other[1]);
  return new TextDecoder(
    /^(\xff\xfe|.\0)/.test(text) ? 'utf-16le' : /^(\xfe\xff|\0)/.test(text) ? 'utf-16be' : 'utf-8',
  );
}

function checkSize(bytes: number): void {
  if (bytes > LARGEST_FILE_MB * 2 ** 20) throw new InputError(`it is over the limit of ${LARGEST_FILE_MB} MB`);
}

async function parseFile(file: string): Promise<Font> {
  const parser = new BdfParser();
  let decoder: ReturnType<typeof createDecoder> | undefined;
  let total = 0;
  for await (const chunk of (await openStream(file)) as AsyncIterable<Buffer>) {
    checkSize((total += chunk.length));
    decoder ??= createDecoder(chunk);
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      parser.write(decoder.decode(chunk.subarray(at, at + PIECE_BYTES), { stream: true }));
      await nextTurn();
    }
  }
  return parser.end();
}

async function loadIfChanged(file: string): Promise<Font> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new InputError('it is not a file');
  checkSize(stats.size);
  const stamp = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  const known = kept.get(file);
  const entry = known?.stamp === stamp ? known : { stamp, loading: parseFile(file), font: undefined };
  kept.delete(file);
  kept.set(file, entry);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return (entry.font = await entry.loading);
}

/** A BDF font, plain or gzipped. Rejects with an InputError that names the path and the cause. */
export async function loadFontFile(typedPath: string): Promise<Font> {
  const file = resolvePath(typedPath);
  try {
    return await loadIfChanged(file);
  } catch (error) {
    kept.delete(file);
    const cause = SYSTEM_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''] ?? describeError(error);
    throw new InputError(`fontFile ${JSON.stringify(file)} cannot be used: ${cause}`);
  }
}

/** The font as it was last loaded, to draw with until `loadFontFile` has looked at the file again. */
export const findLoadedFont = (typedPath: string): Font | undefined => kept.get(resolvePath(typedPath))?.font;
