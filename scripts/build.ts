// Builds dist/ and resources/. Types are checked apart from this, by `npm run typecheck`.
import { buildEditor } from './build/editor';
import { writeOutputs } from './build/outputs';
import { buildRuntime } from './build/runtime';

async function main(): Promise<void> {
  const parts = await Promise.all([buildRuntime(), buildEditor()]);
  writeOutputs(parts.flat(), ['dist', 'resources']);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
