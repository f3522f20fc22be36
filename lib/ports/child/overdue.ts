// Keeps an eye on what is waiting for the kernel. Time in a queue or in a wait does not count, however long.
import { PortError, type Status } from '../errors';
import { nowUs } from './clock';

/** Longer than the kernel's own time-outs, whose errors say more than "stuck". */
const GRACE_US = 3_000_000;
const WIRE_TIME_FACTOR = 4;
const CHECK_MS = 100;
/** Each try at a bus that is still stuck costs a thread for as long as it stays so: 10 s, 100 s, 17 min, … */
const FIRST_RETRY_US = 10_000_000;
const RETRY_FACTOR = 10;

interface Operation {
  deadline: number;
  /** It is given one more check, in case this process was the one that stood still. */
  wasLate: boolean;
  giveUp(): void;
}

const operations = new Set<Operation>();
let checker: NodeJS.Timeout | undefined;
let abandoned = 0;

function check(): void {
  if (operations.size === 0) {
    clearInterval(checker);
    checker = undefined;
  }
  for (const operation of operations) {
    if (operation.wasLate) operation.giveUp();
    else operation.wasLate = nowUs() > operation.deadline;
  }
}

export const isKernelAtWork = (): boolean => operations.size > 0;

/** How many threads are lost to calls that the kernel has not come back from. */
export const countAbandoned = (): number => abandoned;

/** Gives up on one bus or serial port that hangs, and keeps its users off it, while all others carry on. */
export class HangGuard {
  private hangs = 0;
  private retryAt = 0;

  constructor(
    private readonly name: string,
    private readonly status: Status,
  ) {}

  throwIfStuck(): void {
    if (this.hangs > 0 && nowUs() < this.retryAt) throw this.stuck();
  }

  /** Starts a call into the kernel, and fails if that takes far longer than the wire would. */
  watch<T>(wireTimeUs: number, start: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.throwIfStuck();
      const work = start();
      const operation: Operation = {
        deadline: nowUs() + wireTimeUs * WIRE_TIME_FACTOR + GRACE_US,
        wasLate: false,
        giveUp: () => {
          operations.delete(operation);
          abandoned++;
          this.retryAt = nowUs() + FIRST_RETRY_US * RETRY_FACTOR ** this.hangs++;
          reject(this.stuck());
        },
      };
      const cameBack = (): void => {
        if (!operations.delete(operation)) abandoned--;
        this.hangs = 0;
      };
      work.then(cameBack, cameBack);
      work.then(resolve, reject);
      operations.add(operation);
      checker ??= setInterval(check, CHECK_MS).unref();
    });
  }

  private stuck(): PortError {
    return new PortError(
      `${this.name} is stuck: the kernel has not come back from a transfer. Check its wires, and cut the power of what is on it for a moment`,
      this.status,
    );
  }
}
