import { AuResponse } from '../engine/responses.js';
import { SignatureBase } from './generated/signature.generated.js';

/** The strokes stay in the browser until they are saved. */
export class Signature extends SignatureBase {
  undo(): void {
    this.response(new AuResponse('invoke', this, [this, 'undo']));
  }
  /** The browser answers with `onSave`, unless nothing is signed. */
  save(): void {
    this.response(new AuResponse('invoke', this, [this, 'save']));
  }
  clear(): void {
    this.response(new AuResponse('invoke', this, [this, 'clear']));
  }

  override getProperty(name: string): unknown {
    return name === 'upload' ? 'maxsize=2048,accept=image/png' : super.getProperty(name);
  }
}
