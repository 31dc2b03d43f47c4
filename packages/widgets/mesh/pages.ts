/** Ties a mesh in the paging mold to the bars that turn its pages. */
import { childrenOf, widgetOfUuid, type ZkEvent } from '../../core/toolkit.js';
import type { MeshWidget } from './mesh-widget.js';
import { Paging } from './paging.js';

const barsOf = (mesh: MeshWidget) => childrenOf(mesh).filter((child) => child instanceof Paging);

/** A bar that the mesh did not make, and whose page and page size therefore count: `paginal`, or a child. */
export function givenPaging(mesh: MeshWidget): Paging | undefined {
  const name = mesh._paginal;
  const named = name && (mesh.$f(name, true) ?? widgetOfUuid(name));
  return named instanceof Paging ? named : mesh.givenBar_;
}

function makeBar(mesh: MeshWidget, side: string): Paging {
  const bar = new Paging({ detailed: true, autohide: true });
  bar.side_ = side;
  bar.listen({
    onPaging: ({ data }: ZkEvent<{ activePage: number }>) => mesh.turnTo_(data.activePage),
  } as never);
  mesh.appendChild(bar);
  return bar;
}

/** Makes, updates and removes the mesh's own bars. */
export function arrangeBars(mesh: MeshWidget): void {
  const given = mesh.inPagingMold() ? givenPaging(mesh) : undefined;
  const position = mesh._pagingPosition;
  const sides = position === 'both' ? ['top', 'bottom'] : [position];
  if (given) sides.length = given.parent === mesh ? sides.length - 1 : 0;
  if (!mesh.inPagingMold()) sides.length = 0;
  if (!sides.length && !given && !mesh.paging) return;

  const own = barsOf(mesh).filter((bar) => bar.side_);
  for (const bar of own) if (!sides.includes(bar.side_!)) bar.detach();
  if (given) (given.followers_ ??= new Set()).add(mesh);
  given?.setTotalSize(mesh.rowCount_());
  mesh.paging = given ?? null;
  for (const side of sides) {
    const bar = own.find((each) => each.side_ === side) ?? makeBar(mesh, side);
    bar.setTotalSize(mesh.rowCount_()).setPageSize(mesh.getPageSize()).setActivePage(mesh.getActivePage());
    mesh.paging ??= bar;
  }
}
