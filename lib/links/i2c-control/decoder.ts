import { type Bench, type ByteTaker, hasBit, type SerialDecoder } from '../../simulator/emulation';

export function decodeControlBytes({ checker }: Bench, controller: ByteTaker): SerialDecoder {
  let control: number | undefined;
  return {
    receive(byte, { index }) {
      if (index === 0 || control === undefined) {
        if (byte & 0x3f) checker.misuse(`${byte.toString(16)}h where a control byte belongs`);
        control = byte;
        return;
      }
      if (controller.hears('a write')) controller.write(hasBit(control, 6), byte);
      if (hasBit(control, 7)) control = undefined;
    },
  };
}
