import { Event, EventQueues, Executions, Messagebox, SourceModel } from 'zfuse/server';
import { advanceAnOrder, findOrder, OrderQuery, STATUSES, updateOrder } from './store.server.js';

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
    this.showDetail();
    await this.summarise();
  }

  async summarise() {
    const count = await this.model.count();
    this.summary.value = `${count.toLocaleString('en-US')} ${count === 1 ? 'order' : 'orders'}`;
  }

  selectedOrder() {
    const [selected] = this.model.getSelection();
    return selected ? findOrder(selected.id) : null;
  }

  /** A model keeps its selection through a search. Here the selected order leaves with its row. */
  showDetail() {
    const isListed = this.query.filter();
    if (this.model.getSelection().some(({ id }) => !isListed(id))) this.model.clearSelection();
    const order = this.selectedOrder();
    this.detail.children.clear();
    this.detail.getTemplate(order ? 'order' : 'none').create(this.detail, null, { order });
  }

  async edit() {
    const order = this.selectedOrder();
    if (!order) return;
    const dialog = Executions.createComponents('editor.zul', null, { order, statuses: STATUSES });
    await dialog.doModal();
    const values = dialog.getAttribute('values');
    if (values) await this.save(order, values);
  }

  /** Others may have changed the order while the dialog was open. Where both changed one field, the user decides. */
  async save(seen, values) {
    const [field] = updateOrder(seen, values);
    if (!field) return this.queue.publish(new Event('onOrder', null, seen.id));
    const theirs = findOrder(seen.id)[field];
    const question = `Someone else has changed the ${field} to “${theirs}”. Replace it with “${values[field]}”?`;
    const answer = await Messagebox.show(
      question,
      `Order ${seen.id}`,
      Messagebox.YES | Messagebox.NO,
      Messagebox.QUESTION,
    );
    const chosen = answer === Messagebox.YES ? values[field] : theirs;
    return this.save({ ...seen, [field]: theirs }, { ...values, [field]: chosen });
  }

  /** The model works out whether the order has moved, or has left this desktop's list. */
  async orderChanged(id) {
    this.model.notifyChange(findOrder(id));
    if (this.selectedOrder()?.id === id) this.showDetail();
    await this.summarise();
  }
}
