#!/usr/bin/env python3
"""Writes dump.sql.gz, a small database as this build leaves it, and answers.json.gz, what it said.

The files beside this script are format 1 and are never made again: a later format gets a folder of
its own. They were made from the project's root, on an empty database of PostgreSQL 15, with

    PGHOST=127.0.0.1 PGPORT=5432 PGDATABASE=snell PGUSER=snell PGPASSWORD=... \\
        src/test/resources/format-1/make-dump.py target/snell.jar
"""
import contextlib
import gzip
import json
import os
import pathlib
import re
import subprocess
import sys
import urllib.request

HERE = pathlib.Path(__file__).parent


def lognormal(assets):
    return {"type": "lognormal", "rate": 0.06, "assets": [{"spot": 36, "volatility": 0.2}] * assets}


def request(model, payoff, **more):
    contract = {"payoff": payoff, "exercise": {"type": "uniform", "maturity": 1, "intervals": 2}}
    return {"model": model, "contract": contract, "ambiguity": {"type": "ball", "drift": 0.1},
            "method": {"type": "adaptive", "tolerance": 0.05}, **more}


PUT = request(lognormal(1), {"type": "put", "strike": 40}, label="Put, été €", referencePrice=True)
PUBLISHED = {**PUT, "label": "published", "method": {
    "type": "published", "paths": 2000, "lowerPaths": 2000, "upperPaths": 200, "steps": 6, "quantiles": 5,
    "refinement": 2}}
SWING = {
    "valuationDate": "2026-12-31",
    "model": {"type": "meanReverting", "factors": [{"meanReversion": 4, "volatility": 0.6}],
              "spikes": [{"meanReversion": 40, "intensity": 4, "size": {"type": "exponential", "mean": 0.2}}],
              "forwardCurve": [{"date": "2027-01-01", "price": 30}]},
    "contract": {"payoff": {"type": "forward", "strike": 29}, "rights": 2, "minRights": 1, "refraction": 1,
                 "exercise": {"type": "calendar", "from": "2027-01-04", "to": "2027-01-25", "frequency": "weekly"}},
    "ambiguity": {"type": "box", "drift": 0.1, "intensity": 0.5}, "side": "buyer",
    "method": {"type": "adaptive", "tolerance": 0.05}}


def basket(underlying):
    return request(lognormal(4), {"type": "call", "strike": 36, "underlying": underlying})


# Each request with a market state to decide in.
SINGLES = [(PUT, {"price": 34}), (PUBLISHED, {"price": 34})]
BOOK = [(SWING, {"price": 32}), (basket("max"), {"prices": [42, 38, 36, 30]}),
        (basket("average"), {"prices": [42, 38, 36, 35]})]

answers = []


@contextlib.contextmanager
def snell(role):
    """Runs the jar, and yields a function that calls it."""
    settings = {"SPRING_DATASOURCE_URL": "jdbc:postgresql://{PGHOST}:{PGPORT}/{PGDATABASE}".format(**os.environ),
                "SPRING_DATASOURCE_USERNAME": os.environ["PGUSER"],
                "SPRING_DATASOURCE_PASSWORD": os.environ["PGPASSWORD"], "SERVER_PORT": "0", "SNELL_ROLE": role}
    with subprocess.Popen(["java", "-jar", sys.argv[1]], env={**os.environ, **settings},
                          stdout=subprocess.PIPE, text=True) as node:
        port = next(found[1] for line in node.stdout if (found := re.search(r"started on port (\d+)", line)))

        def call(path, body=None, key=None, record=False):
            headers = {"Content-Type": "application/json", **({"Idempotency-Key": key} if key else {})}
            data = None if body is None else json.dumps(body).encode()
            sent = urllib.request.Request(f"http://127.0.0.1:{port}/api/v1{path}", data, headers)
            with urllib.request.urlopen(sent) as reply:
                answer = json.load(reply)
            if record:
                answers.append({"path": path, "body": body, "key": key, "answer": answer})
            return answer

        try:
            yield call
        finally:
            node.terminate()
            node.communicate()


with snell("all") as call:
    ids = [call("/jobs?wait=300", body, key=f"single {i}", record=True)["id"] for i, (body, _) in enumerate(SINGLES)]
    book = {"label": "book", "requests": [body for body, _ in BOOK]}
    ids += [job["id"] for job in call("/batches?wait=300", book, key="book", record=True)["jobs"]]
    for job, (_, market) in zip(ids, SINGLES + BOOK):
        assert call(f"/jobs/{job}", record=True)["status"] == "succeeded"
        call(f"/jobs/{job}/decisions", {"dateIndex": 1, "rightsLeft": 1, **market}, record=True)
        page = call(f"/jobs/{job}/coefficients", record=True)
        while "nextCursor" in page:
            page = call(f"/jobs/{job}/coefficients?cursor={page['nextCursor']}", record=True)

# With no worker, one job is cancelled and two stay in the queues.
with snell("api") as call:
    call(f"/jobs/{call('/jobs', PUT)['id']}/cancel", {}, record=True)
    call("/jobs", PUT)
    call("/batches", {"requests": [PUBLISHED]})

dump = subprocess.run(["pg_dump", "--column-inserts", "--no-owner", "--no-privileges"],
                      check=True, stdout=subprocess.PIPE).stdout
# Without psql's own commands, JDBC can run it.
(HERE / "dump.sql.gz").write_bytes(gzip.compress(re.sub(rb"(?m)^\\(un)?restrict .*\n", b"", dump), mtime=0))
(HERE / "answers.json.gz").write_bytes(gzip.compress(json.dumps(answers).encode(), mtime=0))
