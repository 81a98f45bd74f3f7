// Prices a request with the generated client, in a browser or in Node.js.
import { Configuration, JobsApi, PricingRequest, Problem, ResponseError } from "./snell-client";

export async function price(url: string, request: PricingRequest, key?: string): Promise<[number, number]> {
  const jobs = new JobsApi(new Configuration({ basePath: `${url}/api/v1`, accessToken: key }));
  let job = await jobs.submitJob({ pricingRequest: request }).catch(explain);
  while (job.status === "queued" || job.status === "running") job = await jobs.getJob({ id: job.id, wait: 30 });
  if (!job.result) throw new Error(job.error?.detail ?? job.status);
  return [job.result.interval.low, job.result.interval.high];
}

/** Throws a refusal again, with a line for each faulty field. */
export async function explain(error: unknown): Promise<never> {
  if (!(error instanceof ResponseError)) throw error;
  const problem: Problem = await error.response.json();
  throw new Error(problem.errors?.map((f) => `${f.pointer}: ${f.detail}`).join("\n") || problem.detail);
}
