/** The keys of the engine's own state on a widget. As symbols, they cannot collide with the members of a subclass. */

/** True on the prototype of `Widget`. */
export const IS_WIDGET = Symbol();
/** The root element, once it has been looked up. */
export const NODE = Symbol();
/** The last result of `draw_`. Absent where an app's `redraw` or mold drew the widget. */
export const DRAWN = Symbol();
/** The root's attributes as last drawn, where `DRAWN` is absent. */
export const DRAWN_ATTRIBUTES = Symbol();
/** Where the app's own code draws the widget: its markup from before the changes that wait to be painted. */
export const UNPAINTED = Symbol();
/** A method, called on a bound widget before a declared property changes. */
export const BEFORE_CHANGE = Symbol();
/** True where a property changed between drawing and binding. */
export const STALE = Symbol();
/** The widget's listeners. */
export const LISTENERS = Symbol();
/** The names of the events that the server wants at once. */
export const SERVER_EVENTS = Symbol();
/** What `whileBound` and `onceUnbound` have tied to the widget. */
export const ATTACHMENTS = Symbol();
/** On the owner of an ID space: its bound members, by id. */
export const FELLOWS = Symbol();
/** On a widget with many children: their indexes. */
export const POSITIONS = Symbol();
/** On a widget whose children are still JSON. */
export const DORMANT = Symbol();
/** On a row that a model has made: the key of its item. */
export const ITEM_KEY = Symbol();

/** An optional method, called before drawing on a widget that a server sends in place of one that was scrolled. */
export const TAKE_SCROLL = Symbol();
/** An optional method that gives the children in the order of their JSON, where the user has sorted them. */
export const CHILDREN_AS_GIVEN = Symbol();

/** On a desktop: a node of the tree that holds the mount, which is the document, a shadow tree or a detached one. */
export const HOST = Symbol();
/** On a desktop: hears each event after the listeners of a widget, and before the server. */
export const RELAY = Symbol();
/** On a desktop: its bound widgets that have no parent. */
export const ROOTS = Symbol();
