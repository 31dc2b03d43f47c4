import { Dialogs, Toast } from 'zfuse/server';
import { archiveTicket, solvedTickets } from './store.js';

export default class Archive {
  solved = solvedTickets();

  ticketChanged() {
    this.solved = solvedTickets();
  }

  async archive() {
    const ids = this.solved;
    let done = 0;
    await Dialogs.progress('Archiving', async ({ report }) => {
      for (const id of ids) {
        await report(done / ids.length, `Ticket #${id}`);
        archiveTicket(id);
        done++;
      }
    });
    Toast.show(`Archived ${done} of ${ids.length} tickets.`, 'success');
  }
}
