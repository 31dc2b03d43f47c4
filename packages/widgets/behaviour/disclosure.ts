import { zWatch, type Widget } from '../../core/toolkit.js';

/** Runs `change`, which may open or close the content of `widget`, and tells the descendants by their watches. */
export function disclose(widget: Widget, isOpen: boolean, willBeOpen: unknown, change: () => void): void {
  const opens = willBeOpen == null || (!!willBeOpen && willBeOpen !== 'false');
  if (widget.desktop && isOpen && !opens) zWatch.fireDown('onHide', widget);
  change();
  if (widget.desktop && !isOpen && opens) zWatch.fireDown('onShow', widget);
}

/** Opens or closes as the user does. */
export function toggleOpen(widget: Widget, open = !widget.get('open')): void {
  widget.set('open', open);
  // The rows of a model's branch are the server's to send.
  const toServer = widget.inServer && Reflect.get(widget, '_container') === true;
  widget.fire('onOpen', { open: widget.get('open') }, { toServer });
}
