// The header pins that a bus or a PWM channel has on a Raspberry Pi. Asked for as a GPIO, one is lost to it until a reboot.
import type { PortSpec } from '../ports/transfers';

interface BusPin {
  pin: number;
  signal: string;
}

const HEADER_SERIAL_PORTS = ['/dev/serial0', '/dev/ttyAMA0', '/dev/ttyS0'];
const I2C_PINS = [
  { SDA: 0, SCL: 1 },
  { SDA: 2, SCL: 3 },
];
const SPI_PINS = [
  { MOSI: 10, SCK: 11, selects: [8, 7] },
  { MOSI: 20, SCK: 21, selects: [18, 17, 16] },
];
/** By chip and channel, with the usual overlay. Channels 2 and 3 are a Pi 5's, whose chip is 2 on Linux 6.6. */
const PWM_PINS: Partial<Record<number, Partial<Record<number, number>>>> = {
  0: { 0: 18, 1: 19, 2: 18, 3: 19 },
  2: { 2: 18, 3: 19 },
};

/** Another `gpioChip`, or one that is given by its number, may number its pins otherwise. */
export const isHeaderChip = (chip = ''): boolean => /^(pinctrl-(bcm|rp1)|$)/i.test(chip.trim());

/** Only those that the wiring uses: MISO is never among them. Serial pins have the module's names. */
export function listBusPins({ i2c, spi, uart, pwm }: PortSpec, readBack: boolean): BusPin[] {
  const onSpi = spi && SPI_PINS[spi.bus];
  const pins: Record<string, number | undefined> = {
    ...(i2c && I2C_PINS[i2c.bus]),
    ...(onSpi && { MOSI: onSpi.MOSI, SCK: onSpi.SCK, CS: spi.gpioSelect ? undefined : onSpi.selects[spi.chipSelect] }),
    ...(uart && HEADER_SERIAL_PORTS.includes(uart.path) && { RXD: 14, TXD: readBack ? 15 : undefined }),
    PWM: pwm && (pwm.pin ?? PWM_PINS[pwm.chip]?.[pwm.channel]),
  };
  return Object.entries(pins).flatMap(([signal, pin]) => (pin === undefined ? [] : { pin, signal }));
}
