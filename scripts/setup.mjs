// Installs the development dependencies if any is missing. Plain JavaScript, since it runs before they are there,
// and not a line of shell, since npm's shell is not sh everywhere.
import { spawnSync } from 'node:child_process';

const npm = (stdio, ...args) => spawnSync(process.execPath, [process.env.npm_execpath, ...args], { stdio }).status;

if (npm('ignore', 'ls', '--depth=0', '--include=dev') !== 0) {
  // Its output goes to stderr, because `npm pack` gives the tarball's name on stdout.
  process.exitCode = npm(['ignore', 2, 2], 'ci', '--include=dev', '--dry-run=false') ?? 1;
}
