// A display driven from a plain Node script, with no Node-RED.
const { openLcd } = require('@dotglass/node-red-lcd');

async function main() {
  // For a real one: { kind: 'i2c', bus: 1, address: '0x27' }
  const lcd = await openLcd({ size: '16x2', wiring: { kind: 'simulated' } });
  try {
    await lcd.print('Hello, world!', { row: 1 });
    await lcd.print(21.46, { row: 2, decimals: 1, template: '{{payload}}°C', align: 'right' });
    console.log((await lcd.read()).join('\n'));
  } finally {
    await lcd.close();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
