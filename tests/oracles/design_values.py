#!/usr/bin/python3
"""The expected values of test_design_values, worked out with NumPy and SciPy and none of Spindrift's code.

usage: design_values.py DATA_FOLDER
"""
import gzip
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import optimize, special, stats

GRAVITY = 9.81
YEAR_SECONDS = 365.25 * 86400
Array = np.ndarray


def read_benchmark(path: Path) -> pd.DataFrame:
    rows = pd.read_csv(path, sep=";", header=0, names=["time", "hs", "tz"])
    return rows.set_index(pd.to_datetime(rows.pop("time"), format="%Y-%m-%d-%H"))


def read_ndbc(folder: Path) -> pd.DataFrame:
    rows = []
    for path in sorted(folder.glob("*.gz")):
        heading, *lines = gzip.open(path, "rt").read().splitlines()
        names = heading.lstrip("#").replace("WDIR", "WD").split()
        for fields in (line.split() for line in lines if line and line[0] != "#"):
            year, *rest = map(int, fields[: 5 if "mm" in names else 4])
            time = pd.Timestamp(year + 1900 * (year < 100), *rest)
            rows.append([time] + [float(fields[names.index(name)]) for name in ("WVHT", "DPD", "APD", "WSPD", "WD")])
    table = pd.DataFrame(rows, columns=["time", "hs", "tp", "tz", "wind", "wind_from"]).set_index("time")
    waves = table[["hs", "tp", "tz"]]
    table[["hs", "tp", "tz"]] = waves.mask((waves <= 0) | (waves >= 99))
    table = table.mask((table == 999) | (table[["wind"]] >= 99).reindex(columns=table.columns, fill_value=False))
    return table.groupby(level=0).first()


def seconds_of(series: pd.Series | pd.DataFrame) -> Array:
    return series.index.values.astype("datetime64[s]").astype(np.int64)


def intervals_of(series: pd.Series | pd.DataFrame) -> pd.Series:
    """The time that each row stands for: the commonest spacing of its month."""
    def commonest(month: pd.Series) -> float:
        return month.diff().mode().iloc[0] if len(month) > 10 else 3600

    times = pd.Series(seconds_of(series), series.index)
    return times.groupby([series.index.year, series.index.month]).transform(commonest)


def years_of(series: pd.Series | pd.DataFrame) -> float:
    return intervals_of(series).sum() / YEAR_SECONDS


def peaks_of(series: pd.Series, threshold: float) -> pd.Series:
    above = series[series > threshold + 1e-9]
    storm = np.cumsum(np.diff(seconds_of(above), prepend=-10**12) > 48 * 3600)
    return above.loc[above.groupby(storm).idxmax()] if len(above) else above


def recommended(series: pd.Series, years: float) -> Array:
    shape, log_scale = np.meshgrid(np.arange(-0.79, 0.8, 0.02), np.arange(-1.5, 1.51, 0.025))
    levels, weights = [], []
    for threshold in np.percentile(series, [99, 99.5, 99.8, 99.9]):
        excess = peaks_of(series, threshold).values - threshold
        if len(excess) < 5:
            continue
        scale = excess.mean() * np.exp(log_scale)
        log_weight = stats.genpareto.logpdf(excess[:, None, None], shape, scale=scale).sum(0) - shape**2 / 0.08
        weight = np.exp(log_weight - log_weight.max())
        for rate in stats.gamma.ppf((np.arange(9) + 0.5) / 9, len(excess) + 0.5) / years_of(series):
            levels.append(threshold + scale * ((rate * years) ** shape - 1) / shape)
            weights.append(weight / weight.sum())
    order = np.argsort(levels, axis=None)
    cumulative = np.cumsum(np.ravel(weights)[order])
    return np.ravel(levels)[order][np.searchsorted(cumulative / cumulative[-1], [0.5, 0.05, 0.95])]


@dataclass
class StormLaw:
    threshold: float
    scale: float
    shape: float
    rate: float

    def level(self, years: float) -> float:
        return self.threshold + self.scale * ((self.rate * years) ** self.shape - 1) / self.shape

    def rate_above(self, level: float) -> float:
        return self.rate * stats.genpareto.sf(level, self.shape, self.threshold, self.scale)


def design_law(series: pd.Series) -> StormLaw:
    threshold = np.percentile(series, 99)
    rate = len(peaks_of(series, threshold)) / years_of(series)
    one, hundred = (recommended(series, years)[0] - threshold for years in (1, 100))
    shape = optimize.brentq(lambda c: ((100 * rate) ** c - 1) / (rate**c - 1) - hundred / one, -1.001, 1)
    return StormLaw(threshold, one * shape / (rate**shape - 1), shape, rate)


