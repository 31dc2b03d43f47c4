import { Router } from 'zfuse/server';
import { statistics } from './store.js';

export default class Dashboard {
  figures = statistics();

  ticketChanged() {
    this.figures = statistics();
  }

  showTag({ tag }) {
    if (tag) Router.navigate(`/tickets?search=${encodeURIComponent(tag)}`);
  }
}
