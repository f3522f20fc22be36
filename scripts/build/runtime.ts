import path from 'node:path';
import { build } from 'esbuild';
import { filesBelow, type Output } from './outputs';

const isRuntimeSource = (file: string): boolean => /(?<!\.d)\.ts$/.test(file) && !/[\\/]editor([\\/]|\.ts$)/.test(file);

/** One CommonJS file for each source file that runs in Node. */
export async function buildRuntime(): Promise<Output[]> {
  const { outputFiles } = await build({
    entryPoints: ['lib', 'nodes'].flatMap(filesBelow).filter(isRuntimeSource),
    outbase: '.',
    outdir: 'dist',
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    write: false,
  });
  return outputFiles.map((file) => ({ path: path.relative('.', file.path), content: file.contents }));
}
