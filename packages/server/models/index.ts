export type { RangeSource } from '../../values/index.js';
export { DefaultTreeModel, DefaultTreeNode } from './default-tree-model.js';
export {
  AbstractListModel,
  type Comparator,
  type ListDataEvent,
  type SelectionControl,
} from './list-model.js';
export type { CellValue, FieldSpec } from '../../values/grid/fields.js';
export type { Filter, Query, SortKey } from '../../values/grid/query.js';
export type { Change, GroupSummary, QuerySource } from '../../values/grid/source.js';
export type { ViewState } from '../../values/grid/view.js';
export { AbstractGroupsModel, GroupsModelArray, SimpleGroupsModel } from './groups-model.js';
export { ListModelList } from './list-model-list.js';
export type { Renderer } from './model-view.js';
export { SourceModel } from './source-model.js';
export { ListModels, SimpleListModel, type ListSubModel } from './sub-model.js';
export { AbstractTreeModel } from './tree-model.js';
export { SimpleCategoryModel, SimplePieModel, SimpleXYModel } from '../../values/chart-models.js';
