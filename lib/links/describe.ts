import { hex } from './parse';
import type { Wiring } from './wiring';

/** The connection in a few words, for statuses and errors. */
export function describeWiring(wiring: Wiring): string {
  switch (wiring.kind) {
    case 'i2c':
      return `I2C ${wiring.bus}, ${hex(wiring.address)}`;
    case 'spi':
      return `SPI ${wiring.bus}.${wiring.chipSelect}`;
    case 'uart':
      return `${wiring.path}, ${wiring.baud} baud`;
    case 'gpio':
      return `GPIO, ${wiring.data.length} bits, E on pin ${wiring.e}`;
  }
}
