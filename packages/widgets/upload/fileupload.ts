import { fileupload } from '../../catalog/widgets/buttons.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Button } from '../buttons/button.js';
import { chooseFiles, prepareUpload } from './chooser.js';
import { uploads } from './optional.js';

/** A button whose `upload` is on from the start. */
export class Fileupload extends withSpec(Button, fileupload) {
  static {
    defineWidget(fileupload, this);
    uploads.provide({ prepare: prepareUpload, choose: chooseFiles });
  }

  override getZclass(): string {
    return this._zclass || 'z-button';
  }
}
