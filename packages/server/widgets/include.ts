import { checkValue } from '../../catalog/index.js';
import { mixIn } from '../components/mixin.js';
import { includer, INCLUDER_FIELDS, withIncluder } from '../pages/includer.js';
import { include, unawaited } from '../pages/inclusion.js';
import { IncludeBase } from './generated/include.generated.js';

const MODE = { type: 'enum', values: ['auto', 'instant', 'defer'], default: 'auto' } as const;
type Mode = (typeof MODE.values)[number];

const Base = withIncluder(IncludeBase);

/** Shows a `.zul` or `.html` file. Its path stays on the server. */
export class Include extends Base {
  static {
    mixIn(this, includer);
  }

  static override readonly storedFields = [...Base.storedFields, ...INCLUDER_FIELDS, 'path', 'chosenMode'];

  declare private path?: string;
  declare private chosenMode?: Mode;
  /** Markup is still setting its attributes. */
  declare private composing?: boolean;

  constructor(
    options?: ConstructorParameters<typeof IncludeBase>[0] | { src?: string; mode?: Mode; id?: string },
  ) {
    super(typeof options === 'string' ? { src: options } : Object(options));
  }

  get src(): string {
    return this.getSrc();
  }
  set src(src: string | null) {
    this.setSrc(src);
  }
  getSrc(): string {
    return this.path ?? '';
  }
  /** Replaces what it shows, unless the path is the same. */
  setSrc(src: string | null): this {
    this.checkAccess();
    const path = String(src ?? '');
    if (path === this.getSrc()) return this;
    this.path = path;
    this.reload();
    return this;
  }

  get mode(): Mode {
    return this.getMode();
  }
  set mode(mode: Mode) {
    this.setMode(mode);
  }
  getMode(): Mode {
    return this.chosenMode ?? 'auto';
  }
  /** With `defer` the file becomes a page of its own. Otherwise its components are this one's children. */
  setMode(mode: Mode | null): this {
    this.checkAccess();
    const before = this.getMode();
    this.chosenMode = checkValue(MODE, mode, '<include> mode') as Mode;
    if (this.chosenMode !== before) this.reload();
    return this;
  }

  /** Loads the file again. */
  override invalidate(): void {
    super.invalidate();
    this.reload();
  }

  override beforeCompose(path: string): void {
    this.declaredIn = path;
    this.composing = true;
  }

  override afterCompose(): unknown {
    this.composing = false;
    return include(this, this.getSrc(), this.getMode() === 'defer', false);
  }

  override onPageAttached(): void {
    if (this.path && !this.firstChild && !this.ownedPage) this.reload();
  }

  private reload(): void {
    if (this.composing) return;
    if (this.page) unawaited(() => include(this, this.getSrc(), this.getMode() === 'defer', true));
    else this.children.clear();
  }
}
