import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { defineMountElement, use } from 'zfuse';
import { Button, Datebox, Label, Textbox, Vlayout } from 'zfuse/widgets';
import 'zfuse/zk.css';
import { Booking } from './booking.jsx';

use(Button, Datebox, Label, Textbox, Vlayout);
defineMountElement();

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Booking />
  </StrictMode>,
);
