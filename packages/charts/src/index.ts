export {
  type CurveScene,
  curveScene,
  type CurveSceneOptions,
  type CurveView,
} from './curves/scene';
export { type CaptionedChart, curveChart, type CurveChartOptions } from './curves/views';
export type { Chart, ChartOptions } from './frame/frame';
export { formatMoney, formatNumber, formatPercent, shortNames } from './frame/text';
export { layOutNetwork, type Position } from './network/layout';
export { lineLoading, type LineLoading } from './network/loading';
export { type NetworkMap, networkMap, type NetworkMapOptions } from './network/network-map';
export type { MapPart } from './network/scene';
export { type CurvesOptions, curvesPage, curvesSvg } from './pages/curves-page';
export { svgFile } from './pages/page';
export { type ReportOptions, reportPage } from './pages/report-page';
export { commitmentChart } from './schedule/commitment-chart';
export { dispatchChart, type DispatchChartOptions } from './schedule/dispatch-chart';
export { priceChart, type PriceChartOptions } from './schedule/price-chart';
export { progressChart } from './schedule/progress-chart';
export { storageChart } from './schedule/storage-chart';
export { periodHeading, periodTicks, type TimeChartOptions } from './schedule/time';
