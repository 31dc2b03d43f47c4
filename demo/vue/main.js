import { createApp } from 'vue';
import { defineMountElement, use } from 'zfuse';
import { Button, Datebox, Label, Textbox, Vlayout } from 'zfuse/widgets';
import 'zfuse/zk.css';
import Booking from './booking.vue';

use(Button, Datebox, Label, Textbox, Vlayout);
defineMountElement();

createApp(Booking).mount('#app');
