// A scratch folder with a copy of the package and the other libraries, in which jobs are run.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { type Board, createBoard } from './stand-in/board';
import { readTrace, type WireEvent } from './stand-in/trace';
import type { Folders, JOBS } from './worker/jobs';

type Jobs = typeof JOBS;
type JobArguments<Job> = Job extends (folders: Folders, ...rest: infer Rest) => unknown ? Rest : never;

interface Outcome<Result> {
  result: Result;
  trace: () => WireEvent[];
}

const RIVAL_PACKAGES = ['lcd@3.1.1', 'raspberrypi-liquid-crystal@1.20.0', 'oled-i2c-bus@1.0.12', 'oled-font-5x7@1.0.3'];

/** Plain JavaScript, so that no TypeScript loader is in the processes that are measured. */
function compile(source: string, outfile: string): void {
  buildSync({ entryPoints: [path.join(__dirname, source)], outfile, bundle: true, platform: 'node' });
}

export class Workshop {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'node-red-lcd-bench-'));
  private readonly folders = {
    withPackage: path.join(this.folder, 'with'),
    withoutPackage: path.join(this.folder, 'without'),
    rivals: path.join(this.folder, 'rivals'),
  };
  private readonly worker = path.join(this.folder, 'worker', 'main.js');

  constructor() {
    process.once('exit', () => fs.rmSync(this.folder, { recursive: true, force: true }));
    for (const folder of Object.values(this.folders)) fs.mkdirSync(folder);
    const copy = path.join(this.folders.withPackage, 'node_modules/@dotglass/node-red-lcd');
    for (const part of ['dist', 'package.json']) fs.cpSync(part, path.join(copy, part), { recursive: true });
    compile('stand-in/io-main.ts', path.join(copy, 'dist/lib/ports/child/main.js'));
    compile('worker/main.ts', this.worker);
    for (const folder of [copy, path.dirname(this.worker)]) {
      fs.symlinkSync(path.resolve('node_modules'), path.join(folder, 'node_modules'));
    }
    // Their native modules are replaced by the stand-ins, so nothing has to be compiled.
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefix', this.folders.rivals];
    execFileSync('npm', ['install', ...flags, ...RIVAL_PACKAGES], { stdio: ['ignore', 'ignore', 'inherit'] });
  }

  async run<Name extends keyof Jobs>(
    board: Board,
    name: Name,
    ...args: JobArguments<Jobs[Name]>
  ): Promise<Outcome<Awaited<ReturnType<Jobs[Name]>>>> {
    const root = fs.mkdtempSync(path.join(this.folder, 'board-'));
    createBoard(root, board);
    const worker = fork(this.worker, { execArgv: ['--expose-gc'], env: { ...process.env, BENCH_ROOT: root } });
    let result: Awaited<ReturnType<Jobs[Name]>> | undefined;
    worker.once('message', (answer: typeof result) => (result = answer));
    worker.send([name, { ...this.folders, root }, ...args]);
    await once(worker, 'close');
    if (result === undefined) throw new Error(`the job ${name} ended without a result`);
    return { result, trace: () => readTrace(root) };
  }
}
