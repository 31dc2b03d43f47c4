export default {
  language: 'en',
  csp: true,
  stylesheets: ['/helpdesk.css'],
  shell: 'WEB-INF/shell.zul',
  signIn: '/sign-in',
  pages: {
    '/': 'WEB-INF/dashboard.zul',
    '/tickets': 'WEB-INF/tickets.zul',
    '/tickets/new': 'WEB-INF/ticket.zul',
    '/tickets/:id': 'WEB-INF/ticket.zul',
    '/archive': { file: 'WEB-INF/archive.zul', roles: ['lead'] },
    '/sign-in': 'WEB-INF/sign-in.zul',
  },
};
