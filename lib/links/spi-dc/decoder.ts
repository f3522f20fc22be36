import type { Bench, ByteTaker, SerialDecoder } from '../../simulator/emulation';

export function checkSpiClock({ checker, wiring }: Bench, fastestHz: number): void {
  const speedHz = wiring.spec.spi?.speedHz ?? 0;
  if (speedHz > fastestHz) checker.misuse(`SPI at ${speedHz} Hz; the controller takes ${fastestHz / 1000} kHz`);
}

export const decodeDataCommand = (bench: Bench, controller: ByteTaker, fastestHz: number): SerialDecoder => ({
  receive(byte, { rs }) {
    checkSpiClock(bench, fastestHz);
    if (controller.hears('a write')) controller.write(rs, byte);
  },
});
