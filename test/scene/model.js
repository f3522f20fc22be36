// What a display should show, worked out the slow and obvious way, from the manual alone. It shares no code with lib/.
// It keeps every drawing in a list, and finds each cell by looking for the newest drawing that covers it.

class Model {
  constructor(columns, rows) {
    Object.assign(this, { columns, rows, now: 0, drawings: [], pages: [], shown: 'main', alerts: [] });
    Object.assign(this, { level: 100, lastLit: 100, wokenAt: 0, timeout: undefined, rotation: undefined });
  }

  draw(drawing) {
    if (!this.pages.includes(drawing.page)) this.pages.push(drawing.page);
    this.drawings.push({ ...drawing, at: this.now });
  }

  print({ owner, page, row, column, width, payload, staleAfter }) {
    const room = Math.min(width, this.columns - column + 1);
    const pad = (text) => text.padEnd(room).slice(0, room);
    const isCutNumber = typeof payload === 'number' && String(payload).length > room;
    const text = pad(isCutNumber ? '#'.repeat(room) : String(payload));
    this.draw({ owner, page, row, column, text, staleText: pad('--'), staleMs: 1000 * staleAfter || Infinity });
  }

  clear({ page }) {
    if (!this.pages.includes(page)) return;
    for (let row = 1; row <= this.rows; row++) this.draw({ page, row, column: 1, text: ' '.repeat(this.columns) });
  }

  show(page) {
    this.shown = page;
    if (this.rotation) this.rotation.since = this.now;
  }

  rotate({ owner, seconds, pages }) {
    this.rotation = seconds > 0 ? { owner, ms: 1000 * seconds, pages, since: this.now } : undefined;
    if (this.rotation && !pages.includes(this.shown)) this.shown = pages[0];
  }

  alert({ owner, payload, priority, seconds, alertId }) {
    const isSame = (old) =>
      alertId || old.alertId ? old.alertId === alertId : old.payload === payload && old.priority === priority;
    this.alerts = this.alerts.filter((old) => !isSame(old));
    this.alerts.push({ owner, payload, priority, alertId, ms: 1000 * seconds || Infinity });
    this.wokenAt = this.now;
  }

  dismiss({ alertId }) {
    const front = this.frontAlert();
    this.alerts = this.alerts.filter((alert) => (alertId ? alert.alertId !== alertId : alert !== front));
  }

  brightness({ owner, level, timeout }) {
    Object.assign(this, { level, lastLit: level || this.lastLit, wokenAt: this.now });
    if (timeout !== undefined) this.timeout = timeout ? { owner, ms: 1000 * timeout } : undefined;
  }

  evict(owner) {
    for (const drawing of this.drawings) drawing.isGone ||= drawing.owner === owner;
    this.alerts = this.alerts.filter((alert) => alert.owner !== owner);
    if (this.rotation?.owner === owner) this.rotation = undefined;
    if (this.timeout?.owner === owner) this.timeout = undefined;
  }

  frontAlert() {
    return this.alerts.reduce((best, alert) => (!best || alert.priority >= best.priority ? alert : best), undefined);
  }

  /** Call it after every change, and at every tick of the clock. */
  settle() {
    this.alerts = this.alerts.filter(({ seenAt = this.now, ms }) => this.now < seenAt + ms);
    const [front, { rotation }] = [this.frontAlert(), this];
    if (front) front.seenAt ??= this.now;
    if (rotation && this.now >= rotation.since + rotation.ms) {
      this.show(rotation.pages[(rotation.pages.indexOf(this.shown) + 1) % rotation.pages.length]);
    }
  }

  cellAt(row, column) {
    const drawing = this.drawings.findLast(
      (one) => one.page === this.shown && one.row === row && one.text[column - one.column] !== undefined,
    );
    if (!drawing || drawing.isGone) return ' ';
    return (this.now >= drawing.at + drawing.staleMs ? drawing.staleText : drawing.text)[column - drawing.column];
  }

  glass() {
    const alert = this.frontAlert();
    const rows = Array.from({ length: this.rows }, (_, y) => {
      if (alert) return y === 0 ? alert.payload : '';
      return Array.from({ length: this.columns }, (_, x) => this.cellAt(y + 1, x + 1)).join('');
    });
    const isTimedOut = this.timeout && this.now >= this.wokenAt + this.timeout.ms;
    return { rows: rows.map((row) => row.trimEnd()), brightness: alert ? this.lastLit : isTimedOut ? 0 : this.level };
  }
}

module.exports = { Model };
