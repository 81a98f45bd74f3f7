"""From pandas to a book and back: python3 book.py http://localhost:8080"""
import io, os, pathlib, sys
import pandas as pd, requests

here, api = pathlib.Path(__file__).parent, sys.argv[1] + "/api/v1"
deals = pd.read_csv(here / "deals.csv")
curves = pd.read_csv(here / "curves.csv", index_col="period")

def call(path, body=None):
    answer = requests.request("POST" if body else "GET", api + path, json=body,
                              headers={"X-API-Key": os.getenv("SNELL_API_KEY", "")})
    return answer if answer.ok else sys.exit(answer.json()["detail"])

def price(path, body):
    book = call(path, body).json()
    while book["status"] != "finished":
        book = call(f"/books/{book['id']}?wait=60").json()
    print(*book["warnings"], sep="\n", file=sys.stderr)
    return book

def table(path):
    return pd.read_csv(io.StringIO(call(path + "?format=csv").text))

def market(day):
    curve = [{"period": period, "price": price} for period, price in curves[day].items()]
    return {"valuationDate": day, "ambiguity": {"type": "ball", "drift": 0.1}, "model": {
        "type": "meanReverting", "forwardCurve": curve, "factors": [{"meanReversion": 5, "volatility": 0.7}]}}

def deal(row):
    days = {"type": "calendar", "from": row.first, "to": row.last, "frequency": "daily"}
    store = {"exercise": days, "capacity": row.size,
             "injection": {"rate": row.rate}, "withdrawal": {"rate": row.rate}}
    swing = {"exercise": days, "payoff": {"type": "forward", "strike": row.strike},
             "volumes": {"maxPerDate": row.rate, "maxTotal": row.size}}
    terms = {"storage": store} if row.kind == "store" else {"contract": swing}
    return {"label": row.label, "position": row.position, **terms}

book = price("/books", {"market": market("2026-12-28"), "deals": [deal(row) for row in deals.itertuples()]})
path = f"/books/{book['id']}"
print(table(path).set_index("label")["estimate"].round(-2).astype(int).to_string(header=False))
print("Total: {low:.0f} to {high:.0f}".format(**book["totals"]["interval"]))
print(table(path + "/deltas").set_index("period")["value"].round(-2).astype(int).to_string(header=False))

later = price(path + "/revaluations", {"market": market("2026-12-31")})
print("Change: {total:.0f} = {explained:.0f} explained + {rest:.0f}".format(**later["change"]))
pathlib.Path("book.xlsx").write_bytes(call(f"/books/{later['id']}/workbook").content)
