// What Node-RED's process and the I/O process say to each other.
import type { PortSpec, Transfer } from './transfers';
import type { Failure } from './errors';
import type { InputInfo, InputSpec, Sample } from './inputs';
import type { PortInfo, I2cScan } from './port';

export type Call =
  | { type: 'open'; port: number; spec: PortSpec }
  | { type: 'run'; port: number; transfers: Transfer[] }
  | { type: 'watch'; port: number; spec: InputSpec }
  | { type: 'sample'; port: number }
  | { type: 'close'; port: number }
  | { type: 'scan'; bus: number; addresses: readonly number[] };

export interface Results {
  open: PortInfo;
  run: number[];
  watch: InputInfo;
  sample: undefined;
  close: undefined;
  scan: I2cScan;
}

export type ToChild = { type: 'call'; id: number; call: Call } | { type: 'ping' };

export type FromChild =
  | { type: 'result'; id: number; value: Results[keyof Results] }
  | { type: 'failure'; id: number; failure: Failure }
  | { type: 'lost'; port: number; failure: Failure }
  | { type: 'samples'; port: number; samples: Sample[] }
  | { type: 'alive' }
  /** A native module is being loaded: nothing more will be heard until that is over. */
  | { type: 'loading' }
  /** So many threads hang in the kernel that healthy buses would soon go without. */
  | { type: 'stuck' };
