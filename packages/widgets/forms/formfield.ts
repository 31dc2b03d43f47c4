import { formfield } from '../../catalog/widgets/forms.js';
import {
  defineWidget,
  descendantsOf,
  html,
  partOf,
  slot,
  whileBound,
  withSpec,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { pressEnded } from '../../core/dom/press.js';
import { ZulWidget } from '../base/zul-widget.js';
import { errorboxId } from '../inputs/errorbox.js';

/** The control that the field has given its name to, and the attributes that it has set for that. */
const linkOf = partOf((): { control?: Widget; names: string[] } => ({ names: [] }));

/** A control with its label, hint and error. The errors of the inputs in it stand below them. */
export class Formfield extends withSpec(ZulWidget, formfield) {
  static {
    defineWidget(formfield, this);
  }

  override $init(options?: Parameters<ZulWidget['$init']>[0]): void {
    super.$init(options);
    whileBound(this, (node) => {
      const hold = () => holdHeight(node);
      node.addEventListener('focusout', hold);
      return () => node.removeEventListener('focusout', hold);
    });
  }

  /** The widget that the label names: the first that takes input, unless it has a label of its own. */
  getControl(): Widget | null {
    const first = [...descendantsOf(this)].find(
      ({ spec_ }) => spec_.formValue || spec_.properties.has('name'),
    );
    return first && !first.get('label') ? first : null;
  }

  override propertyChanged_(name: string): void {
    if (/^(label|hint|errorMessage)$/.test(name)) linkControl(this);
    super.propertyChanged_(name);
  }

  override onChildAdded_(): void {
    linkControl(this);
    this.repaint_();
  }

  override onChildRemoved_(): void {
    this.onChildAdded_();
  }

  override states_() {
    return [this.isRequired() && 'required', this.isWide() && 'wide', this.getErrorMessage() && 'invalid'];
  }

  override draw_(): Markup {
    const isGroup = !linkOf(this).control && !!this.getLabel();
    const group = isGroup
      ? { role: 'group', 'aria-labelledby': `${this.uuid}-label`, 'aria-describedby': descriptionsOf(this) }
      : {};
    return html`<div${this.rootAttrs_(group)}>
      <span${this.partAttrs_('label', 'label')}>${this.getLabel()}</span>
      <div${this.partAttrs_('body', 'body')}>
        <div${this.partAttrs_('cave', 'control')}>${slot()}</div>
        <div class="${this.$s('messages')}" data-z-messages></div>
        <div${this.partAttrs_('message', 'error')} role="alert">${this.getErrorMessage()}</div>
        <div${this.partAttrs_('hint', 'hint')}>${this.getHint()}</div>
      </div>
    </div>`;
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (event.domTarget === this.$n('label')) linkOf(this).control?.focus();
    super.doClick_(event, popupOnly);
  }
}

/** Leaving a field shows or removes its error. That must not move the button which the user is pressing, or the click is lost. */
function holdHeight(node: HTMLElement): void {
  const ended = pressEnded();
  if (!ended) return;
  const before = node.style.height;
  node.style.height = `${node.getBoundingClientRect().height}px`;
  void ended.then(() => (node.style.height = before));
}

function descriptionsOf(field: Formfield): string {
  return [field.getErrorMessage() && `${field.uuid}-message`, field.getHint() && `${field.uuid}-hint`]
    .join(' ')
    .trim();
}

/** Has the label name the control, and the hint describe it. What the page has set itself stays. */
function linkControl(field: Formfield): void {
  const link = linkOf(field);
  link.control?.setAttributes(Object.fromEntries(link.names.map((name) => [name, null])));
  const control = (link.control = field.getControl() ?? undefined);
  if (!control) return;
  const descriptions = descriptionsOf(field);
  const own = control.domExtraAttrs ?? {};
  const wanted = Object.entries({
    'aria-labelledby': field.getLabel() && !own['aria-label'] && `${field.uuid}-label`,
    'aria-describedby': descriptions && `${errorboxId(control)} ${descriptions}`,
    'aria-invalid': field.getErrorMessage() && 'true',
  }).filter(([name, value]) => value && !own[name]);
  link.names = wanted.map(([name]) => name);
  control.setAttributes(Object.fromEntries(wanted));
}
