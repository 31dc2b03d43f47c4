import { Auth, Dialogs, Filedownload, Router, Toast } from 'zfuse/server';
import * as store from './store.js';

const blankTicket = () => ({
  subject: '',
  customer: '',
  description: '',
  status: 'Open',
  priority: 'Normal',
  tags: [],
});

export default class Ticket {
  statuses = store.STATUSES;
  priorities = store.PRIORITIES;
  tags = store.allTags();
  ticket = null;
  attachments = [];

  init({ id }) {
    this.ticket = id ? (store.findTicket(id) ?? Router.notFound()) : blankTicket();
    this.attachments = store.attachmentsOf(id);
    Router.setTitle(this.title);
  }

  get title() {
    return this.ticket.id ? `Ticket #${this.ticket.id}` : 'New ticket';
  }

  save() {
    const isNew = !this.ticket.id;
    this.ticket.id = store.saveTicket(this.ticket);
    Toast.show(`${this.title} is saved.`, 'success');
    if (isNew) Router.navigate(`/tickets/${this.ticket.id}`, { replace: true });
  }

  async solve() {
    const resolution = await Dialogs.open('solve.zul', { subject: this.ticket.subject });
    if (resolution) store.saveTicket({ ...this.ticket, status: 'Solved', resolution });
  }

  async remove() {
    Auth.requireRole('lead');
    const question = 'The ticket and its attachments will be gone for good.';
    if (
      await Dialogs.confirm(question, {
        title: `Delete ticket #${this.ticket.id}?`,
        ok: 'Delete',
        cancel: 'Keep',
        destructive: true,
      })
    )
      store.deleteTicket(this.ticket.id);
  }

  async upload({ medias }) {
    for (const media of medias) await store.attach(this.ticket.id, media);
  }

  download({ attachment }) {
    Filedownload.save(store.readAttachment(attachment), attachment.type, attachment.name);
  }

  /** The form keeps what this user has edited. Its other fields follow the ticket. */
  ticketChanged({ id }) {
    if (id !== this.ticket.id) return;
    const ticket = store.findTicket(id);
    if (ticket) {
      Object.assign(this.ticket, ticket);
      this.attachments = store.attachmentsOf(id);
    } else {
      Toast.show(`${this.title} was deleted.`);
      Router.navigate('/tickets', { replace: true });
    }
  }
}
