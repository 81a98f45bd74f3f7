// The WebJar's module is the npm package's.
declare module "*/uPlot.esm.js" {
  import uPlot from "uplot";
  export default uPlot;
}
