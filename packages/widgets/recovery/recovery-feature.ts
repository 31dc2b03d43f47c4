import { recovery } from '../../core/widget/desktop.js';
import { recover } from './recovery.js';

recovery.provide(recover);
