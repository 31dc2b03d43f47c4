// Nothing under WEB-INF is ever sent to a browser.
export default {
  language: 'en',
  csp: true,
  stylesheets: ['/app.css'],
  shell: 'WEB-INF/shell.zul',
  signIn: '/sign-in',
  pages: {
    '/': 'WEB-INF/notes.zul',
    '/notes/new': 'WEB-INF/note.zul',
    '/notes/:id': 'WEB-INF/note.zul',
    '/sign-in': 'WEB-INF/sign-in.zul',
  },
};
