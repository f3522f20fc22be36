import type { ProtocolChecker } from '../../../simulator/protocol-checker';
import type { Vfd } from './chip';

const [SET_RS_LOW, READ_DATA, READ_CURSOR] = [0x0f, 0xfe, 0xff];

/** The VFD on SPI or UART, where three byte values stand in for the RS and R/W pins. */
export class VfdSerialDecoder {
  /** Sent back, and not read yet. */
  replies: number[] = [];
  private commandFollows = false;

  constructor(
    private readonly checker: ProtocolChecker,
    private readonly vfd: Vfd,
    private readonly line: { isUart: boolean; readBack: boolean },
  ) {
    vfd.blink = line.isUart;
  }

  receive(byte: number): void {
    if (!this.vfd.hears('a write')) return;
    if (this.commandFollows) {
      this.commandFollows = false;
      if (byte < 0xf4 || byte > 0xf8) this.vfd.write(false, byte);
      else this.checker.misuse('an expansion port command on the serial interface, which uses the same pins');
    } else if (byte === SET_RS_LOW) this.commandFollows = true;
    else if (byte === READ_DATA || byte === READ_CURSOR) this.reply(byte === READ_DATA);
    else this.vfd.write(true, byte);
  }

  private reply(rs: boolean): void {
    if (!this.line.isUart) this.checker.misuse('FEh or FFh on SPI, where reading is undocumented');
    else if (!this.line.readBack) this.checker.misuse('a read command (FEh or FFh) on a wiring without readBack');
    this.vfd.cancelPending();
    if (this.line.isUart) this.replies.push(this.vfd.output(rs));
    this.vfd.finishRead(rs);
  }
}
