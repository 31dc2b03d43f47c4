/** ZK's hooks around tooltips, and around the opening and closing of popups. */
import { access } from '../core/dom/access.js';
import { Widget, zk } from '../core/toolkit.js';
import { handleDomEvent } from '../core/widget/event.js';
import { dismissal } from '../widgets/behaviour/anchored-popup.js';
import { entriesOf } from '../widgets/menus/menu-navigation.js';
import type { OpenOptions } from '../widgets/menus/popup-reference.js';
import { tooltips } from '../widgets/menus/tooltips.js';
import { ZulWidget, ComboWidget, Datebox, Menupopup, Popup } from '../widgets/classes.js';
import { addMembers, replaceMethod } from './members.js';

type OpenArguments = Parameters<typeof Popup.prototype.open>;

/** How a popup closes that the user has dismissed, until its hook gets to that. */
const dismissals = new WeakMap<Widget, () => void>();

function finishDismissal(widget: Widget): boolean {
  const close = dismissals.get(widget);
  dismissals.delete(widget);
  close?.();
  return !!close;
}

function addTooltipHooks(): void {
  const { over, out } = tooltips;
  const widget = addMembers(Widget.prototype, {
    doTooltipOver_(): void {
      if (this.get('tooltip')) over(this);
    },
    doTooltipOut_(): void {
      out(this);
    },
  });
  Object.assign(tooltips, {
    over: (trigger: typeof widget) => trigger.doTooltipOver_(),
    out: (trigger: typeof widget) => trigger.doTooltipOut_(),
  });
  addMembers(ZulWidget, { getOpenTooltip: () => tooltips.shown() ?? null });
  Object.defineProperty(zk, 'tipDelay', {
    get: () => tooltips.delay,
    set(delay) {
      tooltips.delay = delay;
    },
  });
}

export function addPopupHooks(): void {
  const lastOpened = new WeakMap<Widget, OpenArguments>();
  /** Opening begins by closing, which must not wait for an effect. */
  const opening = new Set<Widget>();
  const popup = addMembers(Popup.prototype, {
    openAnima_(...args: OpenArguments): void {
      this.afterOpenAnima_(...args);
    },
    afterOpenAnima_(...args: OpenArguments): void {
      opening.add(this);
      lastOpened.set(this, args);
      dismissals.delete(this);
      try {
        open(this, ...args);
      } finally {
        opening.delete(this);
      }
    },
    closeAnima_(options?: OpenOptions | null): void {
      this.afterCloseAnima_(options);
    },
    afterCloseAnima_(options?: OpenOptions | null): void {
      if (!finishDismissal(this)) close(this, options);
    },
    reposition(): void {
      const [reference, offset, position] = lastOpened.get(this) ?? [];
      this.position(reference, offset, position);
    },
  });
  const open: (self: typeof popup, ...args: OpenArguments) => void = replaceMethod(
    popup,
    'open',
    (self, ...args) => self.openAnima_(...args),
  );
  const close: (self: typeof popup, options?: OpenOptions | null) => void = replaceMethod(
    popup,
    'close',
    (self, options) =>
      self.isOpen() && !opening.has(self) ? self.closeAnima_(options) : close(self, options),
  );

  const escapeHook = {
    escPressed_(this: Widget, _event: unknown): void {
      finishDismissal(this);
    },
  };
  for (const { prototype } of [ComboWidget, Datebox]) addMembers(prototype, escapeHook);
  dismissal.run = (
    owner: Widget & Partial<typeof escapeHook & Pick<typeof popup, 'closeAnima_'>>,
    event,
    dismiss,
  ) => {
    dismissals.set(owner, dismiss);
    if (owner.closeAnima_) owner.closeAnima_({ sendOnOpen: true });
    else if (owner.escPressed_ && event instanceof KeyboardEvent)
      handleDomEvent(owner, 'onKeyDown', access.wrap(event), (key) => owner.escPressed_?.(key));
    else finishDismissal(owner);
  };

  addMembers(Menupopup.prototype, {
    /** Moves the focus to the child at `index`, if that can be chosen. */
    setActive(index: number) {
      entriesOf(this)
        .find((entry) => entry === this.getChildAt(index))
        ?.focus_();
      return this;
    },
  });
  addTooltipHooks();
}
