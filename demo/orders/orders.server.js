import { BindUtils, Sessions, SourceModel } from 'zfuse/server';
import { SqlSource } from 'zfuse/server/sql';
import { advanceAnOrder, database, STATUSES } from './store.server.js';

const FIELDS = [
  { field: 'id', label: 'Order', type: 'number', format: '0', width: 116, align: 'start' },
  { field: 'customer', label: 'Customer', groupable: true, editable: true, constraint: 'no empty' },
  { field: 'product', label: 'Product', filter: 'set' },
  { field: 'placed', label: 'Placed', type: 'date', width: 116, editable: true, constraint: 'no empty' },
  { field: 'status', label: 'Status', options: STATUSES, width: 100, editable: true, constraint: 'no empty' },
  {
    field: 'quantity',
    label: 'Quantity',
    type: 'number',
    width: 100,
    total: 'sum',
    editable: true,
    constraint: 'no empty, min 1 max 999',
  },
  { field: 'note', label: 'Note', editable: true },
  { field: 'total', label: 'Total', type: 'number', format: '$#,##0.00', width: 156, total: 'sum' },
];
const FIRST_VIEW = { sort: [{ field: 'id', descending: true }], frozenStart: ['id'], frozenEnd: ['total'] };

const source = new SqlSource(database, { table: 'orders', fields: FIELDS });
const announce = () => BindUtils.postGlobalCommand('orders', 'application', 'ordersChanged');
let warehouse;

export default class Orders {
  fields = FIELDS;
  orders = new SourceModel(source);
  view = Sessions.getCurrent().getAttribute('ordersView') ?? FIRST_VIEW;
  selected = null;

  init() {
    warehouse ??= setInterval(() => (advanceAnOrder(), announce()), 15_000).unref();
  }

  keepView({ view }) {
    Sessions.getCurrent().setAttribute('ordersView', view);
  }

  select({ selected }) {
    this.selected = selected.length === 1 ? selected[0] : null;
  }

  /** Rules that a constraint cannot state. */
  check({ edit: { item, field, value, refuse } }) {
    if (field !== 'quantity') return;
    if (!Number.isInteger(value)) refuse('The quantity is a whole number.');
    else if (item.status === 'Delivered') refuse('This order has been delivered.');
  }

  announce() {
    announce();
  }

  async ordersChanged() {
    this.orders.reload();
    this.selected &&= await source.find(this.selected.id);
  }
}