def held_law(series: pd.Series, percentile: float, years: float) -> StormLaw | None:
    threshold = np.percentile(series, percentile)
    excess = peaks_of(series, threshold).values - threshold
    if len(excess) < 10:
        return None

    def best_scale(shape: float) -> optimize.OptimizeResult:
        limits = (max(-shape * excess.max() * 1.000001, 0.1 * excess.mean()), 5 * excess.mean() + excess.max())
        return optimize.minimize_scalar(
            lambda scale: len(excess) * np.log(scale) + (1 + 1 / shape) * np.log1p(shape * excess / scale).sum(),
            bounds=limits, method="bounded", options={"xatol": 1e-8})

    shape = optimize.minimize_scalar(lambda c: best_scale(c).fun, bounds=(-0.2, 0.2), method="bounded").x
    return StormLaw(threshold, best_scale(shape).x, shape, len(excess) / years)


def group_values(whole: StormLaw, groups: list[StormLaw], years: float) -> tuple[Array, float, Array]:
    own = np.array([min(group.level(years), whole.level(years)) for group in groups])

    def rate_above(group: StormLaw, level: float) -> float:
        return min(group.rate_above(level), whole.rate_above(level) if level > whole.threshold else np.inf)

    factor = optimize.brentq(lambda f: sum(map(rate_above, groups, f * own)) - 1 / years, 0.5, 3)
    return own, factor, np.minimum([group.level(len(groups) * years / 2) for group in groups], whole.level(years))


def associated_period(rows: pd.DataFrame, period: str, hs: float) -> Array:
    rows = rows.dropna(subset=period)
    storms = rows.loc[peaks_of(rows.hs, np.percentile(rows.hs, 99)).index]
    power, log_factor = np.polyfit(np.log(storms.hs), np.log(storms[period]), 1)
    residuals = np.log(storms[period]) - log_factor - power * np.log(storms.hs)
    return np.r_[np.exp(log_factor), power, np.exp(log_factor + np.percentile(residuals, [5, 50, 95])) * hs**power]


def crest_law(hs: Array, tz: Array, depth: float) -> tuple[Array, Array]:
    deep_number = (2 * np.pi / (1.07 * tz)) ** 2 / GRAVITY
    number = deep_number
    for _ in range(60):
        number = (number + deep_number / np.tanh(number * depth)) / 2
    steepness, ursell = hs * deep_number / (2 * np.pi), hs / (number**2 * depth**3)
    return 0.3536 + 0.2568 * steepness + 0.08 * ursell, 2 - 1.7912 * steepness - 0.5302 * ursell + 0.284 * ursell**2


def by_storm(rows: pd.DataFrame, law: StormLaw, years: float, wave_law: Callable) -> float:
    step = 0.05
    log_chance = np.arange(step / 2, 20, step)
    peaks = law.threshold + law.scale * np.expm1(law.shape * log_chance) / law.shape
    intervals, storms = intervals_of(rows), []
    for time, peak in peaks_of(rows.hs, law.threshold).nlargest(20).items():
        storm = rows[time - pd.Timedelta(hours=24) : time + pd.Timedelta(hours=24)]
        factor = peaks[:, None] / peak
        hs, tz = storm.hs.values * factor, storm.tz.values * np.sqrt(factor)
        a, b = wave_law(hs, tz)
        storms.append((a * hs, b, intervals[storm.index].values / tz))

    def rate_above(height: float) -> float:
        chances = [-np.expm1(-(count * np.exp(-((height / scale) ** b))).sum(1)) for scale, b, count in storms]
        return law.rate * (np.mean(chances, 0) * np.exp(-log_chance)).sum() * step

    return optimize.brentq(lambda height: rate_above(height) - 1 / years, 1, 60)


def direct_contour(rows: pd.DataFrame, other: str, years: float) -> tuple[float, float]:
    """The highest Hs and the greatest value of the other variable."""
    rows = rows.dropna(subset=["hs", other])
    x, y, observed = rows.hs, rows[other] ** 2, years_of(rows)
    normals, limits = [], []
    for angle in np.radians(np.arange(0, 360, 5)):
        normal = np.cos(angle) / x.std(), np.sin(angle) / y.std()
        if law := held_law(normal[0] * x + normal[1] * y, 99, observed):
            normals.append(normal)
            limits.append(law.level(years))
    top, widest = (-optimize.linprog(goal, normals, limits).fun for goal in ([-1, 0], [0, -1]))
    return top, np.sqrt(widest)


