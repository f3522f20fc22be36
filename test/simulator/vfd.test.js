const assert = require('node:assert/strict');
const { codes, onGpio, opened, pins, SPI, spi, readText, UART, uart, VFD, wait } = require('./bench');

async function onVfd(size = '16x2', wiring = {}) {
  const vfd = await onGpio({ profile: VFD, size }, wiring);
  vfd.send = async (command, ...data) => {
    await vfd.command(command);
    await vfd.data(...data);
  };
  /** The top left corner of the dots. */
  vfd.art = (width, height) => {
    const { dots } = vfd.sim.appearance();
    const row = (y) => Array.from(dots.subarray(y * 128, y * 128 + width), (dot) => '.#'[dot]).join('');
    return Array.from({ length: height }, (_, y) => row(y));
  };
  vfd.lit = () => [...vfd.sim.appearance().dots.entries()].flatMap(([n, dot]) => (dot ? [`${n % 128},${n >> 7}`] : []));
  return vfd;
}

describe('simulated VFD', () => {
  it('shows lines 3 and 4 from 14h and 54h, once F2h asks for them', async () => {
    const vfd = await onVfd('16x4');
    await vfd.send(0x94, 'three');
    await vfd.send(0xd4, 'four');
    assert.deepEqual(readText(vfd.sim), ['', '', '', '']);
    await vfd.send(0xf2, '4');
    assert.deepEqual(readText(vfd.sim), ['', '', 'three', 'four']);
  });

  it('takes the byte after Function Set as the luminance', async () => {
    const vfd = await onVfd();
    for (const [step, brightness] of [100, 75, 50, 25].entries()) {
      await vfd.send(0x30, step, 'x');
      assert.equal(vfd.sim.appearance().brightness, brightness);
    }
    assert.equal(readText(vfd.sim)[0], 'xxxx');
  });

  it('outlines, fills, inverts and clears areas', async () => {
    const vfd = await onVfd();
    await vfd.send(0xf1, 0, 0, 4, 3, 'O');
    await vfd.send(0xf1, 3, 1, 5, 2, 'I');
    assert.deepEqual(vfd.art(7, 4), ['#####..', '#..#.#.', '#..#.#.', '#####..']);
    await vfd.send(0xf1, 0, 0, 5, 3, 'F');
    await vfd.send(0xf1, 1, 0, 3, 2, 'o');
    await vfd.send(0xf1, 5, 2, 5, 3, 'C');
    assert.deepEqual(vfd.art(7, 4), ['#...##.', '#.#.##.', '#...#..', '#####..']);
  });

  for (const [layout, lit] of Object.entries({
    H: ['2,1', '10,1', '3,2'],
    h: ['2,1', '2,2', '3,3'],
    V: ['2,1', '3,1', '4,2'],
    v: ['2,1', '3,2', '2,9'],
  })) {
    it(`draws an image in layout ${layout}`, async () => {
      const vfd = await onVfd();
      await vfd.send(0xf1, 2, 1, 17, 16, layout, 0x80, 0x80, 0x40);
      assert.deepEqual(vfd.lit(), lit);
    });
  }

  it('masks the bits of an image that lie outside its area', async () => {
    const vfd = await onVfd();
    await vfd.send(0xf1, 0, 0, 3, 2, 'F');
    await vfd.send(0xf1, 1, 0, 2, 1, 'V', 0x1f, 0x9f);
    assert.deepEqual(vfd.art(5, 4), ['#.##.', '#..#.', '####.', '.....']);
  });

  it('shares one frame between characters and dots', async () => {
    const vfd = await onVfd();
    await vfd.send(0xf1, 0, 0, 127, 31, 'F');
    await vfd.send(0x81, 'AB');
    assert.deepEqual(vfd.art(26, 1), [`${'#'.repeat(8)}${'.'.repeat(16)}##`]);
    await vfd.send(0xf1, 0, 0, 15, 31, 'C');
    assert.deepEqual([readText(vfd.sim)[0], vfd.chip.ddram[1]], ['  B', 0x41]);
    await vfd.command(0x01);
    assert.deepEqual(vfd.lit(), []);
  });

  it('keeps text in its own fonts as labels, until something replaces it', async () => {
    const vfd = await onVfd();
    const labels = () => vfd.sim.appearance().labels;
    await vfd.command(0x0d);
    for (const letter of 'cP2') await vfd.send(0xf2, letter);
    await vfd.send(0xf0, 4, 14, 'old');
    await vfd.send(0xf0, 4, 14, 'Hi');
    await vfd.send(0xf1, 0, 14, 127, 31, 'C');
    assert.deepEqual(labels(), [{ x: 4, y: 14, font: 'c', pitch: 'P', gap: 2, codes: codes('Hi') }]);
    assert.deepEqual([readText(vfd.sim), vfd.sim.appearance().cursor], [['', ''], null]);
    await vfd.send(0xf1, 4, 13, 4, 13, 'C');
    assert.deepEqual(labels(), []);
    await vfd.send(0xf0, 0, 40, 'x');
    await vfd.command(0x01);
    assert.deepEqual(
      [labels(), vfd.sim.appearance().cursor],
      [[], { row: 0, column: 0, underline: false, blink: true }],
    );
  });

  it('drops pending arguments and image data at any command', async () => {
    const vfd = await onVfd();
    await vfd.send(0xf1, 0, 0);
    await vfd.send(0x80, 'a');
    await vfd.send(0xf1, 100, 0, 120, 7, 'V', 0x00);
    await vfd.send(0x81, 'b');
    assert.deepEqual([readText(vfd.sim)[0], vfd.lit()], ['ab', []]);
  });

  it('rejects a bad area', async () => {
    for (const area of [
      [5, 0, 4, 0, 'F'],
      [0, 0, 128, 0, 'F'],
      [0, 0, 0, 32, 'V'],
      [0, 0, 1, 1, 'X'],
    ]) {
      await assert.rejects((await onVfd()).send(0xf1, ...area), /bad area/);
    }
  });

  for (const [what, command, data, last, us] of [
    ['an area', 0xf1, [0, 0, 1, 1], 0x46, 500],
    ['an image byte', 0xf1, [0, 0, 1, 1, 'V'], 0x00, 250],
    ['a character with the cursor on', 0x0d, [], 0x41, 60],
    ['a character that shifts the display', 0x07, [], 0x41, 190],
  ]) {
    it(`shows ${us} µs on the busy pin after ${what}`, async () => {
      const vfd = await onVfd('16x2', { busy: 12 });
      await vfd.send(command, ...data);
      const sample = { type: 'pin-read' };
      assert.deepEqual(await vfd.sim.run([vfd.pulse(1, last, us - 1), sample, wait(1), sample]), [0x800, 0]);
    });
  }

  it('wants 40 µs between nibbles, and no data read, on four bits', async () => {
    const vfd = await onVfd('16x2', { width: 4 });
    await vfd.nibbles(2);
    await vfd.sim.run([vfd.pulse(0, 8, 39), vfd.pulse(0, 0)]);
    await assert.rejects(vfd.sim.run([vfd.pulse(0, 8, 38), vfd.pulse(0, 0)]), /between nibbles/);
    await assert.rejects(vfd.read(1), /data read on four bits/);
  });

  it('writes on /WR and reads on /RD with i80', async () => {
    const { sim, RW: WR, E: RD, DATA } = await onVfd('16x2', { handshake: 'i80' });
    const A = 1 | (0x41 << 1);
    await sim.run([pins([A | WR | RD, 0], [A | RD, 1], [A | WR | RD, 50], [WR | RD, 0])]);
    const values = await sim.run([{ type: 'pin-directions', inputs: DATA }, pins([WR, 1]), { type: 'pin-read' }]);
    assert.deepEqual([readText(sim)[0], values], ['A', [0x01 << 1]]);
    await assert.rejects(sim.run([pins([0, 1])]), /both low/);
  });

  describe('on a serial line', () => {
    it('takes the byte after 0Fh as a command, and answers FEh and FFh', async () => {
      const sim = await opened({ profile: VFD }, { ...UART, readBack: true });
      assert.equal(sim.appearance().cursor.blink, true);
      const read = { type: 'uart-read', count: 2 };
      assert.deepEqual(await sim.run([uart(0x0f, 0xc0, 'Hi', 0x0f, 0xc1, 0xfe, 0xff), read]), [0x69, 0x42]);
      assert.deepEqual(readText(sim), ['', 'Hi']);
      await assert.rejects(sim.run([uart(0xff), uart(0xff), read]), /\/dev\/serial0/);
    });

    it('is still busy with Home when the next byte ends at 38400 baud', async () => {
      const sim = await opened({ profile: VFD }, { ...UART, baud: 38400 });
      await assert.rejects(sim.run([uart(0x0f, 0x02, 'A')]), /while busy/);
    });

    it('rejects reads without readBack or on SPI, and the expansion port', async () => {
      await assert.rejects((await opened({ profile: VFD }, UART)).run([uart(0xff)]), /without readBack/);
      const sim = await opened({ profile: VFD }, { ...SPI, readBack: true });
      await sim.run([spi([0x0f, 0x82, 'A'])]);
      assert.deepEqual([readText(sim)[0], sim.appearance().cursor], ['  A', null]);
      await assert.rejects(sim.run([spi([0xfe])]), /on SPI/);
      await assert.rejects(sim.run([spi([0x0f, 0xf4])]), /expansion port/);
    });
  });

  describe("with the datasheet's examples for the expansion port", () => {
    const ask = async (vfd, command) => {
      await vfd.command(command);
      return vfd.read(1);
    };

    it('reads a switch against the pull-up (F4 82)', async () => {
      const vfd = await onVfd();
      await vfd.send(0xf4, 0x82);
      await vfd.send(0xf6, 0x02);
      assert.equal(await ask(vfd, 0xf7), 0x02);
      vfd.chip.port.driveInputs(0x00);
      assert.deepEqual([await ask(vfd, 0xf7), vfd.chip.port.config, vfd.chip.address], [0x00, 0x82, 0]);
    });

    it('sends once HB is low (F4 1B)', async () => {
      const vfd = await onVfd();
      const { port } = vfd.chip;
      port.driveInputs(0x40);
      await vfd.send(0xf4, 0x1b);
      await vfd.send(0xf8, 0x16, 'This is a test string.');
      assert.deepEqual([await ask(vfd, 0xf5), port.sent], [0x18, []]);
      port.driveInputs(0x00);
      assert.deepEqual([await ask(vfd, 0xf5), await ask(vfd, 0xf5)], [0x06, 0x02]);
      assert.deepEqual(port.sent, codes('This is a test string.'));
      await assert.rejects(vfd.send(0xf8, 129), /129 bytes/);
    });

    it('buffers one received byte, and records only the latest sent (F4 5A)', async () => {
      const vfd = await onVfd();
      await vfd.send(0xf4, 0x5a);
      vfd.chip.port.receive(0x33);
      assert.deepEqual([await ask(vfd, 0xf5), await ask(vfd, 0xf7), await ask(vfd, 0xf5)], [0x02, 0x33, 0x00]);
      for (let n = 1; n <= 40; n++) await vfd.send(0xf8, 128, Array(128).fill(n));
      const { sent } = vfd.chip.port;
      assert.deepEqual([sent.length, sent[0], sent.at(-1)], [4096, 9, 40]);
    });
  });
});
