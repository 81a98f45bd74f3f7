"""Submits a request, then lists and reads every job, with the first release's Python client."""
import sys

from snell_client import ApiClient, Configuration, JobsApi, PricingRequest

jobs = JobsApi(ApiClient(Configuration(host=sys.argv[1])))
jobs.submit_job(PricingRequest.from_json(sys.argv[2]), wait=300)
for listed in jobs.list_jobs(label=sys.argv[3]).jobs:
    print(listed.id, jobs.get_job(listed.id).result.estimate)
