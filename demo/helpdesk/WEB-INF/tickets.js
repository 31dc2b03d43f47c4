import { Router } from 'zfuse/server';
import { findTickets, STATUSES } from './store.js';

const PAGE = 20;

export default class Tickets {
  statuses = [{ label: 'Any status', value: '' }, ...STATUSES];
  search = '';
  status = '';
  limit = PAGE;
  tickets = [];
  total = 0;

  init() {
    const { search = '', status } = Router.query;
    Object.assign(this, { search, status: STATUSES.includes(status) ? status : '' });
    this.ticketChanged();
  }

  filter() {
    Router.setQuery({ search: this.search, status: this.status });
    this.limit = PAGE;
    this.ticketChanged();
  }

  more() {
    this.limit += PAGE;
    this.ticketChanged();
  }

  /** A ticket that stays keeps its object, and so its row and the focus in it. */
  ticketChanged() {
    const { tickets, total } = findTickets(this, this.limit);
    const shown = new Map(this.tickets.map((ticket) => [ticket.id, ticket]));
    this.tickets = tickets.map((ticket) => Object.assign(shown.get(ticket.id) ?? {}, ticket));
    this.total = total;
  }
}
