/** The further members and hooks of `zk.Widget`, `zk.Macro` and `zk.Event`. */
import { attribute } from '../core/dom/markup.js';
import {
  fireSized,
  focusState,
  html,
  isAncestor,
  jq,
  Macro,
  RangeWidget,
  raw,
  slot,
  Widget,
  widgetOfUuid,
  ZkEvent,
  zWatch,
  type Desktop,
  type Skipper,
} from '../core/toolkit.js';
import { currentPass } from '../core/widget/binding.js';
import { widgetOfId } from '../core/widget/lookup.js';
import { wrongType } from '../protocol/index.js';
import { afterEffects, runningEffects } from './engine.js';
import { filterTextStyle } from './jquery.js';
import { addMembers, replaceMethod } from './members.js';

/** The widgets that `setFloating_` has marked. They stack by `z-index`, below the top layer. */
const floating = new WeakSet<Widget>();
let topZIndex = 1800;

function addFloating(): void {
  const widget = addMembers(Widget.prototype, {
    setFloating_(floats: boolean): void {
      floating[floats ? 'add' : 'delete'](this);
    },
    getFloatZIndex_: (node: HTMLElement): number => parseInt(getComputedStyle(node).zIndex) || 0,
    setFloatZIndex_(node: HTMLElement, zIndex: number): void {
      node.style.zIndex = `${zIndex}`;
    },
    /** False behind a modal window or a busy notice. */
    canActivate(_options?: { checkOnly?: boolean }): boolean {
      const { currentModal } = focusState;
      return (
        !this.$n()?.closest('[inert]') &&
        (this.getTopWidget() !== null ||
          isAncestor(currentModal?.desktop === this.desktop ? currentModal : null, this))
      );
    },
  });
  replaceMethod(widget, 'isFloating_', (self) => floating.has(self));
  const raise = replaceMethod(widget, 'raise_', (self): void => {
    const node = floating.has(self) && self.$n();
    if (node) self.setFloatZIndex_(node, (topZIndex = Math.max(topZIndex, self.getFloatZIndex_(node)) + 1));
    else raise(self);
  });
  const { canActivate } = widget;
  const focus = replaceMethod(
    widget,
    'focus',
    (self, timeout): boolean =>
      (self.canActivate === canActivate || self.canActivate({ checkOnly: true })) && focus(self, timeout),
  );
}

function addVisibility(): void {
  const widget = addMembers(Widget.prototype, {
    setDomVisible_(
      node: HTMLElement,
      visible: boolean,
      options?: { display?: boolean; visibility?: boolean },
    ): void {
      if (!options || options.display) node.style.display = visible ? '' : 'none';
      if (options?.visibility) node.style.visibility = visible ? 'visible' : 'hidden';
    },
    /** Called when the effect of an `action` has ended. */
    afterAnima_(visible: boolean): void {
      if (visible) fireSized(this);
    },
  });
  const { setDomVisible_ } = widget;
  const setVisible = replaceMethod(widget, 'setVisible', (self, ...args): typeof widget => {
    const was = self._visible;
    const node = self.desktop && (self._action || self.setDomVisible_ !== setDomVisible_) && self.$n();
    const display = node ? node.style.display : '';
    setVisible(self, ...args);
    if (!node || was === self._visible) return self;
    if (self._action)
      afterEffects(runningEffects(node.getAnimations?.() ?? []), () => self.afterAnima_(!was));
    else if (self.$n() === node) {
      // The override decides when and how the element comes or goes.
      node.style.display = display;
      self.setDomVisible_(node, !was);
    }
    return self;
  });
}

