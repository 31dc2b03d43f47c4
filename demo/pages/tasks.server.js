/** Each desktop gets an instance. `list` and `summary` are the components with those ids. */
export default class Tasks {
  static listen = {
    'onSend = #draft': 'addTask',
    'onToggle = #list': 'toggleTask',
    'onRemove = #list': 'removeTask',
  };

  /** Each task with its row. */
  rows = new Map();

  doAfterCompose() {
    this.show({ title: 'Freeze the branch', done: true });
    this.show({ title: 'Write the release notes', done: false });
    this.show({ title: 'Tag and publish', done: false });
  }

  addTask({ value }) {
    this.show({ title: value.trim(), done: false });
  }

  toggleTask({ data: task, origin }) {
    task.done = origin.checked;
    this.rows.get(task).sclass = task.done ? 'demo-row demo-done' : 'demo-row';
    this.summarise();
  }

  removeTask({ data: task }) {
    this.rows.get(task).detach();
    this.rows.delete(task);
    this.summarise();
  }

  show(task) {
    const [row] = this.list.getTemplate('task').create(this.list, null, { task });
    this.rows.set(task, row);
    this.summarise();
  }

  summarise() {
    const done = [...this.rows.keys()].filter((task) => task.done).length;
    this.summary.value = `${done} of ${this.rows.size} done`;
  }
}
