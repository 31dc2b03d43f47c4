import type { Event } from '../engine/event.js';
import { TimerBase } from './generated/timer.generated.js';

export class Timer extends TimerBase {
  /** Starts the delay afresh, even right after `stop`. */
  start(): void {
    this.setRunning(true, { force: !this._running });
  }

  stop(): void {
    this.setRunning(false);
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onTimer') return super.service(event);
    // A tick may have been on its way when the timer was stopped.
    if (!this._running) return null;
    if (!this._repeats) this.updateFromClient('running', false);
    return event;
  }
}
