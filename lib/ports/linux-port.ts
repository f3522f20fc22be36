import type { PortSpec, Transfer } from './transfers';
import { PortError } from './errors';
import type { IoProcess } from './io-process';
import { portName } from './names';
import type { Port, PortInfo } from './port';
import { sharedSupervisor } from './supervisor';

interface Connection {
  io: IoProcess;
  port: number;
}

/** Real hardware, by way of the I/O process that all displays share. */
export class LinuxPort implements Port {
  private readonly name: string;
  private connection: Connection | undefined;
  /** Set between calls only: during one, its rejection tells of a loss. */
  private onLost: ((error: Error) => void) | undefined;
  private loss: Error | undefined;

  constructor(
    private readonly spec: PortSpec,
    private readonly supervisor = sharedSupervisor,
  ) {
    this.name = portName(spec);
  }

  async open(onLost: (error: Error) => void): Promise<PortInfo> {
    await this.close();
    const { name, spec } = this;
    const io = await this.supervisor.running(name);
    const port = io.attach({ name, fail: (error) => this.lose(error) });
    this.loss = undefined;
    this.connection = { io, port };
    try {
      const info = await io.call(name, { type: 'open', port, spec });
      this.listen(onLost);
      return info;
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async run(transfers: Transfer[]): Promise<number[]> {
    const { connection, onLost } = this;
    if (!connection) throw new PortError(`The port to ${this.name} is closed. Open it first`, { key: 'portClosed' });
    if (this.loss) throw this.loss;
    this.onLost = undefined;
    const values = await connection.io.call(this.name, { type: 'run', port: connection.port, transfers });
    if (this.connection === connection) this.listen(onLost);
    return values;
  }

  async close(): Promise<void> {
    if (!this.connection) return;
    const { io, port } = this.connection;
    this.connection = this.onLost = undefined;
    io.detach(port);
    // It fails only if the process is gone, and then the hardware is free.
    await io.call(this.name, { type: 'close', port }).catch(() => undefined);
  }

  /** Ends a call that went well, unless the hardware was lost in the meantime. */
  private listen(onLost: typeof this.onLost): void {
    if (this.loss) throw this.loss;
    this.onLost = onLost;
  }

  private lose(error: Error): void {
    const { onLost } = this;
    this.loss ??= error;
    this.onLost = undefined;
    onLost?.(error);
  }
}
