import { wrongType } from '../../protocol/index.js';
import { dropSettings } from '../../values/drop-settings.js';
import { dataEntry, type Event } from '../engine/event.js';
import { AuResponse } from '../engine/responses.js';
import { DropuploadBase } from './generated/dropupload.generated.js';

export class Dropupload extends DropuploadBase {
  /** Empties the list of files that the browser shows. */
  clearFiles(): void {
    this.response(new AuResponse('invoke', this, [this, 'clearFiles']));
  }

  override getProperty(name: string): unknown {
    return name === 'upload' ? dropSettings(this._maxsize, this._accept) : super.getProperty(name);
  }

  override service(event: Event): Event | null {
    const medias = dataEntry(event, 'medias');
    if (Array.isArray(medias) && this._maxFileCount > 0 && medias.length > this._maxFileCount) {
      for (const media of medias) media.discard?.();
      throw wrongType('files', `${this._maxFileCount} at most`, medias.length);
    }
    return super.service(event);
  }
}