def fit_curve(hs: Array, values: Array, term: Callable, low: float, high: float) -> Array:
    """a + b term(hs, c), with a and b not negative."""
    def fit(c: float) -> tuple[Array, float]:
        return optimize.nnls(np.c_[np.ones_like(hs), term(hs, c)], values)

    c = min(np.linspace(low, high, 20001), key=lambda c: fit(c)[1])
    return np.r_[fit(c)[0], c]


def conditional_models(rows: pd.DataFrame) -> None:
    classes = np.log(rows.tz).groupby(np.ceil(rows.hs / 0.5) * 0.5 - 0.25).agg(["mean", "std", "count"])
    classes = classes[classes["count"] >= 50]
    centres, means, deviations = classes.index.values, classes["mean"].values, classes["std"].values
    hs = np.sort(rows.hs.values)
    share = (np.arange(len(hs)) + 0.5) / len(hs)

    def regress(exponent: float) -> tuple[float, float, float]:
        reduced = np.log(-np.log1p(-(share ** (1 / exponent))))
        slope, log_scale = np.polyfit(reduced, np.log(hs), 1, w=hs)
        return (hs**2 * (hs - np.exp(log_scale + slope * reduced)) ** 2).sum(), np.exp(log_scale), 1 / slope

    exponent = optimize.minimize_scalar(lambda e: regress(e)[0], bounds=(0.3, 50), method="bounded").x
    mu = optimize.curve_fit(lambda h, a, b: np.log(a + b * np.sqrt(h / GRAVITY)), centres, means, bounds=(0, 99))[0]
    sigma = fit_curve(centres, deviations, lambda h, c: 1 / (1 + c * h), 0, 4)
    show("omae2020: B, C, E; mu; sigma", regress(exponent)[1:], exponent, mu, sigma)

    shape = optimize.brentq(lambda c: stats.weibull_min.stats(c, moments="s") - stats.skew(hs), 0.3, 20)
    scale = hs.std() / stats.weibull_min.std(shape)
    show("dnv: A, B, C; mu; sigma", hs.mean() - scale * special.gamma(1 + 1 / shape), scale, shape,
         fit_curve(centres, means, np.power, 0, 4), fit_curve(centres, deviations, lambda h, c: np.exp(c * h), -4, 0))


def show(name: str, *values: object) -> None:
    print(name + ":", np.round(np.hstack(values), 4))


def main(data: Path) -> None:
    a = read_benchmark(data / "series/ec-benchmark/A.txt.gz")
    buoy = read_ndbc(data / "series/ndbc/44005")
    waves, wind = buoy.dropna(subset="hs"), buoy.dropna(subset="wind")
    for name, rows, period in (("A", a, "tz"), ("44005", waves, "tp")):
        show(f"{name}, recommended for 1, 10 and 50 years", *(recommended(rows.hs, years) for years in (1, 10, 50)))
        show(f"{name}, design law", *vars(design_law(rows.hs)).values())
        show(f"{name}, {period}", associated_period(rows, period, recommended(rows.hs, 50)[0]))
    show("44005, wind for 50 years", recommended(wind.wind, 50))

    season_days = np.array([90.25, 92, 92, 91])
    seasons = [held_law(part.hs, 95, years_of(part) * 365.25 / season_days[season])
               for season, part in waves.groupby(waves.index.month % 12 // 3)]
    show("44005, seasons: own; factor; norsok", *group_values(design_law(waves.hs), seasons, 50))
    directed = wind.dropna(subset="wind_from")
    observed = intervals_of(wind)[directed.index].sum() / YEAR_SECONDS
    sectors = [held_law(part.wind, 95, observed) for _, part in directed.groupby((directed.wind_from + 22.5) // 45 % 8)]
    show("44005, wind by sector: own; factor; norsok", *group_values(design_law(wind.wind), sectors, 50))

    laws = (lambda hs, tz: (0.681, 2.126), lambda hs, tz: (0.7071, 2), lambda hs, tz: crest_law(hs, tz, 1e5),
            lambda hs, tz: crest_law(hs, tz, 30))
    law = design_law(a.hs)
    show("A, 50 years: height, Rayleigh, crest deep and at 30 m", *(by_storm(a, law, 50, each) for each in laws))
    show("A, direct: top and longest Tz for 1 and 20 years", direct_contour(a, "tz", 1), direct_contour(a, "tz", 20))
    show("44005, direct, 50 years: with Tp; with wind", direct_contour(waves, "tp", 50), direct_contour(waves, "wind", 50))
    conditional_models(a)


if __name__ == "__main__":
    main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
