import { mount } from 'zfuse';
import { Button, Label, Textbox } from 'zfuse/widgets';
import 'zfuse/css/theme.css';
import 'zfuse/css/buttons.css';
import 'zfuse/css/inputs.css';

const name = new Textbox({ placeholder: 'Your name', attributes: { 'aria-label': 'Your name' } });
const greeting = new Label({ attributes: { role: 'status' }, style: 'display: block; margin-top: 12px' });
const greet = () => greeting.setValue(`Hello, ${name.getValue() || 'stranger'}`);
const button = new Button({
  label: 'Greet',
  style: 'margin-inline-start: 8px',
  listeners: { onClick: greet },
});

name.listen({ onOK: greet });
mount('#app', [name, button, greeting]);
