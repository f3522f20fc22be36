import { describeError, InputError, type Phrase } from '../settings/errors';

/** A few words for the status under a node: `status.<key>` in the locales' common.json, with `values` filled in. */
export type Status = Phrase;

/** Trouble with the hardware. Its text names the bus, address or pin, and says what to do about it. */
export class PortError extends Error {
  constructor(
    text: string,
    readonly status: Status,
    options?: ErrorOptions,
  ) {
    super(text, options);
  }
}

/** An error as it crosses between the processes. */
export interface Failure {
  text: string;
  status: Status;
}

export const findStatus = (error: unknown): Status | undefined =>
  error instanceof PortError ? error.status : error instanceof InputError ? error.phrase : undefined;

export const toFailure = (error: unknown): Failure => ({
  text: describeError(error),
  status: findStatus(error) ?? { key: 'hardwareError' },
});

export const fromFailure = ({ text, status }: Failure): PortError => new PortError(text, status);
