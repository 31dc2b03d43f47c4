/**
 * The properties that leave the DOM of a resting widget as it is, and what each does instead.
 * A key starts with the last part of the name of the widget's class, or of a base of it.
 */
export const UNSEEN_EFFECTS = {
  'Widget.id': 'selectors and fellows find it',
  'Widget.action': 'plays an effect on showing or hiding',
  'Widget.renderdefer': 'delays the first drawing',
  'Widget.scrollTop': 'scrolls',
  'Widget.scrollLeft': 'scrolls',
  'Widget.ctrlKeys': 'chooses the keys that fire onCtrlKey',
  'Widget.draggable': 'lets the user drag it',
  'Widget.droppable': 'takes drops',
  'Bandbox.popup': 'opens a popup on a click, and `aria-haspopup` is there already',
  'Datebox.popup': 'opens a popup on a click, and `aria-haspopup` is there already',
  'Menu.popup': 'opens a popup on a click, and `aria-haspopup` is there already',
  'Widget.context': 'opens a popup on a right click',
  'Widget.tooltip': 'opens a popup under a resting pointer',
  'LabelImageWidget.hoverImage': 'shows under the pointer',
  'LabelImageWidget.autodisable': 'disables widgets from a click until the reply',
  'Button.href': 'a click goes there',
  'Button.target': 'a click goes there',
  'InputWidget.instant': 'commits when the typing pauses',
  'Textbox.tabbable': 'changes what Tab does',
  'Textbox.submitByEnter': 'changes what Enter does',
  'Datebox.lenient': 'changes how typed text is read',
  'Datebox.strictDate': 'changes how typed text is read',
  'Datebox.closePopupOnTimezoneChange': 'closes the popup when a zone is chosen',
  'Datebox.defaultDateTime': 'is where the calendar next opens',
  'Toolbarbutton.href': 'a click goes there',
  'Toolbarbutton.target': 'a click goes there',
  'Image.hover': 'shows under the pointer',
  'Combobutton.autodrop': 'opens under the pointer',
  'Menuitem.value': "is the app's own",
  'Rating.cancelable': 'lets a click clear it',
  'Slider.pageIncrement': 'is the step of Page Up and Page Down',
  'Spinner.step': 'is the step of the arrows',
  'Doublespinner.step': 'is the step of the arrows',
  'NumberInputWidget.rounding': 'rounds what is typed and shown',
  'MediaWidget.playing': 'plays and pauses',
  'Radio.radiogroup': 'joins a group elsewhere',
  'Timer.delay': 'times onTimer',
  'Timer.repeats': 'times onTimer',
  'Timer.running': 'times onTimer',
  'Script.content': 'runs',
  'Script.src': 'runs',
  'Script.charset': 'decodes the file',
  'Script.defer': 'says when it runs',
  'LayoutRegion.minsize': 'limits resizing',
  'LayoutRegion.maxsize': 'limits resizing',
  'LayoutRegion.slidable': 'changes what a click on the collapsed region does',
  'ComboWidget.autodrop': 'opens the popup when the user types',
  'Combobox.emptySearchMessage': 'shows when nothing matches what is typed',
  'Combobox.instantSelect': 'changes what the arrow keys do',
  'Comboitem.value': "is the app's own",
  'ItemWidget.value': "is the app's own",
  'ColumnMenuWidget.columnshide': "changes a column's menu, which is made when it opens",
  'Listheader.maxlength': "cuts the text of the column's cells",
  'Treecol.maxlength': "cuts the text of the column's cells",
  'SelectWidget.nonselectableTags': 'says on which elements a click selects nothing',
  'Frozen.start': 'scrolls',
  'MeshWidget.autopaging': 'measures the height',
  'MeshWidget.paginal': 'joins a paging elsewhere',
  'MeshWidget.keptIndex': 'places the focused row of a part',
  'Frame.minwidth': 'limits resizing',
  'Frame.minheight': 'limits resizing',
};

/** These draw no element of their own, so what all widgets have for theirs does not apply. */
export const WITHOUT_ELEMENT = ['timer', 'script', 'style', 'native', 'nodom'];

/** Inherited, as in ZK, though the widget's place leaves them nothing to do. */
export const WITHOUT_EFFECT = {
  north: ['width'],
  south: ['width'],
  west: ['height'],
  east: ['height'],
  center: ['width', 'height', 'open', 'closable', 'collapsible', 'splittable', 'cmargins'],
  auxhead: ['sizable'],
  auxheader: ['width'],
  treeitem: ['zclass'],
};

/** What clearing does not undo, and why. */
export const LASTING_EFFECTS = {
  'ItemWidget.label': 'the cell that it made stays',
  'ItemWidget.image': 'the cell that it made stays',
  'Tabbox.selectedIndex': 'some tab is always selected',
};
