import { activeElement, nodeOf, zAu, ZkEvent, type Widget } from '../../core/toolkit.js';

/**
 * Disables the fellows that `ids` lists (`self` is `widget`) until the server has answered the event just
 * fired. An id with `+` before it stays disabled.
 */
export function autodisable(widget: Widget, ids: string): void {
  for (const [, forGood, id = ''] of ids.matchAll(/(\+?)\s*([^\s,]+)/g)) {
    const target = id === 'self' ? widget : widget.$f(id, true);
    if (!target?.desktop || target.get('disabled') !== false) continue;
    const hadFocus = nodeOf(target).contains(activeElement());
    target.set('disabled', true);
    if (forGood) {
      // Ahead of the event, so that its handler can enable the widget again.
      if (target.inServer) zAu.sendAhead(new ZkEvent(target, 'setAttr', ['disabled', true]), -1);
      continue;
    }
    target.desktop.channel.whenAnswered(() => {
      target.set('disabled', false);
      if (hadFocus && activeElement() === document.body) target.focus();
    });
  }
}
