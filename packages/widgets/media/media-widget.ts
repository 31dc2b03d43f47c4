import { mediaWidget } from '../../catalog/widgets/media.js';
import {
  defineWidget,
  nodeOf,
  warn,
  withSpec,
  type Attributes,
  type Callbacks,
  type Desktop,
  type Skipper,
} from '../../core/toolkit.js';
import { messageOf } from '../../protocol/index.js';
import { ZulWidget } from '../base/zul-widget.js';

const [STOP, PLAY, PAUSE, END] = [0, 1, 2, 3];

/** `zul.med.MediaWidget`: what audio and video share. */
export class MediaWidget extends withSpec(ZulWidget, mediaWidget) {
  /** The last state that was reported. */
  declare state_: number | undefined;

  static {
    defineWidget(mediaWidget, this);
  }

  play(): void {
    this.setPlaying(true, { force: true });
  }

  pause(): void {
    this.setPlaying(false, { force: true });
  }

  /** Pauses, and goes back to the start. */
  stop(): void {
    this.pause();
    this.setCurrentTime(0);
    if (this.desktop) this.reportState_(STOP);
  }

  /** In seconds. */
  getCurrentTime(): number {
    return this.$n<HTMLMediaElement>()?.currentTime ?? 0;
  }

  setCurrentTime(seconds: number): void {
    Object.assign(this.$n() ?? {}, { currentTime: seconds });
  }

  mediaAttrs_(): Attributes {
    return {
      src: this.getSrc(),
      autoplay: this.isAutoplay(),
      controls: this.isControls(),
      loop: this.isLoop(),
      muted: this.isMuted(),
      preload: this.getPreload(),
      crossorigin: this.getCrossorigin(),
    };
  }

  /** The user can change these in the controls, so each is written only when its property changes. */
  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    const node = this.desktop && this.$n<HTMLMediaElement>();
    if (!node) return;
    if (name === 'muted') node.muted = this.isMuted();
    else if (name === 'volume') node.volume = this.getVolume();
    else if (name === 'playbackRate') node.playbackRate = node.defaultPlaybackRate = this.getPlaybackRate();
    else if (this.isPlaying() && (name === 'playing' || name === 'src')) {
      void node.play()?.catch((error: Error) => {
        if (error.name === 'AbortError') return;
        warn(`${this.widgetName} cannot play: ${messageOf(error)}`);
        this.reportState_(STOP);
      });
    } else if (name === 'playing' && !node.paused) node.pause();
  }

  reportState_(state: number): void {
    this._playing = state === PLAY;
    if (state === (this.state_ ?? STOP)) return;
    this.state_ = state;
    this.fire('onStateChange', { state, playing: this._playing });
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    const node = nodeOf<HTMLMediaElement>(this);
    for (const name of ['muted', 'volume', 'playbackRate']) this.propertyChanged_(name);
    if (this.isPlaying()) this.play();
    const report = () =>
      this.reportState_(node.paused ? (node.ended ? END : this.state_ ? PAUSE : STOP) : PLAY);
    for (const name of ['onPlay', 'onPause']) this.domListen_(node, name, report);
  }
}
