// Compiled against the installed package. Each expected error must occur, or the compiler fails.
import { jq, mount, Widget, zAu, zk, zWatch, type Mount, type WidgetPointerEvent, type ZkEvent } from 'zfuse';
import { Button, Grid, Label, Listbox } from 'zfuse/widgets';
import { Textbox } from 'zfuse/widgets/inputs';
import { Auth, createHandler, Label as ServerLabel } from 'zfuse/server';

const button = new Button({ label: 'Save', type: 'submit', children: [], on: ['onClick'] });
button.setLabel('Go').setDisabled(true).getLabel().toUpperCase();
// @ts-expect-error a label is text
void new Button({ label: 1 });
// @ts-expect-error no such property
void new Button({ lable: 'x' });
// @ts-expect-error no such type
button.setType('sumbit');

void new Textbox({
  listeners: {
    onChange(event) {
      this.setValue(event.value.trim() + event.data.start.toFixed());
      // @ts-expect-error the event has no such entry
      void event.checked;
    },
    onOwn: (event) => event.stop(),
  },
}).listen({ onChanging: (event: ZkEvent<{ value: string }>) => event.data.value.trim() });

const orders = [{ id: 1, name: 'Ada' }];
void new Listbox({ model: orders, rowTemplate: (order, index) => [index.toFixed(), order.name.trim()] });
void new Grid({
  model: { count: () => 1, range: async () => orders },
  // @ts-expect-error an order has no such field
  rowTemplate: (order) => [order.total],
});
new Grid({ model: 'server', rowTemplate: { widget: 'row' } })
  .setRowTemplate<{ id: number }>((order) => [order.id.toFixed()])
  // @ts-expect-error a template is a function or a node
  .setRowTemplate(orders)
  // @ts-expect-error a model is an array, a source or 'server'
  .setModel(7);
void new Listbox({ mold: 'paging' }).getPaginal()?.getPageCount();

const Counter = zk.$extends(Label, {
  _count: 0,
  $define: { count: null },
  bump(by: number): number {
    this.setCount(this.getCount() + by).setValue(`${this._count}`);
    // @ts-expect-error `this` is typed
    this.missing();
    return this._count;
  },
  doClick_(event) {
    this.bump(event.which);
    this.$supers('doClick_', arguments);
  },
});
new Counter({ count: 2, value: 'two' }).bump(1).toFixed();
// @ts-expect-error the count is a number
new Counter().setCount('1');

class Badge extends Widget {
  override doClick_(event: WidgetPointerEvent): void {
    zAu.send(new zk.Event(this, 'onBadge', { x: event.x }));
    super.doClick_(event);
  }
}

button.listen({
  onClick() {
    this.setLabel('Again');
  },
});
mount('#app', {
  widget: 'div',
  children: [{ widget: 'button', listeners: { onClick: (event) => event.stop() } }],
});
new Textbox({
  constraint: (box: Textbox, value: string) => (value === box.getName() ? 'Not that.' : ''),
}).validate();

const json: Mount = { roots: [{ widget: 'label', value: 'Hi' }], url: '/au' };
mount('#app', json).unmount();
mount(document.body, [new Badge(), new Textbox({ value: 'x' })]);
zk.$<Textbox>('$name')?.getValue().trim();
zWatch.listen({ onSize: [button, () => jq(button).zk.isVisible()] });
createHandler({ richlets: { '/': (page) => page.roots.add(new ServerLabel('Hi')) } });
export function signIn(): string | undefined {
  Auth.signIn({ id: 1, name: 'Ada', team: 'Sales' });
  return Auth.user?.name?.trim();
}
