import { findNotes } from './store.js';

export default class Notes {
  search = '';
  notes = findNotes('');

  notesChanged() {
    this.notes = findNotes(this.search);
  }
}
