/** What planning has to know of the wiring. */
export interface Link {
  /** `four-wire` and `three-wire` are the SA8016's SPI. `prefixed` is the VFD's SPI and UART: 0Fh marks a command. */
  bus: 'four-bit' | 'eight-bit' | 'four-wire' | 'three-wire' | 'prefixed';
  /** What it costs to break a run of characters and set the address, in characters. */
  addressCost: number;
  /** About how long the wire takes over one byte for the module, without the module's own waits. */
  byteUs: number;
  light: 'fixed' | 'switched' | 'dimmed';
  hasColor: boolean;
}
