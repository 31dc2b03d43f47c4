import { leaveguard } from '../../catalog/widgets/shell.js';
import {
  defineWidget,
  focusState,
  isAncestor,
  whileBound,
  Widget,
  withSpec,
  type Markup,
} from '../../core/toolkit.js';
import { InputWidget } from '../inputs/input-widget.js';
import { unseenRoot } from '../utilities/unseen-root.js';

/** Has the browser ask before the page is left. Between the pages of a shell, the server asks. */
export class Leaveguard extends withSpec(Widget, leaveguard) {
  static {
    defineWidget(leaveguard, this);
  }

  override $init(options?: Parameters<Widget['$init']>[0]): void {
    super.$init(options);
    const ask = (event: Event) => this.holdsBack_() && event.preventDefault();
    whileBound(this, () => {
      addEventListener('beforeunload', ask);
      return () => removeEventListener('beforeunload', ask);
    });
  }

  /** Text that is still being typed beside it counts too. A page that has expired can save nothing. */
  holdsBack_(): boolean {
    const input = focusState.currentFocus;
    const isTyping =
      input instanceof InputWidget && input.isEdited_() && isAncestor(this.parent ?? this, input);
    return (this.isActive() || isTyping) && !this.desktop?.channel.signal.aborted;
  }

  override draw_(): Markup {
    return unseenRoot(this);
  }
}
