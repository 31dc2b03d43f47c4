import { Dialogs, Router, Toast } from 'zfuse/server';
import { deleteNote, findNote, saveNote } from './store.js';

export default class Note {
  note = { title: '', text: '' };

  init({ id }) {
    if (id) this.note = findNote(id) ?? Router.notFound();
  }

  save() {
    saveNote(this.note);
    Toast.show('The note is saved.', 'success');
    Router.navigate('/');
  }

  async remove() {
    if (!(await Dialogs.confirm('Delete this note?', { ok: 'Delete', cancel: 'Keep', destructive: true })))
      return;
    deleteNote(this.note.id);
    Router.navigate('/');
  }
}
