import { Event, EventQueues, Executions, SourceModel } from 'zfuse/server';
import { advanceAnOrder, findOrder, OrderQuery, saveOrder, STATUSES } from './store.server.js';

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

let warehouse;

/** Each desktop gets an instance. `orders`, `search`, `status`, `summary` and `detail` are components. */
export default class Orders {
  static listen = {
    'onChange = #search; onSelect = #status': 'filter',
    'onSelect = #orders': 'showDetail',
    'onEdit = #screen; onOK = #orders': 'edit',
  };

  query = new OrderQuery();
  model = new SourceModel(this.query);
  money = money.format;
  day = day.format;

  async doAfterCompose() {
    const queue = (this.queue = EventQueues.lookup('orders', 'application'));
    queue.subscribe(({ data: id }) => this.orderChanged(id));
    warehouse ??= setInterval(
      () => queue.publish(new Event('onOrder', null, advanceAnOrder())),
      3000,
    ).unref();
    this.status.model = ['Any status', ...STATUSES];
    this.status.model.addToSelection('Any status');
    this.orders.model = this.model;
    this.showDetail();
    await this.summarise();
  }

  async filter() {
    this.query.search = this.search.value.trim();
    this.query.status = STATUSES[this.status.selectedIndex - 1] ?? '';
    this.model.reload();
    this.orders.scrollToIndex(0);
    await this.summarise();
  }

  async summarise() {
    this.summary.value = `${(await this.model.count()).toLocaleString('en-US')} orders`;
  }

  selectedOrder() {
    const [selected] = this.model.getSelection();
    return selected ? findOrder(selected.id) : null;
  }

  showDetail() {
    const order = this.selectedOrder();
    this.detail.children.clear();
    this.detail.getTemplate(order ? 'order' : 'none').create(this.detail, null, { order });
  }

  async edit() {
    const order = this.selectedOrder();
    if (!order) return;
    const dialog = Executions.createComponents('editor.zul', null, { order, statuses: STATUSES });
    await dialog.doModal();
    const changes = dialog.getAttribute('changes');
    if (!changes) return;
    saveOrder(order.id, changes);
    await this.queue.publish(new Event('onOrder', null, order.id));
  }

  /** One row is sent again, unless the change may have moved the order within this desktop's list. */
  async orderChanged(id) {
    if (this.query.status || this.query.field === 'total') this.model.reload();
    else this.model.notifyChange(findOrder(id));
    if (this.selectedOrder()?.id === id) this.showDetail();
    await this.summarise();
  }
}
