import fs from 'node:fs';
import path from 'node:path';

export interface Output {
  /** From the package's root. */
  path: string;
  content: string | Uint8Array;
}

export function filesBelow(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => path.join(folder, file))
    .filter((file) => fs.statSync(file).isFile());
}

/** Makes `folders` hold exactly `outputs`. Unchanged files are left alone, so a running Node-RED never sees a gap. */
export function writeOutputs(outputs: Output[], folders: string[]): void {
  for (const { path: file, content } of outputs) {
    if (fs.existsSync(file) && fs.readFileSync(file).equals(Buffer.from(content))) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  const wanted = new Set(outputs.map((output) => path.normalize(output.path)));
  for (const file of folders.flatMap(filesBelow)) if (!wanted.has(file)) fs.rmSync(file);
}
