import { timer } from '../../catalog/widgets/utilities.js';
import { defineWidget, whileBound, Widget, withSpec, type Markup } from '../../core/toolkit.js';
import { timerDelay } from '../../protocol/index.js';
import { unseenRoot } from './unseen-root.js';

export class Timer extends withSpec(Widget, timer) {
  declare cancel_: (() => void) | undefined;

  static {
    defineWidget(timer, this);
  }

  override draw_(): Markup {
    return unseenRoot(this);
  }

  play(): void {
    this.setRunning(true);
  }

  stop(): void {
    this.setRunning(false);
  }

  override afterPaint_(): void {
    if (!this.cancel_) this.restart_();
  }

  override propertyChanged_(name: string): void {
    if (this.desktop && /^(delay|repeats|running)$/.test(name)) this.restart_();
    else super.propertyChanged_(name);
  }

  restart_(): void {
    this.cancel_?.();
    this.cancel_ = whileBound(this, () => {
      const interval = this.isRunning()
        ? setInterval(() => this.tick_(), timerDelay(this.getDelay()))
        : undefined;
      return () => clearInterval(interval);
    });
  }

  tick_(): void {
    if (!this.isRepeats()) this.stop();
    this.fire('onTimer', undefined, { ignorable: true });
  }
}
