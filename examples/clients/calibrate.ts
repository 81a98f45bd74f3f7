// Fits a model to the text of a price file with the generated client.
import { explain } from "./price";
import { Calibration, CalibrationsApi, Configuration } from "./snell-client";

export function calibrate(url: string, csv: string, key?: string): Promise<Calibration> {
  const calibrations = new CalibrationsApi(new Configuration({ basePath: `${url}/api/v1`, accessToken: key }));
  return calibrations.calibrate({ calibrationRequest: { csv } }).catch(explain);
}
