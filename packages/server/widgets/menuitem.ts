import { MenuitemBase } from './generated/menuitem.generated.js';

export class Menuitem extends MenuitemBase {
  isTopmost(): boolean {
    return this.parent?.spec.tag !== 'menupopup';
  }

  override restrictionOn(name: string): string | undefined {
    return name === 'onCheck' && !this._autocheck ? 'not set to autocheck' : super.restrictionOn(name);
  }
}
