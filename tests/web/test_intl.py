from browser_tester import Harness


def check(js, cases):
    """Each key is an expression, in which `d` is a date."""
    results = js(f"const d = new Date(1709597045123); return [{', '.join(cases)}]")
    assert dict(zip(cases, results, strict=True)) == cases


def test_numbers(js):
    usd = 'style: "currency", currency: "USD"'
    check(
        js,
        {
            "1234567.8915.toLocaleString()": "1,234,567.892",
            '(-0).toLocaleString("de")': "-0",
            '12345678901234567890n.toLocaleString("en-IN")': "1,23,45,67,89,01,23,45,67,890",
            f'1.005.toLocaleString("en", {{ {usd} }})': "$1.01",
            f'(-5).toLocaleString("en", {{ {usd}, currencySign: "accounting" }})': "($5.00)",
            '1234.5.toLocaleString("de-DE", { style: "currency", currency: "EUR" })': "1.234,50\xa0€",
            '1234.5.toLocaleString("ja-JP", { style: "currency", currency: "JPY" })': "￥1,235",
            '0.256.toLocaleString("en", { style: "percent", maximumFractionDigits: 1 })': "25.6%",
            '[999, 1234, 15500000].map(Intl.NumberFormat("en", { notation: "compact" }).format)': [
                "999",
                "1.2K",
                "16M",
            ],
            '50.0.toLocaleString("en", { style: "unit", unit: "kilometer-per-hour" })': "50 km/h",
            'Intl.NumberFormat("en", { style: "percent" }).formatRange(3, 3)': "~300%",
            f'Intl.NumberFormat("en", {{ {usd} }}).formatToParts(-1000).map((p) => p.type).join()': (
                "minusSign,currency,integer,group,integer,decimal,fraction"
            ),
            '[1234.5, null, d].toLocaleString("de")': "1.234,5,,5.3.2024, 00:04:05",
        },
    )


def test_dates_and_times(js):
    check(
        js,
        {
            "d.toLocaleString()": "3/5/2024, 12:04:05 AM",
            'd.toLocaleDateString("ja-JP", { dateStyle: "full" })': "2024年3月5日火曜日",
            'd.toLocaleDateString("en-GB", { month: "long", day: "numeric" })': "5 March",
            'd.toLocaleTimeString([], { hour: "2-digit", minute: "2-digit", hour12: false })': "00:04",
            'd.toLocaleTimeString("en", { timeZone: "America/New_York", timeZoneName: "short" })': (
                "7:04:05 PM EST"
            ),
            'd.toLocaleString("ja-u-ca-japanese", { era: "long", year: "numeric" })': "令和6年",
            'new Date("1500-03-01").toLocaleDateString()': "3/1/1500",
            "new Date(NaN).toLocaleDateString()": "Invalid Date",
            'Intl.DateTimeFormat("en", { dateStyle: "medium" }).formatRange(d, +d + 2e8)': "Mar 5 – 7, 2024",
            'Intl.DateTimeFormat("de").formatToParts(d).map((part) => part.type + part.value).join()': (
                "day5,literal.,month3,literal.,year2024"
            ),
            'Intl.DateTimeFormat("en", { timeZone: "us/eastern", weekday: "short" }).resolvedOptions()': {
                "locale": "en",
                "calendar": "gregory",
                "numberingSystem": "latn",
                "timeZone": "America/New_York",
                "weekday": "short",
            },
        },
    )


def test_text(js):
    check(
        js,
        {
            '["b", "A", "ä", "a", "Z"].sort((a, b) => a.localeCompare(b)).join("")': "aAäbZ",
            '["a10", "ä", "z", "a2"].sort(Intl.Collator("sv", { numeric: true }).compare)': [
                "a2",
                "a10",
                "z",
                "ä",
            ],
            '"a".localeCompare("Á", undefined, { sensitivity: "base" })': 0,
            '["i".toLocaleUpperCase("tr"), "ÀB".toLocaleLowerCase(), "ab".toLocaleUpperCase()]': [
                "İ",
                "àb",
                "AB",
            ],
            '[1, 2, 3, 11].map((n) => new Intl.PluralRules("en", { type: "ordinal" }).select(n))': [
                "one",
                "two",
                "few",
                "other",
            ],
            '[1, 2, 5].map((n) => new Intl.PluralRules("ru").select(n))': ["one", "few", "many"],
            'new Intl.ListFormat("en", { type: "disjunction" }).format(new Set("abc"))': "a, b, or c",
            '[-1, 3].map((n) => new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(n, "days"))': [
                "yesterday",
                "in 3 days",
            ],
            '[...new Intl.Segmenter().segment("👨‍👩‍👧é")].map((item) => item.index)': [0, 8],
            'new Intl.DisplayNames("de", { type: "region" }).of("US")': "Vereinigte Staaten",
            '`${new Intl.Locale("zh-tw", { hourCycle: "h23" }).maximize()}`': "zh-Hant-TW-u-hc-h23",
            'Intl.NumberFormat.supportedLocalesOf(["xx", "DE-at"])': ["de-AT"],
        },
    )


def test_bad_locales_and_options_throw(js):
    check(
        js,
        {
            'thrown(() => d.toLocaleString("en_US"))': "RangeError",
            'thrown(() => d.toLocaleString("en", { timeZone: "Nowhere" }))': "RangeError",
            'thrown(() => d.toLocaleDateString("en", { timeStyle: "short" }))': "TypeError",
            "thrown(() => Intl.DateTimeFormat().format(NaN))": "RangeError",
            'thrown(() => Intl.NumberFormat("en", { style: "currency" }))': "TypeError",
            'thrown(() => Intl.NumberFormat("en", { maximumFractionDigits: 101 }))': "RangeError",
            'thrown(() => new Intl.RelativeTimeFormat().format(1, "eon"))': "RangeError",
            'thrown(() => new Intl.Locale("en", { region: "abcd" }))': "RangeError",
            "thrown(() => Intl.PluralRules())": "TypeError",
        },
    )


def test_the_pages_options_are_the_defaults():
    page = Harness.from_html("", locale="de-DE", timezone="Asia/Tokyo")
    script = "[1234.5.toLocaleString(), new Date().toLocaleString(), Intl.DateTimeFormat().format()]"
    assert page.evaluate(script) == ["1.234,5", "1.1.1970, 09:00:00", "1.1.1970"]
