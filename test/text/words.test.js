const assert = require('node:assert/strict');
const fc = require('fast-check');
const { chooseAlphabets, hasNativeForm } = require('../../dist/lib/text/words');
const { findRom } = require('../../dist/lib/text/roms');

function spell(text, slots, rom = 'a00') {
  const { native, latin } = chooseAlphabets(
    text,
    (letter) => !hasNativeForm(findRom(rom), letter),
    () => slots,
  );
  assert.ok(native.size <= slots);
  return Array.from(text, (char, place) => latin.get(place) ?? char).join('');
}

describe('Cyrillic and Greek words', () => {
  it('stay as they are while their letters fit', () => {
    assert.equal(spell('Привет, мир', 8), 'Привет, мир');
  });

  it('are otherwise spelt in Latin letters, the twins of Latin ones included', () => {
    assert.equal(spell('Насос Жёлтый дождь', 0), "Насос Zeltyj dozd'");
    assert.equal(spell('Ростов-на-Дону', 0), 'Rostov-na-Donu');
    assert.equal(spell('Θερμοκρασία Υγρασία', 0, 'ascii'), 'Termokrasia Ygrasia');
  });

  it('use the capitals of a ROM that has no small letters', () => {
    assert.equal(spell('Жёлтый флаг поднят', 0, 'a02'), 'Жёлтый флаг поднят');
  });

  it('leave Greek symbols alone', () => {
    assert.equal(spell('ΔT 5 kΩ λ', 0, 'ascii'), 'ΔT 5 kΩ λ');
  });

  it('are each in one alphabet, one cell a letter', () => {
    const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 2, maxLength: 9 });
    const words = fc.array(
      fc.oneof(word('абвгдеёжзийклмнопрстуфхцчшщъыьэюяЖЩЯїє'), word('αβγδεζηθικλμνξοπρςστυφχψωάώΣΏ')),
    );
    const property = fc.property(words, fc.nat(8), (list, slots) => {
      spell(list.join(' '), slots)
        .split(' ')
        .forEach((spelt, n) => {
          if (spelt !== (list[n] ?? '')) assert.match(spelt, new RegExp(`^[A-Za-z']{${list[n].length}}$`));
        });
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
