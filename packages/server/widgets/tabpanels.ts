import { withTag } from '../components/relatives.js';
import { TabpanelsBase } from './generated/tabpanels.generated.js';
import type { Tabbox } from './tabbox.js';

export class Tabpanels extends TabpanelsBase {
  getTabbox(): Tabbox | null {
    return withTag<Tabbox>(this.parent, 'tabbox');
  }
}
