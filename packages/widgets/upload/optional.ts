import { report, type Widget } from '../../core/toolkit.js';
import { ZfuseError } from '../../protocol/index.js';

export type Uploader = Widget & { getUpload(): string };

/** Few buttons upload, so the code for it comes with the class `Fileupload`, which fills these in. */
export const uploads = {
  prepare(widget: Uploader): void {
    if (widget.getUpload()) report(new ZfuseError('no-uploads', 'For "upload", pass Fileupload to use().'));
  },
  choose(_widget: Uploader): void {},
};
