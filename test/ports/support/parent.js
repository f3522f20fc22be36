// Plays Node-RED with the real I/O process: opens a port without hardware, then does what argv[2] says.
const { LinuxPort } = require('../../../dist/lib/ports/linux-port');

const port = new LinuxPort({});
const pause = (us) =>
  port.run([
    { type: 'wait', us },
    { type: 'wait', us: 0 },
  ]);

async function main(plan) {
  await port.open(() => console.log('lost'));
  const input = process.stdin.resume();
  if (plan === 'exit') input.on('end', () => process.exit());
  if (plan === 'run') input.on('end', () => pause(300000).then(() => console.log('ran')));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGUSR2']) {
    process.on(signal, () => pause(300000).then(() => process.stdout.write('last words', () => process.exit())));
  }
  console.log('open');
}

main(process.argv[2]);
