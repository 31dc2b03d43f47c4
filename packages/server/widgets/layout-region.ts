import { LayoutRegionBase } from '../generated/layout-region.generated.js';

/** The property that lets a user cause each event. */
const PERMISSIONS = new Map([
  ['onOpen', 'collapsible'],
  ['onSize', 'splittable'],
]);

export class LayoutRegion extends LayoutRegionBase {
  /** `north`, `south`, `west`, `east` or `center`. */
  getPosition(): string {
    return this.spec.tags.at(-1)!;
  }

  /** The size of west and east is their width, and that of north and south their height. */
  override getWidth(): string {
    return (/west|east/.test(this.getPosition()) && this._size) || this._width;
  }
  override getHeight(): string {
    return (/north|south/.test(this.getPosition()) && this._size) || this._height;
  }

  override restrictionOn(name: string): string | undefined {
    const permission = PERMISSIONS.get(name);
    return permission && !this.getProperty(permission) ? `not ${permission}` : super.restrictionOn(name);
  }
}
