import { ZkObject } from '../../core/classes/object.js';
import { $import, attempt, widgetOfUuid, type Widget } from '../../core/toolkit.js';
import { wrongType } from '../../protocol/index.js';
import { sendFile } from './send-file.js';
import type { UploadViewer } from './upload-viewer.js';

/** `zul.Uploader`: the way of one file to the server. The widget is named by its uuid, since a server may redraw it meanwhile. */
export class Uploader extends ZkObject {
  declare uuid: string;
  declare file: File;
  declare flnm: string;
  declare viewer: Pick<UploadViewer, 'update' | 'destroy'> | undefined;
  declare controller_: AbortController;
  /** Resolves to the server's id for the file. Set by `start`. */
  declare arrival_: Promise<unknown> | undefined;

  override $init(uuid: string, file: File, viewerName = 'zul.UploadViewer'): void {
    const Viewer = $import<typeof UploadViewer>(viewerName);
    if (typeof Viewer !== 'function') throw wrongType('upload', 'the name of a viewer class', viewerName);
    Object.assign(this, { uuid, file, flnm: file.name, controller_: new AbortController() });
    this.viewer = new Viewer(this, file.name);
  }

  getWidget(): Widget | null {
    return widgetOfUuid(this.uuid);
  }

  start(): void {
    const { file, controller_ } = this;
    const widget = this.getWidget();
    const onProgress = (share: number) =>
      this.getWidget() ? this.update(Math.round(share * 100), file.size) : this.cancel();
    if (widget && !controller_.signal.aborted)
      this.arrival_ = sendFile(widget, file, controller_.signal, onProgress);
  }

  update(percent: number, totalBytes: number): void {
    this.viewer?.update(percent, totalBytes);
  }

  cancel(): void {
    this.end(false);
  }

  end(hasArrived?: boolean): void {
    const { viewer } = this;
    this.viewer = undefined;
    attempt(() => viewer?.destroy(hasArrived));
    this.destroy();
  }

  /** Stops the request. */
  destroy(): void {
    this.controller_.abort();
  }
}