function addDrawing(): void {
  const widget = addMembers(Widget.prototype, {
    /** The element that takes the text styles of `style`, where the root does not pass them on. */
    getTextNode: (): HTMLElement | undefined => undefined,
    domTextStyleAttr_(): string {
      return attribute('style', `${filterTextStyle(this.getStyle())}`);
    },
    /** Called on a parent to draw a child in place of `node`. */
    replaceChildHTML_(
      child: Widget,
      node: HTMLElement,
      desktop?: Desktop | null,
      skipper?: Skipper | null,
    ): void {
      if (child.desktop && node === child.$n()) rerender(child, skipper);
      else replaceHTML(child, node, desktop);
    },
  });
  const { replaceChildHTML_ } = widget;
  const hookedParent = ({ parent }: Widget) => {
    const own = parent as typeof widget | null;
    return own?.replaceChildHTML_ === replaceChildHTML_ ? null : own;
  };
  const rerender = replaceMethod(Widget.prototype, 'rerender', (self, skipper): void => {
    const parent = hookedParent(self);
    const node = parent && self.desktop && self.$n();
    if (node)
      parent.replaceChildHTML_(self, node, self.desktop, typeof skipper === 'object' ? skipper : null);
    else rerender(self, skipper);
  });
  const replaceHTML = replaceMethod(Widget.prototype, 'replaceHTML', (self, target, desktop): void => {
    const parent = hookedParent(self);
    const node = parent && jq(target as HTMLElement)[0];
    if (node) parent.replaceChildHTML_(self, node, desktop);
    else replaceHTML(self, target, desktop);
  });
  const updateDomStyle = replaceMethod(widget, 'updateDomStyle_', (self): void => {
    updateDomStyle(self);
    const node = self.desktop && self.getTextNode();
    if (node && node !== self.$n()) node.style.cssText = `${filterTextStyle(self.getStyle())}`;
  });
}

/** A widget's size is watched only once someone listens for `onAfterSize`. */
function addAfterSize(): void {
  const reported = new WeakMap<Widget, string>();
  const widget = addMembers(Widget.prototype, {
    onAfterSize(): void {
      const { offsetWidth: width = 0, offsetHeight: height = 0 } = this.$n() ?? {};
      if (reported.get(this) === `${width}x${height}`) return;
      reported.set(this, `${width}x${height}`);
      this.fire('onAfterSize', { width, height });
    },
  });
  function watch(self: typeof widget): typeof widget {
    if (!self.isListen('onAfterSize') || reported.has(self)) return self;
    reported.set(self, '');
    zWatch.listen({ afterSize: [self, () => self.onAfterSize()] });
    return self;
  }
  const listen = replaceMethod(widget, 'listen', (self, ...args): typeof widget =>
    watch(listen(self, ...args)),
  );
  const setListener = replaceMethod(widget, 'setListener', (self, ...args): typeof widget =>
    watch(setListener(self, ...args)),
  );
  const setOn = replaceMethod(widget, 'setOn', (self, names): typeof widget => watch(setOn(self, names)));
}

function addEnclosingTag(): void {
  const macro = addMembers(Macro.prototype, {
    _enclosingTag: '',
    getEnclosingTag(): string {
      return this._enclosingTag || 'div';
    },
    setEnclosingTag(tag: string) {
      if (!/^(?!script$|style$)[a-z][a-z\d-]*$/i.test(tag))
        throw wrongType('enclosingTag', 'a tag such as "span"', tag);
      this._enclosingTag = tag;
      this.repaint_();
      return this;
    },
  });
  replaceMethod(macro, 'draw_', (self) => {
    const tag = self.getEnclosingTag();
    return html`${raw(`<${tag}`)}${self.rootAttrs_()}>${slot()}${raw(`</${tag}>`)}`;
  });
}

export function addToBaseWidget(): void {
  addMembers(Widget, {
    /** The uuid in the id of a node or a sub-node. */
    uuid(node: string | Element): string {
      const id = typeof node === 'string' ? node : node.id;
      return widgetOfId(id)?.uuid ?? id.replace(/-.*/, '');
    },
  });
  addMembers(Widget.prototype, {
    /** True while a subtree is being bound or unbound. */
    isBinding(): boolean {
      return !!currentPass() && !!widgetOfUuid(this.uuid);
    },
    isRealElement(): boolean {
      return !(this instanceof RangeWidget && this.isRange_());
    },
    fromPageCoord(x: number, y: number): [x: number, y: number] {
      const [left, top] = jq(this).zk.revisedOffset();
      return [x - left, y - top];
    },
    toJSON(): string {
      return this.uuid;
    },
  });
  addMembers(ZkEvent.prototype, {
    /** Whether the key is one of these, by name or by code. */
    isPressed(this: { key?: string; keyCode?: number }, ...keys: (string | number)[]): boolean {
      return keys.some((key) => key === this.key || key === this.keyCode);
    },
  });
  addFloating();
  addVisibility();
  addDrawing();
  addAfterSize();
  addEnclosingTag();
}
