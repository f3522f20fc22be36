// What errors call each piece of hardware.
import type { GpioLine, PortSpec } from './transfers';

export type Part<Kind extends keyof PortSpec> = NonNullable<PortSpec[Kind]>;

export const formatAddress = (address: number): string => `0x${address.toString(16).toUpperCase().padStart(2, '0')}`;
export const i2cName = ({ bus, address }: Part<'i2c'>): string => `${formatAddress(address)} on I2C bus ${bus}`;
export const spiPath = ({ bus, chipSelect }: Part<'spi'>): string => `/dev/spidev${bus}.${chipSelect}`;
export const pinName = ({ pin, signal }: GpioLine): string => `GPIO ${pin} (${signal})`;
export const gpioName = ({ lines }: Part<'gpio'>): string => `GPIO ${lines.map(({ pin }) => pin).join(', ')}`;
export const pwmName = ({ chip, channel }: Part<'pwm'>): string => `PWM channel ${channel} of pwmchip${chip}`;

export function portName({ i2c, spi, uart, gpio, pwm }: PortSpec): string {
  if (i2c) return i2cName(i2c);
  if (spi) return spiPath(spi);
  if (uart) return uart.path;
  if (gpio) return gpioName(gpio);
  return pwm ? pwmName(pwm) : 'a port without hardware';
}
