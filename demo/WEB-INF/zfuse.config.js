import { readFileSync } from 'node:fs';
import { answer as answerChart } from '../chart/orders.server.js';
import { galleryRoutes } from '../gallery/routes.server.js';
import { manualRoutes, showExample } from '../manual/routes.server.js';
import { jsonEndpoint } from '../node/json-endpoint.server.js';
import { answer as answerSignUp } from '../signup/signup.server.js';

const chartLibrary = new URL('../../node_modules/chart.js/dist/chart.umd.js', import.meta.url);

export default {
  richlets: { '/manual/example/*': showExample },
  routes: {
    ...manualRoutes,
    ...galleryRoutes,
    '/signup/au': jsonEndpoint(answerSignUp),
    '/chart/au': jsonEndpoint(answerChart),
    '/chart/chart.umd.js': (_request, response) =>
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(readFileSync(chartLibrary)),
  },
};
