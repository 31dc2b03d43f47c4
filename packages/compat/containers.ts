/** The further members and hooks of meshes, boxes and the other widgets that arrange children. */
import { ZkObject } from '../core/classes/object.js';
import { childrenOf, ensurePackage, fireSized, type Widget } from '../core/toolkit.js';
import {
  Box,
  Layout,
  Inputgroup,
  Grid,
  Row,
  Rows,
  Listbox,
  SelectWidget,
  Menubar,
  HeaderWidget,
  MeshWidget,
  Tabbox,
  Tree,
} from '../widgets/classes.js';
import { addMembers, replaceMethod } from './members.js';

type RowIterator = ReturnType<MeshWidget['getBodyWidgetIterator']>;

/** Gives a mesh's iterators a class with a name. */
function addIterator(prototype: MeshWidget, packageName: string, name: string): void {
  class Iterator extends ZkObject {
    declare rows_: RowIterator;

    override $init(mesh: MeshWidget, options?: { skipHidden?: boolean }): void {
      this.rows_ = MeshWidget.prototype.getBodyWidgetIterator.call(mesh, options);
    }

    hasNext(): boolean {
      return this.rows_.hasNext();
    }

    next(): ReturnType<RowIterator['next']> {
      return this.rows_.next();
    }
  }
  ensurePackage(packageName)[name] = Iterator;
  replaceMethod(prototype, 'getBodyWidgetIterator', (self, options) => new Iterator(self, options));
}

function pushed(markup: string, out?: string[]): string | undefined {
  if (!out) return markup;
  out.push(markup);
  return undefined;
}

/** An override of `encloseChildHTML_` may wrap each child. A wrapper with the child's sub-node id `chdex` goes with it. */
function addEnclosing(prototype: Widget): void {
  if ('encloseChildHTML_' in prototype) return;
  const parent = addMembers(prototype, {
    encloseChildHTML_: (child: Widget, out?: string[]) => pushed(child.redrawHTML_(), out),
  });
  const { encloseChildHTML_ } = parent;
  const isPlain = (self: typeof parent) => self.encloseChildHTML_ === encloseChildHTML_;
  const draw = replaceMethod(parent, 'drawChildren_', (self, out, slotName, skipper): void => {
    if (isPlain(self)) return draw(self, out, slotName, skipper);
    for (const child of childrenOf<Widget>(self))
      if (self.slotOf_(child) === slotName && !skipper?.skipped(self, child))
        self.encloseChildHTML_(child, out);
  });
  const insert = replaceMethod(parent, 'insertChildHTML_', (self, ...args): void =>
    isPlain(self) ? insert(self, ...args) : self.rerender(),
  );
  const remove = replaceMethod(parent, 'removeChildHTML_', (self, child): void => {
    const wrapper = isPlain(self) ? null : child.$n('chdex');
    remove(self, child);
    wrapper?.remove();
  });
}

export function addToContainers(): void {
  addIterator(Grid.prototype, 'zul.grid', 'RowIter');
  addIterator(Listbox.prototype, 'zul.sel', 'ItemIter');
  addIterator(Tree.prototype, 'zul.sel', 'TreeItemIter');
  for (const { prototype } of [Layout, Box, Inputgroup, Menubar]) addEnclosing(prototype);

  const row = addMembers(Row.prototype, {
    encloseChildHTML_({
      child,
      out,
    }: {
      child: Widget;
      index?: number;
      zclass?: string;
      out?: string[];
    }): string | undefined {
      return pushed(cellHTML(this, child), out);
    },
  });
  const { encloseChildHTML_ } = row;
  const cellHTML: (self: typeof row, child: Widget) => string = replaceMethod(
    row,
    'cellHTML_',
    (self, child) => {
      if (self.encloseChildHTML_ === encloseChildHTML_) return cellHTML(self, child);
      const out: string[] = [];
      const returned = self.encloseChildHTML_({
        child,
        index: child.getChildIndex(),
        zclass: self.getZclass(),
        out,
      });
      return out.join('') || (returned ?? '');
    },
  );

  addMembers(Rows.prototype, {
    getVisibleItemCount(): number {
      return (
        this.getGrid()?.rowCount_() ?? childrenOf<Widget>(this).filter((each) => each.isVisible()).length
      );
    },
  });
  addMembers(HeaderWidget.prototype, { isSortable_: (): boolean => false });
  addMembers(SelectWidget.prototype, {
    setSelectAll(notify?: boolean): void {
      this.selectAll(notify);
    },
  });
  addMembers(Tabbox.prototype, {
    syncSize(): void {
      fireSized(this);
    },
  });
}
