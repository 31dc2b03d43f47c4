import { create } from '../components/classes.js';
import { Dialog } from '../dialogs/dialog.js';
import type { EventListener, UploadEvent } from '../engine/event.js';
import { isListener } from '../engine/listeners.js';
import { WrongValueException } from '../engine/responses.js';
import type { Suspension } from '../engine/suspension.js';
import { localText } from '../language.js';
import type { Media } from '../media/media.js';
import { FileuploadBase } from './generated/fileupload.generated.js';

type Texts =
  | []
  | [message: string | null, title: string | null]
  | [message: string | null, title: string | null, accept: string | null];
type Listener = [listener?: EventListener<UploadEvent>];

export class Fileupload extends FileuploadBase {
  /**
   * Asks for a file in a dialog, or with `max` for a list of them (-1 for any number). Await the result,
   * which is `null` when the user cancels, or pass a listener of `onUpload`. `maxsize` is in KiB.
   */
  static get(...args: [...Texts, ...Listener]): Suspension<Media | null>;
  static get(
    ...args: [...Texts, max: number, ...Listener] | [...Texts, max: number, maxsize: number, ...Listener]
  ): Suspension<Media[] | null>;
  static get(...args: unknown[]): unknown {
    const [text, title, accept] = args.filter((arg) => typeof arg === 'string' || arg === null);
    const [max, maxsize] = args.filter((arg) => typeof arg === 'number');
    const settings = [
      `multiple=${(max ?? 1) !== 1}`,
      maxsize && `maxsize=${maxsize}`,
      accept && `accept=${accept}`,
    ];

    const cancel = () => dialog.end(null);
    const take = (event: UploadEvent) => {
      if (event.medias.length <= (max === undefined ? 1 : max < 1 ? Infinity : max))
        return dialog.end(max === undefined ? event.media : event.medias, event);
      for (const media of event.medias) media.discard();
      throw new WrongValueException(localText('tooManyFiles', max ?? 1));
    };
    const dialog: Dialog<Media | Media[] | null> = new Dialog(
      title || localText('upload'),
      args.find(isListener),
      cancel,
    );
    const upload = ['true', ...settings.filter(Boolean)].join();
    const sclass = 'z-messagebox-button';
    const choose = new Fileupload({
      id: 'choose',
      label: localText('chooseFile'),
      upload,
      sclass,
      onUpload: take,
    });
    const leave = create('button', { id: 'cancel', label: localText('cancel'), sclass, onClick: cancel });
    const prompt = create('label', {
      value: text || localText('uploadPrompt'),
      multiline: true,
      sclass: 'z-messagebox',
    });
    dialog.warnIfIgnored('Fileupload.get', text ?? '');
    return dialog.show([prompt], [choose, leave], choose);
  }
}
