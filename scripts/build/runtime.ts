import path from 'node:path';
import { build } from 'esbuild';
import { filesBelow, type Output } from './outputs';

const isRuntimeSource = (file: string): boolean => /(?<!\.d)\.ts$/.test(file) && !/[\\/]editor([\\/]|\.ts$)/.test(file);

/** esbuild makes each export a getter, which costs a call wherever it is read. None of ours changes once loaded. */
const PLAIN_EXPORTS = `if (module.exports.__esModule)
  module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });`;

/** One CommonJS file for each source file that runs in Node. */
export async function buildRuntime(): Promise<Output[]> {
  const { outputFiles } = await build({
    entryPoints: ['lib', 'nodes'].flatMap(filesBelow).filter(isRuntimeSource),
    outbase: '.',
    outdir: 'dist',
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    footer: { js: PLAIN_EXPORTS },
    write: false,
  });
  return outputFiles.map((file) => ({ path: path.relative('.', file.path), content: file.contents }));
}
