import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { transpileDeclaration } from 'typescript';
import { filesBelow, type Output } from './outputs';

const isRuntimeSource = (file: string): boolean => /(?<!\.d)\.ts$/.test(file) && !/[\\/]editor([\\/]|\.ts$)/.test(file);

/** The entry point's types name nothing from other files, so they need no others beside them. */
function entryTypes(): Output {
  const { outputText } = transpileDeclaration(fs.readFileSync('lib/index.ts', 'utf8'), {});
  return { path: 'dist/lib/index.d.ts', content: outputText };
}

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
  return [
    entryTypes(),
    ...outputFiles.map((file) => ({ path: path.relative('.', file.path), content: file.contents })),
  ];
}
