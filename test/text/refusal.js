const assert = require('node:assert/strict');
const { InputError } = require('../../dist/lib/settings/errors');

/** Asserts that an action throws an InputError whose text matches. */
function assertRefused(action, message) {
  assert.throws(action, (error) => {
    assert.ok(error instanceof InputError, error);
    assert.match(error.message, message);
    return true;
  });
}

module.exports = { assertRefused };
