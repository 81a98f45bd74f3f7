"""Prices a request file with the generated client: python3 price.py URL FILE"""
import os, pathlib, sys
import snell_client as snell

url, file = sys.argv[1:]
settings = snell.Configuration(host=f"{url}/api/v1", access_token=os.getenv("SNELL_API_KEY"))
jobs = snell.JobsApi(snell.ApiClient(settings))
try:
    job = jobs.submit_job(snell.PricingRequest.from_json(pathlib.Path(file).read_text("utf-8")))
except snell.ApiException as refusal:
    sys.exit("\n".join(f"{f.pointer}: {f.detail}" for f in refusal.data.errors) or refusal.data.detail)
while job.status in ("queued", "running"):
    job = jobs.get_job(job.id, wait=30)
if not job.result:
    sys.exit(job.error.detail if job.error else job.status.value)
print(job.result.interval.low, job.result.interval.high)
