import { mixIn } from '../components/mixin.js';
import { dataEntry, type Event } from '../engine/event.js';
import { AuInvoke } from '../engine/responses.js';
import { shownContent, withContent } from '../transfers/shown-media.js';
import { MediaWidgetBase } from './generated/media-widget.generated.js';

export class MediaWidget extends withContent<typeof MediaWidgetBase, unknown>(MediaWidgetBase) {
  static {
    mixIn(this, shownContent);
  }

  static readonly STOP = 0;
  static readonly PLAY = 1;
  static readonly PAUSE = 2;
  static readonly END = 3;

  declare private currentState?: number;

  play(): void {
    this.setPlaying(true, { force: true });
  }
  pause(): void {
    this.setPlaying(false, { force: true });
  }
  /** Pauses, and goes back to the start. */
  stop(): void {
    this.setPlaying(false);
    this.response(new AuInvoke(this, 'stop'));
  }
  setCurrentTime(seconds: number): void {
    this.response('currentTime', new AuInvoke(this, 'setCurrentTime', Number(seconds)));
  }

  /** What the browser last reported: `STOP`, `PLAY`, `PAUSE` or `END`. */
  getCurrentState(): number {
    return this.currentState ?? MediaWidget.STOP;
  }
  isStopped(): boolean {
    return this.getCurrentState() === MediaWidget.STOP;
  }
  isPaused(): boolean {
    return this.getCurrentState() === MediaWidget.PAUSE;
  }
  isEnded(): boolean {
    return this.getCurrentState() === MediaWidget.END;
  }

  override service(event: Event): Event | null {
    if (event.name === 'onStateChange')
      this.currentState = Number(dataEntry(event, 'state') ?? MediaWidget.STOP);
    return super.service(event);
  }
}
