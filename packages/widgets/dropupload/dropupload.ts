import { dropupload } from '../../catalog/widgets/files.js';
import {
  activeElement,
  defineWidget,
  ensurePackage,
  html,
  nodeOf,
  onceUnbound,
  partOf,
  raw,
  report,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { dropSettings } from '../../values/drop-settings.js';
import { message, parseUpload } from '../../values/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { ZulWidget } from '../base/zul-widget.js';
import { problemWith, Upload, uploadFiles } from '../upload/upload.js';
import type { Uploader } from '../upload/uploader.js';
import { FileRow } from './file-row.js';

/** The rows outlive a redraw, as their uploads do. */
const rowsOf = partOf(() => new Set<FileRow>());

/** Shows an upload in its widget's list. It has the methods of `zul.UploadViewer`. */
class DropViewer {
  readonly #row: FileRow;
  readonly #widget: Dropupload | undefined;

  constructor(uploader: Uploader) {
    const widget = uploader.getWidget();
    this.#row = new FileRow(uploader.file, () => uploader.cancel());
    if (widget instanceof Dropupload) (this.#widget = widget).addRow_(this.#row);
  }

  update(percent: number): void {
    this.#row.showProgress(percent);
  }

  destroy(hasArrived?: boolean): void {
    if (this.#row.node.contains(activeElement())) this.#widget?.focus();
    if (hasArrived) this.#row.showArrival();
    else this.#widget?.removeRow_(this.#row);
  }
}

/** An area that uploads the files that are dropped on it, pasted into it or chosen through it. */
export class Dropupload extends withSpec(ZulWidget, dropupload) {
  /** Where files are being dragged: on the widget, or where it watches for them. */
  declare drag_: 'over' | 'near' | undefined;

  static {
    defineWidget(dropupload, this);
    ensurePackage('zkmax.wgt').DropViewer = DropViewer;
  }

  /** Takes files as if the user had dropped them. */
  addFiles(files: readonly File[]): void {
    const { desktop } = this;
    const most = this.getMaxFileCount();
    const settings = parseUpload(dropSettings(this.getMaxsize(), this.getAccept()));
    if (!desktop || !settings || !files.length || this.isDisabled()) return;
    if (most > 0 && files.length > most) {
      Upload.error(message('tooManyFiles', most), this.uuid);
      return void this.fire('onMaxFileCountExceed', { count: files.length });
    }
    // Without a server the page gets the files at once.
    for (const file of desktop.url ? [] : files)
      if (!problemWith(file, settings, desktop)) this.addRow_(new FileRow(file)).showArrival();
    uploadFiles(desktop, this.uuid, [...files], { ...settings, viewer: 'zkmax.wgt.DropViewer' }).catch(
      report,
    );
  }

  /** Empties the list of files. Uploads under way go on. */
  clearFiles(): void {
    for (const row of rowsOf(this)) this.removeRow_(row);
  }

  addRow_(row: FileRow): FileRow {
    rowsOf(this).add(row);
    this.$n('files')?.append(row.node);
    return row;
  }

  removeRow_(row: FileRow): void {
    rowsOf(this).delete(row);
    row.node.remove();
  }

  override states_() {
    const detection = this.getDetection();
    const waits = !this.drag_ && (this.getAnchor() || !/^(none|)$/.test(detection));
    return [
      this.isDisabled() && 'disabled',
      this.drag_,
      waits && (detection === 'self' ? 'blank' : 'waiting'),
    ];
  }

  override draw_(): Markup {
    const anchor = this.drag_ && this.$f(this.getAnchor())?.$n()?.getBoundingClientRect();
    const style =
      anchor &&
      `position:fixed;z-index:1;left:${anchor.left}px;top:${anchor.top}px;width:${anchor.width}px;height:${anchor.height}px`;
    const own = { type: 'button', disabled: this.isDisabled(), name: this.getName(), style };
    const multiple = this.getMaxFileCount() !== 1 && raw(' multiple');
    return html`<div${this.rootAttrs_(undefined, { control: true })}>
      <button${this.partAttrs_('real', 'area')}${this.controlAttrs_(own)}>
        <span${this.partAttrs_('content', 'content')}>${this.getContent() ? raw(this.getContent()) : optionalMessage('drop.prompt')}</span>
      </button>
      <input id="${this.uuid}-input" type="file" accept="${this.getAccept().replaceAll('|', ',')}" hidden${multiple}>
      <ul${this.partAttrs_('files', 'files')} aria-live="polite"></ul>
    </div>`;
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const input = nodeOf<HTMLInputElement>(this, 'input');
    onceUnbound(this, () => controller.abort());
    for (const row of rowsOf(this)) this.addRow_(row);
    input.addEventListener('change', () => {
      this.addFiles([...(input.files ?? [])]);
      // Else choosing the same file again would be no change.
      input.value = '';
    });
    nodeOf(this).addEventListener(
      'paste',
      (event) => this.addFiles([...(event.clipboardData?.files ?? [])]),
      options,
    );
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, (event) => this.followDrag_(event), options);
  }

  followDrag_(event: DragEvent): void {
    const { type, dataTransfer, relatedTarget } = event;
    if (!dataTransfer?.types.includes('Files') || this.isDisabled()) return;
    const path = event.composedPath();
    const isOver = path.includes(nodeOf(this));
    const detection = this.getDetection();
    const watched = /^(none|self|)$/.test(detection) ? this.getAnchor() : detection;
    const isNear = detection === 'browser' || path.some((node) => node === this.$f(watched)?.$n());
    const hasEnded = type === 'drop' || (type === 'dragleave' && !relatedTarget);
    if (isOver) event.preventDefault();
    if (isOver && type === 'drop') this.addFiles([...dataTransfer.files]);
    if (type === 'dragleave' && !hasEnded) return;
    const drag = hasEnded ? undefined : isOver ? 'over' : isNear ? 'near' : undefined;
    if (drag === this.drag_) return;
    this.drag_ = drag;
    this.repaint_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (event.domTarget === this.$n('input')) return;
    if (this.$n('real')?.contains(event.domTarget)) this.$n('input')?.click();
    super.doClick_(event);
  }
}
