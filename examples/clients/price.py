"""Prices a request file with the generated client: python3 price.py URL FILE"""
import os, pathlib, sys
import snell_client as snell, urllib3

url, file = sys.argv[1:]
key = os.getenv("SNELL_API_KEY", "")
# The file is sent as it is. The client's own reader would drop a misspelt field without a word.
answer = urllib3.PoolManager().request(
    "POST", f"{url}/api/v1/jobs", body=pathlib.Path(file).read_bytes(),
    headers={"Content-Type": "application/json", "X-API-Key": key})
if answer.status != 202:
    problem = snell.Problem.from_json(answer.data)
    sys.exit("\n".join(f"{f.pointer}: {f.detail}" for f in problem.errors) or problem.detail)

job = snell.Job.from_json(answer.data)
jobs = snell.JobsApi(snell.ApiClient(snell.Configuration(host=f"{url}/api/v1", access_token=key)))
while job.status in ("queued", "running"):
    job = jobs.get_job(job.id, wait=30)
if not job.result:
    sys.exit(job.error.detail if job.error else job.status.value)
print(job.result.interval.low, job.result.interval.high)
