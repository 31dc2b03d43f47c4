import { runSteps, settled, type Steps } from '../../zuml/index.js';
import { mixIn } from '../components/mixin.js';
import { includer, INCLUDER_FIELDS, withIncluder } from '../pages/includer.js';
import { include, unawaited } from '../pages/inclusion.js';
import { wire } from '../pages/wiring.js';
import { MacroBase } from './generated/macro.generated.js';

const Base = withIncluder(MacroBase);

/** A component made of a `.zul` file. A subclass gets its fields and listeners wired, as a composer does. */
export class Macro extends Base {
  static {
    mixIn(this, includer);
  }

  static override readonly storedFields = [...Base.storedFields, ...INCLUDER_FIELDS, 'macroPath', 'stage'];

  declare private macroPath?: string;
  declare private stage?: 'composing' | 'expanded';

  getMacroURI(): string {
    return this.macroPath ?? '';
  }
  setMacroURI(uri: string): this {
    this.checkAccess();
    const changed = uri !== this.macroPath;
    this.macroPath = uri;
    if (changed && this.page && this.stage !== 'composing') this.recreate();
    return this;
  }

  /** Makes its children again. */
  recreate(): void {
    unawaited(() => runSteps(this.expand(true)));
  }

  override beforeCompose(path: string): void {
    this.declaredIn = path;
    this.stage = 'composing';
  }

  override afterCompose(): unknown {
    return this.stage === 'expanded' || !this.page ? undefined : runSteps(this.expand(false));
  }

  override onPageAttached(): void {
    if (this.macroPath && !this.stage) unawaited(() => this.afterCompose());
  }

  private *expand(replaces: boolean): Steps {
    this.stage = 'expanded';
    yield* settled(include(this, this.getMacroURI(), false, replaces));
    if (this.constructor !== Macro) wire(this, this);
  }
}
