import { ToolbarbuttonBase } from './generated/toolbarbutton.generated.js';

export class Toolbarbutton extends ToolbarbuttonBase {
  override restrictionOn(name: string): string | undefined {
    return name === 'onCheck' && this._mode !== 'toggle' ? 'not a toggle' : super.restrictionOn(name);
  }
}
