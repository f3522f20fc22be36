const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const ts = require('typescript');

/** Its first part is a program written against version 0.1. */
const PROGRAM = `
  import { type Field, type Lcd, type LcdOptions, openLcd, type PrintOptions, type WiringOptions } from './index';
  const wiring: WiringOptions = { kind: 'gpio', rs: 25, data: '23,17,18,22' };
  const options: LcdOptions = { wiring, size: '20x4', onStop: 'off', refresh: 1, tallFont: false, onOutage: (cause) => cause.length };
  const field: Field = { row: 1, column: 2, width: 3 };
  const style: PrintOptions = { ...field, align: 'right', decimals: 1, template: '{{payload}}', x: 3, stray: true };
  export async function use(): Promise<string[]> {
    const lcd: Lcd = await openLcd(options);
    await lcd.print(1, style);
    await lcd.widget(1, { widget: 'gauge', max: 10 });
    await lcd.press('next');
    // @ts-expect-error
    await lcd.widget(1, { widget: 'pie' });
    // @ts-expect-error
    await lcd.cursor({ stile: 'blink' });
    // @ts-expect-error
    await lcd.print(1, { row: true });
    return lcd.read();
  }`;

describe('the published types', () => {
  it('stand alone, take the programs of earlier versions, and refuse wrong options', function () {
    this.timeout(60_000);
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-types-'));
    try {
      fs.copyFileSync(require.resolve('../../dist/lib/index.d.ts'), path.join(folder, 'index.d.ts'));
      fs.writeFileSync(path.join(folder, 'use.ts'), PROGRAM);
      const options = { strict: true, noEmit: true, types: [], lib: ['lib.es2022.d.ts'] };
      const problems = ts.getPreEmitDiagnostics(ts.createProgram([path.join(folder, 'use.ts')], options));
      assert.deepEqual(
        problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
        [],
      );
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
