import type { InputInfo, InputListener, Inputs, InputSpec } from './inputs';
import type { IoProcess } from './io-process';
import { gpioName } from './names';
import { sharedSupervisor } from './supervisor';

/** Real pins, watched by the I/O process. */
export class LinuxInputs implements Inputs {
  private readonly name: string;
  private connection: { io: IoProcess; port: number } | undefined;

  constructor(
    private readonly spec: InputSpec,
    private readonly supervisor = sharedSupervisor,
  ) {
    this.name = gpioName(spec);
  }

  async open(listener: InputListener): Promise<InputInfo> {
    await this.close();
    const { name, spec } = this;
    const io = await this.supervisor.running(name);
    const port = io.attach({
      name,
      fail: (error) => {
        io.detach(port);
        listener.onLost(error);
      },
      receive: (samples) => listener.onSamples(samples),
    });
    this.connection = { io, port };
    try {
      return await io.call(name, { type: 'watch', port, spec });
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  requestSample(): void {
    if (!this.connection) return;
    const { io, port } = this.connection;
    // If the process is gone, `onLost` tells.
    io.call(this.name, { type: 'sample', port }).catch(() => undefined);
  }

  async close(): Promise<void> {
    if (!this.connection) return;
    const { io, port } = this.connection;
    this.connection = undefined;
    io.detach(port);
    // It fails only if the process is gone, and then the pins are free.
    await io.call(this.name, { type: 'close', port }).catch(() => undefined);
  }
}
