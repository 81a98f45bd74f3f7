// Submits a request, then lists and reads every job, with the first release's TypeScript client.
import { Configuration, JobsApi, PricingRequestFromJSON } from "./snell-client";

declare const process: { argv: string[] };

async function main([basePath, request, label]: string[]) {
  const jobs = new JobsApi(new Configuration({ basePath }));
  await jobs.submitJob({ pricingRequest: PricingRequestFromJSON(JSON.parse(request)), wait: 300 });
  for (const { id } of (await jobs.listJobs({ label })).jobs) {
    console.log(id, (await jobs.getJob({ id })).result?.estimate);
  }
}

main(process.argv.slice(2));
