import { Feature, report, type Widget } from '../../core/toolkit.js';
import { ZfuseError } from '../../protocol/index.js';

export type UploadOwner = Widget & { getUpload(): string };

/** Few buttons upload, so the code for it comes with the class `Fileupload`. */
export const uploads = new Feature<{ prepare(widget: UploadOwner): void; choose(widget: UploadOwner): void }>(
  'upload',
);

/** Call it after each paint of a widget that has the property `upload`. */
export function followUpload(widget: UploadOwner): void {
  if (!widget.getUpload()) return uploads.api?.prepare(widget);
  void uploads.use(
    ({ prepare }) => widget.desktop && prepare(widget),
    () => report(new ZfuseError('no-uploads', 'For "upload", pass Fileupload to use().')),
  );
}
