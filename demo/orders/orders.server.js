import { BindUtils, Messagebox, SourceModel } from 'zfuse/server';
import { advanceAnOrder, findOrder, OrderQuery, STATUSES, updateOrder } from './store.server.js';

const announce = (id) => BindUtils.postGlobalCommand('orders', 'application', 'orderChanged', { id });
let warehouse;

export default class Orders {
  query = new OrderQuery();
  orders = new SourceModel(this.query);
  statuses = STATUSES;
  filters = ['Any status', ...STATUSES];
  status = 'Any status';
  summary = '';
  selected = null;
  edited = null;
  money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }).format;
  day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' }).format;

  init() {
    warehouse ??= setInterval(() => announce(advanceAnOrder()), 3000).unref();
    return this.recount();
  }

  filter() {
    this.query.status = STATUSES.includes(this.status) ? this.status : '';
    this.orders.reload();
    return this.recount();
  }

  /** The selected order leaves with its row. */
  async recount() {
    const [count, id] = [await this.orders.count(), this.selected?.id];
    this.summary = `${count.toLocaleString('en-US')} ${count === 1 ? 'order' : 'orders'}`;
    this.selected = id && this.query.filter()(id) ? findOrder(id) : null;
  }

  edit() {
    this.seen = this.selected;
    this.edited = this.seen && { ...this.seen };
  }

  cancel() {
    this.edited = null;
  }

  /** Others may have changed the order while the dialog was open. Where both changed one field, the user decides. */
  async save() {
    const [seen, mine] = [{ ...this.seen }, this.edited];
    this.edited = null;
    for (let field; ([field] = updateOrder(seen, mine)).length;) {
      seen[field] = findOrder(seen.id)[field];
      const question = `Someone else has changed the ${field} to “${seen[field]}”. Replace it with “${mine[field]}”?`;
      const { YES, NO, QUESTION } = Messagebox;
      if ((await Messagebox.show(question, `Order ${seen.id}`, YES | NO, QUESTION)) !== YES)
        mine[field] = seen[field];
    }
    announce(seen.id);
  }

  /** The model works out whether the order has moved, or has left this desktop's list. */
  orderChanged({ id }) {
    this.orders.notifyChange(findOrder(id));
    return this.recount();
  }
}
