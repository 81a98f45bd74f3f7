#!/usr/bin/env python3
"""Writes dump.sql.gz, a small database as this build leaves it, and answers.json.gz, what it said.

Each stored format has a folder beside this script, and its files are never made again: a later format
adds its own requests here. Run it from the project's root, on an empty database of PostgreSQL 15:

    PGHOST=127.0.0.1 PGPORT=5432 PGDATABASE=snell PGUSER=snell PGPASSWORD=... \\
        src/test/resources/make-dump.py 2 java -jar target/snell.jar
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

FORMAT, COMMAND = int(sys.argv[1]), sys.argv[2:]
FOLDER = pathlib.Path(__file__).parent / f"format-{FORMAT}"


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


def energy(model, **terms):
    curve = [{"period": "Jan-27", "price": 32}, {"period": "Q1-27", "price": 30}]
    return {"valuationDate": "2026-12-31", "currency": "EUR", "unit": "MWh",
            "model": {"type": "meanReverting", "forwardCurve": curve, **model},
            "ambiguity": {"type": "ball", "drift": 0.1}, "method": {"type": "adaptive", "tolerance": 0.05}, **terms}


def calendar(first, last, frequency):
    return {"type": "calendar", "from": first, "to": last, "frequency": frequency}


ONE_FACTOR = {"factors": [{"meanReversion": 4, "volatility": 0.6}]}
STORE = energy(
    {"zeroRates": [{"date": "2027-01-01", "rate": 0.02}, {"date": "2027-06-01", "rate": 0.04}],
     "factors": [{"meanReversion": 6, "volatilityByMonth": [0.9] + [0.5] * 11},
                 {"meanReversion": 0, "volatility": 0.1, "seasonalPeak": "2027-01-15"}]},
    storage={"exercise": calendar("2027-01-18", "2027-02-08", "weekly"), "capacity": 100, "inventory": 35,
             "loss": 0.01, "injection": {"cost": 0.2, "efficiency": 0.98}, "withdrawal": {"cost": 0.1},
             "ratchets": [{"inventory": 0, "injectionRate": 30, "withdrawalRate": 15},
                          {"inventory": 100, "injectionRate": 18, "withdrawalRate": 33}],
             "end": {"minInventory": 20, "valuePerUnit": 28}, "settlement": {"dayOfNextMonth": 20}},
    side="buyer")
VOLUMES = energy(ONE_FACTOR, sensitivities=True, contract={
    "payoff": {"type": "forward", "strikeCurve": [{"period": "Jan-27", "price": 31}, {"period": "Feb-27", "price": 29}]},
    "exercise": calendar("2027-01-18", "2027-02-08", "weekly"), "shortfallPenalty": 3,
    "volumes": {"minPerDate": 10, "maxPerDate": 45, "minTotal": 100, "maxTotal": 130}})
LOW_RANK = energy(ONE_FACTOR, contract={
    "payoff": {"type": "forward", "strike": 30}, "exercise": calendar("2027-01-04", "2027-02-12", "weekdays"),
    "rights": 50, "minRights": 20, "maxPerDate": 3})
# The clocks go forward on that day.
BATTERY = energy(
    {"scale": "arithmetic", "factors": [{"meanReversion": 1500, "volatility": 1400}]},
    valuationDate="2027-03-27", timeZone="Europe/Berlin",
    storage={"exercise": calendar("2027-03-28", "2027-03-28", "hourly"), "capacity": 20,
             "injection": {"rate": 10, "efficiency": 0.94}, "withdrawal": {"rate": 10, "efficiency": 0.94}})
HEDGED = {**SWING, "hedge": {"intrinsic": True, "forwards": [{"period": "Jan-27", "sold": 0.5}]}}
FOUR_FACTORS = energy(
    {"factors": [{"meanReversion": 60, "volatility": 1}, {"meanReversion": 2, "volatility": 0.4},
                 {"meanReversion": 0, "volatility": 0.15},
                 {"meanReversion": 0, "volatility": 0.1, "seasonalPeak": "2027-01-15"}]},
    storage={"exercise": calendar("2027-01-25", "2027-02-08", "weekly"), "capacity": 20, "inventory": 10,
             "injection": {"rate": 10}, "withdrawal": {"rate": 10}},
    hedge={"factors": [2]})
CYCLES = {
    **BATTERY,
    "model": {**BATTERY["model"], "peakHours": {"days": ["sunday"]},
              "forwardCurve": [{"period": "Mar-27", "price": 30}, {"period": "Mar-27", "block": "peak", "price": 45}],
              "shape": {"form": "additive", "profiles": [{"values": [-10, 20, -15, 25]}]}},
    "storage": {**BATTERY["storage"], "injection": {"power": 10}, "withdrawal": {"power": 10, "cost": -1},
                "holdingCost": 0.01, "maxCyclesPerDay": 1.5, "maxCycles": 10, "cyclesUsed": 8,
                "limits": [{"hours": {"from": 7, "until": 9}, "injectionCost": 5}]},
    "backtest": {"history": [{"date": f"2027-03-28T{hour:02}:00", "price": 37 * hour % 90}
                             for hour in range(24) if hour != 2]}}
PRICES = {"type": "meanReverting", "correlation": [[1, 0.4], [0.4, 1]], "prices": [
    {"name": "power", "scale": "arithmetic", "factors": [{"meanReversion": 300, "volatility": 500}],
     "forwardCurve": [{"period": "Q1-27", "price": 74}]},
    {"name": "fuel", "forwardCurve": [{"period": "Q1-27", "price": 33}], **ONE_FACTOR},
    {"name": "carbon", "forwardCurve": [{"period": "Q1-27", "price": 40}]}]}
TURBINE = {"exercise": calendar("2027-01-25", "2027-02-15", "weekly"), "hoursPerDate": 24, "emissions": 0.2,
           "loads": [{"power": 20, "efficiency": 0.45}, {"power": 50, "efficiency": 0.55}],
           "starts": [{"cost": 600, "fuel": 20}, {"afterHours": 48, "cost": 1500}], "minUpHours": 48, "maxStarts": 1}
PLANT = {**energy({}, plant=TURBINE, side="buyer"), "model": PRICES}
# So many states and starts that each start pays a fee.
RATIONED = {**BATTERY, "model": {**BATTERY["model"], "factors": [{"meanReversion": 9000, "volatility": 3000}]},
            "plant": {"exercise": calendar("2027-03-28", "2027-03-31", "hourly"), "loads": [{"power": 10, "efficiency": 0.5}],
                      "fuelCost": 15, "maxStarts": 60, "starts": [{"cost": 5}]}}
del RATIONED["storage"]


def indexed(**index):
    return {"payoff": {"type": "forward", "strike": 0, "index": index}, "rights": 2,
            "exercise": calendar("2027-01-25", "2027-02-15", "weekly")}


SPREAD = {**energy({}, contract=indexed(of="fuel", weight=2.2)), "model": PRICES}
MONTH_AHEAD = energy(ONE_FACTOR, contract=indexed(fixing="monthAhead"), valuationDate="2026-12-15")
MARKET = {name: PLANT[name] for name in ["valuationDate", "currency", "unit", "model", "ambiguity", "method"]}
DEALS = {"label": "Desk", "market": MARKET,
         "deals": [{"label": "Store", "storage": FOUR_FACTORS["storage"], "hedge": {"intrinsic": True}},
                   {"label": "Sold", "position": -2.5, "contract": {**SWING["contract"], "exercise": calendar("2027-01-04", "2027-01-18", "weekly")}},
                   {"label": "Plant", "plant": TURBINE}],
         "whatIf": [{"label": "Wilder", "keepCurve": True, "model": json.loads(json.dumps(PRICES).replace("500", "700"))}]}
TOMORROW = {"market": {"valuationDate": "2027-01-20", "model": json.loads(json.dumps(PRICES).replace("74", "77"))},
            "deals": [{"label": "Plant", "position": 0.5}], "newDeals": [{"contract": SPREAD["contract"]}]}

# Each request with a situation to decide in.
ONE = {"dateIndex": 1, "rightsLeft": 1}
SINGLES = [(PUT, {**ONE, "price": 34}), (PUBLISHED, {**ONE, "price": 34})]
BOOK = [(SWING, {**ONE, "price": 32} if FORMAT == 1 else {**ONE, "factors": [0.02, 0.05]}),
        (basket("max"), {**ONE, "prices": [42, 38, 36, 30]}), (basket("average"), {**ONE, "prices": [42, 38, 36, 35]})]
if FORMAT >= 2:
    SINGLES += [(STORE, {"dateIndex": 1, "inventory": 41.25, "factors": [-0.1, 0.01]}),
                (VOLUMES, {"dateIndex": 1, "volumeTaken": 22.5, "price": 33}),
                (LOW_RANK, {"dateIndex": 5, "rightsLeft": 44, "price": 33}),
                (BATTERY, {"date": "2027-03-28T03:00", "inventory": 7.5, "price": -12})]
if FORMAT >= 3:
    SINGLES += [(HEDGED, {**ONE, "factors": [0.02, 0.05]}),
                (FOUR_FACTORS, {"dateIndex": 1, "inventory": 7.5, "factors": [0.05, -0.1, 0.01, 0.01]}),
                (CYCLES, {"date": "2027-03-28T22:00", "inventory": 12, "cyclesUsedToday": 1.25, "price": 90})]
if FORMAT >= 4:
    SINGLES += [(PLANT, {"dateIndex": 1, "running": False, "hours": 24, "startsLeft": 1, "prices": [95, 34, 40]}),
                (RATIONED, {"dateIndex": 5, "running": True, "hours": 2, "startsLeft": 58, "price": 12}),
                (SPREAD, {**ONE, "prices": [95, 34, 40]}), (MONTH_AHEAD, {**ONE, "prices": [33, 29]})]

# What a policy takes from the stored profile. The rest is worked out anew, and may improve.
STORED = {"dateIndex", "probability", "expectedRights", "expectedVolume", "worstCasePrice", "level"}

answers = []


@contextlib.contextmanager
def snell(role):
    """Runs the service, and yields a function that calls it."""
    settings = {"SPRING_DATASOURCE_URL": "jdbc:postgresql://{PGHOST}:{PGPORT}/{PGDATABASE}".format(**os.environ),
                "SPRING_DATASOURCE_USERNAME": os.environ["PGUSER"],
                "SPRING_DATASOURCE_PASSWORD": os.environ["PGPASSWORD"], "SERVER_PORT": "0", "SNELL_ROLE": role}
    with subprocess.Popen(COMMAND, env={**os.environ, **settings},
                          stdout=subprocess.PIPE, text=True) as node:
        port = next(found[1] for line in node.stdout if (found := re.search(r"started on port (\d+)", line)))

        def call(path, body=None, key=None, record=False):
            headers = {"Content-Type": "application/json", **({"Idempotency-Key": key} if key else {})}
            data = None if body is None else json.dumps(body).encode()
            sent = urllib.request.Request(f"http://127.0.0.1:{port}/api/v1{path}", data, headers)
            try:
                with urllib.request.urlopen(sent) as reply:
                    answer = json.load(reply)
            except urllib.error.HTTPError as refusal:
                sys.exit(f"{path}: {refusal.read().decode()}")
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
    for job, (asked, situation) in zip(ids, SINGLES + BOOK):
        assert call(f"/jobs/{job}", record=True)["status"] == "succeeded"
        decision = call(f"/jobs/{job}/decisions", situation, record=True)
        if asked in [CYCLES, RATIONED]:
            # The worth of the cycles or starts that are left is worked out anew, and may improve.
            del decision["choices"]
        if FORMAT == 1:
            page = call(f"/jobs/{job}/coefficients", record=True)
            while "nextCursor" in page:
                page = call(f"/jobs/{job}/coefficients?cursor={page['nextCursor']}", record=True)
            continue
        if "backtest" in asked:
            call(f"/jobs/{job}/backtest", record=True)
        # Every step would take megabytes.
        call(f"/jobs/{job}/coefficients?dateIndex={decision['dateIndex']}&limit=2", record=True)
        policy = call(f"/jobs/{job}/policy", record=True)
        policy.pop("slice", None)
        policy["dates"] = [{name: date[name] for name in date if name in STORED} for date in policy["dates"]]
        for date in policy["dates"]:
            date.get("level", {}).pop("intrinsic", None)
    if FORMAT >= 4:
        first = call("/books?wait=300", DEALS, key="deals", record=True)
        second = call(f"/books/{first['id']}/revaluations?wait=300", TOMORROW, key="tomorrow", record=True)
        for book in [first, second]:
            assert "totals" in book
            for path in [f"/books/{book['id']}{part}" for part in ["", "/request", "/deltas"]]:
                call(path, record=True)
            call(f"/jobs/{book['deals'][0]['jobId']}", record=True)

# With no worker, one job is cancelled and two stay in the queues.
with snell("api") as call:
    call(f"/jobs/{call('/jobs', PUT)['id']}/cancel", {}, record=True)
    if FORMAT >= 4:
        call("/books", {"market": MARKET, "deals": DEALS["deals"][2:]})
    else:
        call("/jobs", PUT)
    call("/batches", {"requests": [PUBLISHED]})

dump = subprocess.run(["pg_dump", "--column-inserts", "--no-owner", "--no-privileges"],
                      check=True, stdout=subprocess.PIPE).stdout
FOLDER.mkdir()
# Without psql's own commands, JDBC can run it.
(FOLDER / "dump.sql.gz").write_bytes(gzip.compress(re.sub(rb"(?m)^\\(un)?restrict .*\n", b"", dump), mtime=0))
(FOLDER / "answers.json.gz").write_bytes(gzip.compress(json.dumps(answers).encode(), mtime=0))
