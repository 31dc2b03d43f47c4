import { fileupload } from '../../catalog/widgets/buttons.js';
import { defineWidget, ensurePackage, withSpec } from '../../core/toolkit.js';
import { Button } from '../buttons/button.js';
import { uploads } from './optional.js';
import { UploadViewer } from './upload-viewer.js';
import { chooseFiles, prepareUpload, Upload } from './upload.js';
import { Uploader } from './uploader.js';

/** A button whose `upload` is on from the start. */
export class Fileupload extends withSpec(Button, fileupload) {
  static {
    defineWidget(fileupload, this);
    Object.assign(ensurePackage('zul'), { Upload, Uploader, UploadViewer });
    uploads.provide({ prepare: prepareUpload, choose: chooseFiles });
  }

  override getZclass(): string {
    return this._zclass || 'z-button';
  }
}
