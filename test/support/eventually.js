const { setTimeout: sleep } = require('node:timers/promises');

const TIMEOUT_MS = 15_000;

/** Repeats `check` until it no longer throws, and gives its result; in the end, its last error. */
async function eventually(check) {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(20);
  }
}

module.exports = { eventually };
