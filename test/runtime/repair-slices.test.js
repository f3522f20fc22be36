const assert = require('node:assert/strict');
const { direct, picture } = require('../support/direct');
const { VFD, WIRINGS } = require('../support/rig');

describe("the repair of a VFD's picture", () => {
  for (const baud of [9600, 19200, 38400]) {
    it(`goes in slices of 30 to 45 ms at ${baud} baud`, async () => {
      const lcd = await direct(VFD, { ...WIRINGS.UART, baud });
      await lcd.send('image', { payload: picture((x, y) => (x + y) % 2 === 0) });
      let mostBytes = 0;
      for (const slice of lcd.planner.repairSlices()) {
        slice();
        await lcd.flush();
        mostBytes = Math.max(mostBytes, lcd.wire().length);
      }
      const wireMs = (mostBytes * 10_000) / baud;
      assert.ok(wireMs >= 30 && wireMs <= 45, `${wireMs} ms`);
    });
  }
});
