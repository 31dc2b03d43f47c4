/** The node that makes a widget again: its tag, the properties that are not at their defaults, and its children. */
export function nodeOf(widget) {
  const node = { widget: widget.widgetName };
  const blank = new widget.constructor();
  for (const name of widget.spec_.properties.keys()) {
    const value = widget[`_${name}`];
    if (value !== blank[`_${name}`]) node[name] = value;
  }
  if (widget.id) node.id = widget.id;
  if (widget.domExtraAttrs) node.attributes = widget.domExtraAttrs;
  if (widget._on?.length) node.on = widget._on;
  if (widget.firstChild) node.children = childrenOf(widget).map(nodeOf);
  return JSON.parse(JSON.stringify(node));
}

function childrenOf(widget) {
  return Array.from({ length: widget.nChildren }, (_, index) => widget.getChildAt(index));
}

/** Has each widget with an id send the events of its kind. Those that any widget has would drown them. */
export function sendOwnEvents(widget) {
  const common = zul.Widget.prototype.spec_.events;
  const own = [...widget.spec_.events.keys()].filter((name) => !common.has(name));
  const isClickable = widget.spec_.properties.has('href');
  if (widget.id) widget.setOn(isClickable ? ['onClick'] : own);
  childrenOf(widget).forEach(sendOwnEvents);
}
