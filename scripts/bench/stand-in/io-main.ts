// Takes the place of the I/O process's entry point, in the benchmark's copy of the package.
import { createRequire } from 'node:module';
import type * as Serve from '../../../lib/ports/child/serve';
import { standIns } from './modules';

const load = createRequire(__filename);
const root = process.env.BENCH_ROOT ?? '';
const modules = standIns(root);

(load('./serve') as typeof Serve).serve(root, (name) => {
  // The real module is loaded all the same, so that its memory counts.
  const real: unknown = load(name);
  return modules[name] ?? real;
});
