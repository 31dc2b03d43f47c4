export { SimpleCategoryModel, SimplePieModel, SimpleXYModel } from '../../values/chart-models.js';
export { Chart } from './chart.js';
