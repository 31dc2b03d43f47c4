/** Makes widgets of the server's trees. */
import { Page } from '../core/mount/page.js';
import { afterLoad, loading } from '../core/packages/loading.js';
import { packageOf } from '../core/packages/namespace.js';
import { findClass, type Widget } from '../core/toolkit.js';
import { getOwn } from '../protocol/index.js';
import { adaptGestures } from './gestures.js';
import { applyInterests, trackInterests } from './interests.js';
import { adaptMesh } from './meshes.js';
import { adaptNumbers } from './numbers.js';
import { loadPackages } from './packages.js';
import { setProperty } from './properties.js';
import { isReference, widgetOf } from './references.js';
import { Unsupported } from './unsupported.js';
import { warnOnce } from './warnings.js';
import type { Tree } from './wire.js';
import { XhtmlElement, XhtmlText } from './xhtml.js';

/** The tags of the classes that have another name here. */
const TAGS: Record<string, string> = {
  'zkmax.med.Video': 'video',
};

function classOf(name: string) {
  if (name.startsWith('zhtml.')) return name === 'zhtml.Text' ? XhtmlText : XhtmlElement;
  return findClass(getOwn(TAGS, name) ?? name);
}

function instantiate(className: string): Widget {
  const widgetClass = classOf(className);
  if (widgetClass) return new widgetClass();
  warnOnce(`${className} is not supported, and a placeholder stands in for it.`);
  return Object.assign(new Unsupported(), { missing: className });
}

/** A mold that we lack differs only in its looks, so the default one serves. */
function setMold(widget: Widget, mold: string): void {
  if (widget.spec_.tags.includes('box')) return setProperty(widget, 'orient', mold);
  const known = widget.spec_.properties.get('mold')!.values ?? [];
  const name = mold in widget.molds_() ? mold : known.find((each) => mold.split('-')[0] === each);
  if (name) widget.setMold(name);
  else if (!(widget instanceof Unsupported))
    warnOnce(`${widget.className} has no mold "${mold}", and is drawn in the default one.`);
}

/** The properties of a page that are not about its desktop. */
const PAGE_PROPERTIES = ['style', 'sclass'];

class TreeMaker {
  readonly #made = new Map<string, Widget>();
  /** Properties that name a widget, which may come later in the tree. */
  readonly #links: [Widget, string, { $u: string }][] = [];

  makeAll(trees: Tree[]): Widget[] {
    const widgets = trees.map((tree) => this.#make(tree));
    for (const [widget, name, reference] of this.#links) {
      // A widget of a later command can be named by its uuid alone.
      const isByUuid = name === 'paginal' || name === 'radiogroup';
      setProperty(
        widget,
        name,
        isByUuid ? reference.$u : (this.#made.get(reference.$u) ?? widgetOf(reference)),
      );
    }
    return widgets;
  }

  #make([className, uuid, properties = {}, , children = [], mold]: Tree): Widget {
    const widget = className ? instantiate(className) : new Page();
    this.#made.set(uuid, Object.assign(widget, { uuid, inServer: true }));
    trackInterests(widget, className || 'page');
    adaptNumbers(widget);
    if (mold) setMold(widget, mold);
    for (const [name, value] of Object.entries(properties)) {
      if (isReference(value)) this.#links.push([widget, name, value]);
      else if (className || PAGE_PROPERTIES.includes(name)) setProperty(widget, name, value);
    }
    applyInterests(widget);
    adaptMesh(widget);
    adaptGestures(widget);
    for (const child of children) widget.appendChild(this.#make(child));
    widget.afterCompose_();
    return widget;
  }
}

function packagesIn(trees: Tree[], names = new Set<string>()): Set<string> {
  for (const [className, , properties, , children] of trees) {
    if (className && !classOf(className)) names.add(packageOf(className));
    if (properties?.z$pk) names.add(`${properties.z$pk}`);
    packagesIn(children ?? [], names);
  }
  return names;
}

/** Calls `use` with the widgets of `trees`: at once, unless a package has to be loaded first. */
export function withWidgets(trees: Tree[], use: (widgets: Widget[]) => unknown): unknown {
  const make = () => use(new TreeMaker().makeAll(trees));
  const names = [...packagesIn(trees)];
  const fetching = loadPackages(names);
  // A script may define its classes only once it has loaded something else.
  if (!fetching && !(names.length && loading())) return make();
  return Promise.resolve(fetching)
    .then(() => new Promise<void>((resolve) => afterLoad(resolve)))
    .then(make);
}
