import { BoxBase } from './generated/box.generated.js';

export class Box extends BoxBase {
  isVertical(): boolean {
    return this._orient === 'vertical';
  }
  isHorizontal(): boolean {
    return !this.isVertical();
  }
}
