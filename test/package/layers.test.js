const assert = require('node:assert/strict');
const { Linter } = require('eslint');
const { parser } = require('typescript-eslint');

describe('the rules that hold the layers', () => {
  async function lint(file, code) {
    const { default: layers } = await import('../../eslint.layers.mjs');
    const config = [{ files: ['**/*.ts'], languageOptions: { parser } }, ...layers];
    return new Linter()
      .verify(code, config, require('node:path').resolve(file))
      .map(({ message }) => message)
      .join();
  }

  for (const [file, code, problem] of [
    ['lib/scene/a.ts', "import type { A } from '../links/link';", /scene must not know lib\/links/],
    ['lib/actions/a.ts', "import { Display } from '../runtime/display';", /actions must not know lib\/runtime/],
    ['lib/render/widgets/a.ts', "import fs from 'node:fs';", /browser/],
    ['lib/scene/a.ts', 'setTimeout(() => Date.now());', /setTimeout.*told the time/],
    ['lib/runtime/a.ts', "export { A } from '../drivers/graphic/planner';", /controller's folder/],
    ['nodes/print/editor.ts', "const isBig = chip === 'SSD1306';", /which chip/],
    ['lib/actions/a.ts', "import type { Display } from '../runtime/display';", /^$/],
    ['lib/drivers/modules.ts', "const id = 'ssd1306';", /^$/],
  ]) {
    it(`judge ${code} in ${file}`, async () => assert.match(await lint(file, code), problem));
  }
});
