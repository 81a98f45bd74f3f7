"""Times QuantLib on two problems. Prints, for each run: its name, the value, its standard error, the seconds."""

import time

import QuantLib as ql

TODAY = ql.Date(1, 1, 2027)


def process(spot: float, rate: float, volatility: float) -> ql.BlackScholesMertonProcess:
    days = ql.Actual365Fixed()
    return ql.BlackScholesMertonProcess(
        ql.QuoteHandle(ql.SimpleQuote(spot)),
        ql.YieldTermStructureHandle(ql.FlatForward(TODAY, 0.0, days)),
        ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate, days)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), volatility, days)),
    )


def put() -> None:
    """Regression Monte Carlo, whose 50 time steps are the exercise dates."""
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Put, 40), ql.AmericanExercise(TODAY, TODAY + 365))
    option.setPricingEngine(
        ql.MCAmericanEngine(
            process(36, 0.06, 0.2), "pseudorandom", timeSteps=50, antitheticVariate=True,
            requiredTolerance=0.0018, seed=1, polynomOrder=3, nCalibrationSamples=50_000,
        )
    )
    start = time.perf_counter()
    print("put", option.NPV(), option.errorEstimate(), time.perf_counter() - start)


def put_on_a_grid() -> None:
    """Finite differences, with the exercise dates rounded to days."""
    dates = ql.BermudanExercise([TODAY + round(365 * date / 50) for date in range(1, 51)])
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Put, 40), dates)
    option.setPricingEngine(ql.FdBlackScholesVanillaEngine(process(36, 0.06, 0.2), 200, 200))
    start = time.perf_counter()
    print("put-grid", option.NPV(), 0.0, time.perf_counter() - start)


def swing() -> None:
    """Finite differences with a step a day."""
    dates = ql.SwingExercise([TODAY + day for day in range(1, 366)])
    option = ql.VanillaSwingOption(ql.VanillaForwardPayoff(ql.Option.Put, 100), dates, 0, 100)
    option.setPricingEngine(ql.FdSimpleBSSwingEngine(process(100, 0.05, 0.2), 365, 200))
    start = time.perf_counter()
    print("swing", option.NPV(), 0.0, time.perf_counter() - start)


if __name__ == "__main__":
    ql.Settings.instance().evaluationDate = TODAY
    put()
    put_on_a_grid()
    swing()
