export { Tab } from './tab.js';
export { Tabbox } from './tabbox.js';
export { Tabpanel } from './tabpanel.js';
export { Tabpanels } from './tabpanels.js';
export { Tabs } from './tabs.js';
