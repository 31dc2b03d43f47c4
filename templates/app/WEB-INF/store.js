// The notes, in memory. Put your database here: a view model may await these functions.
import { BindUtils } from 'zfuse/server';

const notes = new Map([[1, { id: 1, title: 'Welcome', text: 'Edit the files in WEB-INF.' }]]);
let lastId = 1;

/** Calls `notesChanged` in the view model of every open list. */
const announce = () => BindUtils.postGlobalCommand('notes', 'application', 'notesChanged');

export const findNote = (id) => structuredClone(notes.get(Number(id)));

export function findNotes(search) {
  return structuredClone(
    [...notes.values()].filter(({ title }) => title.toLowerCase().includes(search.toLowerCase())),
  );
}

export function saveNote(note) {
  note.id ??= ++lastId;
  notes.set(note.id, structuredClone(note));
  announce();
}

export function deleteNote(id) {
  notes.delete(id);
  announce();
}
