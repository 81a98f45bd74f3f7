"""Fits a model to a price file in UTF-8 with the generated client: python3 calibrate.py URL FILE"""
import os, pathlib, sys
import snell_client as snell

url, file = sys.argv[1:]
settings = snell.Configuration(host=f"{url}/api/v1", access_token=os.getenv("SNELL_API_KEY"))
history = snell.CalibrationRequest(csv=pathlib.Path(file).read_text("utf-8"))
try:
    fit = snell.CalibrationsApi(snell.ApiClient(settings)).calibrate(history)
except snell.ApiException as refusal:
    sys.exit(refusal.data.detail)
for parameter in fit.parameters:
    print(parameter.pointer, parameter.value)
for warning in fit.warnings:
    print("Warning:", warning, file=sys.stderr)
