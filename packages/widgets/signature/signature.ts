import SignaturePad from 'signature_pad';
import { signature } from '../../catalog/widgets/files.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  onceUnbound,
  report,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { messageOf } from '../../protocol/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { ZulWidget } from '../base/zul-widget.js';
import { showErrorbox } from '../inputs/errorbox.js';
import { sendFile } from '../upload/send-file.js';

type Strokes = ReturnType<SignaturePad['toData']>;

const TOOLS = ['undo', 'clear', 'save'] as const;

/** A signature that is drawn, or typed by someone who cannot draw it. */
export class Signature extends withSpec(ZulWidget, signature) {
  declare pad_: SignaturePad | undefined;
  /** These two outlive a redraw. */
  declare strokes_: Strokes | undefined;
  declare typed_: string | undefined;
  declare isSaving_: boolean | undefined;
  declare paperWidth_: number | undefined;

  static {
    defineWidget(signature, this);
  }

  isEmpty(): boolean {
    return !this.strokes_?.length && !this.typed_?.trim();
  }

  /** Takes back the last stroke, or else the typed name. */
  undo(): void {
    if (!this.strokes_?.pop()) this.typed_ = '';
    this.repaint_();
    this.showInk_();
  }

  override clear(): void {
    Object.assign(this, { strokes_: [], typed_: '' });
    this.repaint_();
    this.showInk_();
    this.fire('onClear');
  }

  /** Fires `onSave` with a PNG image, unless nothing is signed. */
  save(): void {
    if (!this.desktop || this.isEmpty() || this.isSaving_) return;
    this.isSaving_ = true;
    nodeOf<HTMLCanvasElement>(this, 'canvas').toBlob((blob) => {
      this.send_(blob)
        .catch(report)
        .finally(() => (this.isSaving_ = false));
    });
  }

  async send_(blob: Blob | null): Promise<void> {
    const { desktop } = this;
    if (!desktop || !blob) return;
    const file = new File([blob], 'signature.png', { type: blob.type });
    const { name, type, size } = file;
    showErrorbox(this, '');
    if (!desktop.url) return void this.fire('onSave', { files: [file] });
    try {
      const id = await sendFile(this, file, desktop.signal, () => {});
      this.fire('onSave', { files: [{ id, name, type, size }] }, { toServer: true });
    } catch (error) {
      showErrorbox(this, messageOf(error));
    }
  }

  override states_() {
    return [this.isDisabled() && 'disabled'];
  }

  override draw_(): Markup {
    const disabled = this.isDisabled();
    const tools = TOOLS.map((tool) => {
      const own = attributes({ disabled, 'aria-disabled': this.isEmpty() && 'true' });
      return html`<button type="button"${this.partAttrs_(tool, 'tool')}${own}>${String(this.get(`${tool}Label`)) || optionalMessage(`edit.${tool}`)}</button>`;
    });
    const prompt = optionalMessage('signature.type');
    return html`<div${this.rootAttrs_({ role: 'group', 'aria-label': optionalMessage('signature.label') })}>
      <div${this.partAttrs_('paper', 'paper')}${attributes({ style: `background:${this.getBackgroundColor()}` })}><canvas id="${this.uuid}-canvas" aria-hidden="true"></canvas></div>
      <div${this.partAttrs_('toolbar', 'toolbar')}${attributes({ hidden: !this.isToolbarVisible() })}>
        <input${this.partAttrs_('real', 'name')} autocomplete="name" maxlength="80" placeholder="${prompt}" aria-label="${prompt}"${attributes({ disabled })}>${tools}
      </div>
      <input id="${this.uuid}-field" type="hidden"${attributes({ name: this.getName(), disabled })}>
    </div>`;
  }

  override afterPaint_(): void {
    this.showInk_();
  }

  /** Draws everything anew, at the present size of the paper. */
  showInk_(): void {
    const pad = this.pad_;
    if (!pad) return;
    const canvas = nodeOf<HTMLCanvasElement>(this, 'canvas');
    const { clientWidth: width, clientHeight: height } = nodeOf(this, 'paper');
    const [strokes, typed, size] = [this.strokes_ ?? [], this.typed_ ?? '', this.getPenSize()];
    // Strokes that were made on a larger paper stay in the image.
    const points = strokes.flatMap((stroke) => stroke.points);
    const fit = points.reduce(
      (least, { x, y }) => Math.min(least, width / Math.max(x, 1), height / Math.max(y, 1)),
      1,
    );
    if (width && fit < 1 && width < (this.paperWidth_ ?? 0))
      for (const point of points) Object.assign(point, { x: point.x * fit, y: point.y * fit });
    if (width) this.paperWidth_ = width;
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    const context = canvas.getContext('2d');
    context?.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pad, {
      penColor: this.getPenColor(),
      backgroundColor: this.getBackgroundColor(),
      minWidth: size / 3,
      maxWidth: size,
    });
    pad.fromData(strokes);
    if (context && typed) {
      Object.assign(context, {
        font: 'italic 36px cursive',
        textAlign: 'center',
        fillStyle: this.getPenColor(),
      });
      context.fillText(typed, width / 2, height / 2 + 12, width - 24);
    }
    nodeOf<HTMLInputElement>(this, 'real').value = typed;
    nodeOf<HTMLInputElement>(this, 'field').value =
      this.getName() && !this.isEmpty() ? canvas.toDataURL() : '';
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    // A DOM without canvases, as in an application's unit tests, has nothing to draw on.
    if (typeof CanvasRenderingContext2D === 'undefined') return;
    const pad = (this.pad_ = new SignaturePad(nodeOf(this, 'canvas')));
    const observer = new ResizeObserver(() => this.showInk_());
    observer.observe(nodeOf(this, 'paper'));
    pad.addEventListener('endStroke', () => {
      this.strokes_ = [...pad.toData()];
      this.repaint_();
      this.showInk_();
    });
    onceUnbound(this, () => {
      observer.disconnect();
      pad.off();
      this.pad_ = undefined;
    });
  }

  override doInput_(): void {
    this.typed_ = nodeOf<HTMLInputElement>(this, 'real').value;
    this.repaint_();
    this.showInk_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    const tool = TOOLS.find((name) => this.$n(name) === event.domTarget);
    if (tool) this[tool]();
    else super.doClick_(event);
  }
}
