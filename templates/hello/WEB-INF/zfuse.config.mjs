// Options for zfuse serve. Nothing under WEB-INF is ever sent to a browser.
export default {
  // For all pages, such as '/app.css'.
  stylesheets: [],
  scripts: [],
  limits: { sessionTimeout: 60 * 60_000 },
};
