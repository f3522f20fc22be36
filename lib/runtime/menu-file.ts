// The file that holds one menu's remembered values. Its format is described in docs/panels.md.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isScalar, type Scalar } from '../scene/menu-items';
import { describeError } from '../settings/errors';
import { isObject, isRecord } from '../settings/source';
import { decodeText } from '../text/decode';

const VERSION = 1;
const FOLDER = 'lcd-menus';
/** More than the most values that a menu stores can fill. */
const LARGEST_BYTES = 4 * 2 ** 20;

export type StoredValues = Map<string, Scalar>;

class NewerVersion extends Error {}

/** A node's id may be any text, and grows with each subflow that it is in. */
export function locateMenuFile(userDir: string, nodeId: string): string {
  const name = /^[\w.-]{1,128}$/.test(nodeId) ? nodeId : createHash('sha256').update(nodeId).digest('hex');
  return path.join(userDir, FOLDER, `${name}.json`);
}

const formatValues = (values: StoredValues): string =>
  `${JSON.stringify({ version: VERSION, values: Object.fromEntries(values) }, null, 2)}\n`;

function readValues(file: string): StoredValues {
  const stats = fs.statSync(file);
  if (!stats.isFile() || stats.size > LARGEST_BYTES) throw new Error('it is not a small file');
  const content: unknown = JSON.parse(decodeText(fs.readFileSync(file)));
  const { version, values } = isObject(content) ? content : { version: undefined, values: undefined };
  if (typeof version === 'number' && version > VERSION) {
    throw new NewerVersion(`it has version ${version}, from a newer release`);
  }
  if (version !== VERSION || !isRecord(values) || !Object.values(values).every(isScalar)) {
    throw new Error("it does not hold a menu's values");
  }
  return new Map(Object.entries(values as Record<string, Scalar>));
}

const isMissing = (error: unknown): boolean => isObject(error) && ['ENOENT', 'ENOTDIR'].includes(String(error.code));

async function withHandle(file: string, flags: string, use: (handle: fs.promises.FileHandle) => Promise<void>) {
  const handle = await fs.promises.open(file, flags);
  try {
    await use(handle);
  } finally {
    await handle.close();
  }
}

/** Makes a new name in the folder outlive a power cut. Windows and some network file systems cannot. */
const syncFolder = (folder: string): Promise<void> =>
  withHandle(folder, 'r', (handle) => handle.sync()).catch(() => undefined);

/** A power cut at any moment leaves the whole of the old text, or the whole of the new. */
async function replaceAtomically(file: string, text: string): Promise<void> {
  const folder = path.dirname(file);
  const draft = `${file}.tmp`;
  if (await fs.promises.mkdir(folder, { recursive: true })) await syncFolder(path.dirname(folder));
  try {
    await withHandle(draft, 'w', async (handle) => {
      await handle.writeFile(text);
      await handle.sync();
    });
    await fs.promises.rename(draft, file);
  } catch (error) {
    await fs.promises.rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
  await syncFolder(folder);
}

export class MenuFile {
  private written = formatValues(new Map());
  /** Why the file that is there could not be used, for as long as it is in the way. */
  private obstacle?: 'damaged' | 'newer';

  /** `isReadOnly` is Node-RED's setting of that name. */
  constructor(
    readonly path: string,
    private readonly isReadOnly = false,
  ) {}

  /** A file that cannot be used is kept aside, and gives no values. */
  read(warn: (text: string) => void): StoredValues {
    try {
      const values = readValues(this.path);
      this.written = formatValues(values);
      return values;
    } catch (error) {
      if (isMissing(error)) return new Map();
      this.obstacle = error instanceof NewerVersion ? 'newer' : 'damaged';
      const problem = `the menu starts with its defaults, since ${this.path} cannot be read (${describeError(error)})`;
      try {
        warn(`${problem}. It is kept as ${this.moveAside(this.obstacle)}`);
      } catch {
        warn(`${problem}. It is left as it is`);
      }
      return new Map();
    }
  }

  holds(values: StoredValues): boolean {
    return formatValues(values) === this.written;
  }

  /** One at a time. */
  async write(values: StoredValues): Promise<void> {
    const text = formatValues(values);
    this.requireWritable();
    if (this.obstacle && fs.lstatSync(this.path, { throwIfNoEntry: false })) this.moveAside(this.obstacle);
    this.obstacle = undefined;
    await replaceAtomically(this.path, text);
    this.written = text;
  }

  private requireWritable(): void {
    if (this.isReadOnly) throw new Error("readOnly is set in Node-RED's settings");
  }

  private moveAside(reason: string): string {
    this.requireWritable();
    let number = 1;
    const name = (): string => `${this.path}.${reason}-${number}`;
    while (fs.lstatSync(name(), { throwIfNoEntry: false })) number++;
    fs.renameSync(this.path, name());
    this.obstacle = undefined;
    return name();
  }
}
