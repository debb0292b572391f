// A seeded spread of calls for `probes.mjs`.
import fc from "fast-check";

const of = fc.constantFrom;
const words = (text: string) => of(...text.split(" "));
/** An object that has each member half of the time. */
const some = (members) =>
  fc.record(Object.fromEntries(Object.entries(members).map(([name, value]) => [name, fc.oneof(value, of(undefined))])));
const call = (name: string, ...args) => fc.tuple(fc.constant(name), ...args);
const within = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

export const ZONES = [
  "America/New_York",
  "Europe/London",
  "Asia/Tokyo",
  "Australia/Lord_Howe",
  "America/Santiago",
  "Asia/Katmandu",
  "Pacific/Apia",
  "UTC",
];
const zone = of(...ZONES);
const locale = words("en-US en-GB de-DE fr-FR es-ES pt-BR pl ru tr sv ja-JP ko zh-CN hi-IN ar-EG he th");
const width = words("long short narrow");
const digits = words("numeric 2-digit");

/** Half of them are within two hours of a change of offset in one of the zones. */
const CHANGES = [
  "2021-03-14T07:00",
  "2021-11-07T06:00",
  "2020-03-29T01:00",
  "2020-10-25T01:00",
  "2020-04-04T15:00",
  "2020-10-03T15:30",
  "2020-09-06T04:00",
  "2020-04-05T03:00",
  "2011-12-30T10:00",
];
const time = fc.oneof(
  within(0, 1_600_000_000).map((seconds) => seconds * 1000 + (seconds % 997)),
  fc.tuple(of(...CHANGES), within(-8, 8)).map(([change, quarters]) => Date.parse(`${change}Z`) + quarters * 900_000),
);
const recent = time.filter((millis) => millis > 1.3e12);
const anyTime = fc.oneof(
  time,
  time,
  within(-7e7, 7e7).map((seconds) => seconds * 1e6),
);

const dateOptions = fc
  .tuple(
    fc.oneof(
      some({ dateStyle: words("full long medium short"), timeStyle: words("long medium short") }),
      some({ weekday: width, year: digits, month: fc.oneof(digits, width), day: digits }).filter(
        (parts) => !parts.year || !parts.day || parts.month,
      ),
      fc.record({
        hour: digits,
        minute: digits,
        second: of(undefined, "2-digit"),
        timeZoneName: of(undefined, "shortOffset", "longOffset"),
      }),
      of(
        { era: "short", year: "numeric" },
        { hour: "numeric", dayPeriod: "long" },
        { minute: "2-digit", second: "2-digit", fractionalSecondDigits: 2 },
        { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" },
        { dateStyle: "long", calendar: "hebrew" },
        { numberingSystem: "deva" },
      ),
    ),
    some({ timeZone: zone, hourCycle: words("h12 h23") }),
  )
  .map(([parts, rest]) => ({ ...parts, ...rest }));

const value = words(
  "0 -0 1 -1 2 5 21 1.5 -0.3 0.005 2.5 -2.5 999.9995 1234 12345.678 -1234567.891 2500000 1e21 1e-7 NaN Infinity 12345678901234567890n",
);
const numberOptions = fc
  .tuple(
    fc.oneof(
      some({
        style: words("decimal percent"),
        notation: words("standard compact scientific engineering"),
        compactDisplay: words("short long"),
      }),
      fc.record({
        style: of("currency"),
        currency: words("USD EUR JPY KWD"),
        currencyDisplay: words("symbol narrowSymbol code name"),
        currencySign: words("standard standard accounting"),
      }),
      fc.record({
        style: of("unit"),
        unit: words("celsius kilometer-per-hour megabyte percent hour"),
        unitDisplay: width,
      }),
    ),
    fc.oneof(
      of({}),
      some({
        minimumFractionDigits: within(0, 2),
        maximumFractionDigits: within(0, 4),
        minimumIntegerDigits: within(1, 3),
      }),
      some({ maximumSignificantDigits: within(1, 4) }),
    ),
    some({
      signDisplay: words("always exceptZero negative never"),
      useGrouping: of(false, true, "min2"),
      trailingZeroDisplay: of("stripIfInteger"),
      roundingMode: words("ceil floor expand trunc halfCeil halfFloor halfTrunc halfEven"),
    }),
  )
  .map((groups) => Object.assign({}, ...groups));

const dateText = fc
  .tuple(
    of(
      "2021-03-14",
      "2021-11-07",
      "2026-02-30",
      "2026-13-01",
      "2026-1-5",
      "2026-01",
      "2026",
      "+012026-01-05",
      "0050-01-05",
      "1/5/2026",
      "13/5/2026",
      "1/5/26",
      "2026/01/05",
      "5.1.2026",
      "Mon, 5 Jan 2026",
      "Monday, 05-Jan-26",
      "January 5, 2026",
      "5 Sept 99",
      "Jan 2026",
      "Jan 5",
      "January 5th, 2026",
      "5 janvier 2026",
      "20260105",
      "",
      "soon",
    ),
    of("", "", "T", "T", " ", " ", ", ", " at "),
    of(
      "",
      "01:30",
      "02:30:15",
      "2:30",
      "12:00:00.5",
      "23:59:59.123456",
      "24:00",
      "25:00",
      "10:61:00",
      "12:15 AM",
      "1:05:09\u202fpm",
      "13:00 PM",
      "5 PM",
    ),
    of(
      "",
      "",
      "",
      "Z",
      " GMT",
      " UT",
      " EST",
      " PDT",
      " CET",
      "+05:30",
      "-0800",
      " +0100",
      " GMT+2",
      " GMT-0500 (Eastern Standard Time)",
      " ",
    ),
  )
  .map(([day, between, clock, offset]) => (clock ? day + between + clock + offset : day));

const word = words("a Ä b Z ä A å z ö o ch cz d e é E ß ss ı i İ I item2 item10 co-op coop Ж ё あ ア 中 🎉 ΐ οδός");
const URLS = [
  "https://example.com/feed",
  "HTTP://User:pw@EXAMPLE.com:80/a/../b c?x=1&x=%zz#é",
  "https://bücher.example/ü?ß=ä",
  "https://xn--bcher-kva.example",
  "http://[::1]:8080/",
  "http://0x7f.1/",
  "//other.example/a",
  "../up?a+b=c",
  "mailto:a@example.com",
  "https://",
  "https://a b/",
  "https://exa\u200dmple.com",
  "not a url",
  " https://example.com/\ttab ",
];

/** Those that need no data but a zone's offsets, and so have no excuse to differ. */
const EXACT = [
  [60, call("fields", anyTime)],
  [
    60,
    call(
      "construct",
      of(99, 1850, 2011, 2020, 2021),
      of(2, 3, 8, 9, 10, 11, 14),
      of(-1, 4, 5, 6, 7, 14, 25, 29, 30),
      within(0, 3),
      of(0, 15, 30, 90),
    ),
  ],
  [60, call("set", anyTime, within(0, 6), within(-2, 31))],
  [150, call("parse", dateText)],
  [15, call("dateFns", time, within(-40, 40))],
  [15, call("dayjs", time, zone)],
  [4, call("ical", time)],
  [3, call("adhan", time)],
  [2, call("nanoid", within(1, 40))],
  [15, call("url", of(...URLS), of(null, "https://base.example/a/b"))],
  [6, call("bytes", fc.string({ unit: "grapheme" }))],
  [6, call("atob", of("YQ==", "YQ", " Y Q = = ", "Y", "YQ=", "Y-_Q", "/+8="))],
  [3, call("clone", fc.jsonValue({ maxDepth: 2 }))],
] as const;

const LOCALISED = [
  [5, call("text", recent)],
  [3, call("local", time, words("toLocaleString toLocaleDateString toLocaleTimeString"))],
  [60, call("date", locale, dateOptions, time)],
  [30, call("dateParts", locale, dateOptions, time)],
  [
    8,
    call(
      "dateRange",
      words("en-US de-DE"),
      of({ month: "short", day: "numeric" }, { hour: "numeric", minute: "2-digit" }),
      time,
      of(0, 3_600_000, 2e8),
    ),
  ],
  [15, call("dateMethod", locale, dateOptions, time, words("toLocaleString toLocaleDateString toLocaleTimeString"))],
  [
    10,
    call("dateResolved", fc.oneof(locale, words("de-JP zh-TW th-u-ca-gregory ar-EG-u-nu-latn-fw-mon")), dateOptions),
  ],
  [60, call("number", locale, numberOptions, value)],
  [30, call("numberParts", locale, numberOptions, value)],
  [
    25,
    call(
      "plural",
      locale,
      some({ type: words("cardinal ordinal"), minimumFractionDigits: within(0, 1) }),
      words("0 1 2 3 5 11 21 22 1.5 -1 101 NaN"),
    ),
  ],
  [
    25,
    call(
      "relative",
      locale,
      some({ style: width, numeric: words("always auto") }),
      words("0 -0 1 -1 2 -2 1.5 1000"),
      words("second minutes hour day weeks month quarter year"),
    ),
  ],
  [
    15,
    call(
      "list",
      locale,
      some({ type: words("conjunction disjunction unit"), style: width }),
      fc.array(words("a Iris and 8"), { maxLength: 4 }),
    ),
  ],
  [
    20,
    call(
      "sort",
      locale,
      some({
        sensitivity: words("base accent case variant"),
        numeric: fc.boolean(),
        caseFirst: words("upper lower false"),
        ignorePunctuation: of(true),
      }),
      fc.array(word, { minLength: 6, maxLength: 12 }),
    ),
  ],
  [8, call("letterCase", words("en tr el lt"), word)],
  [8, call("locale", fc.oneof(locale, words("EN-us zh-TW iw-IL en-UK de-u-hc-h12 sr-Latn")))],
  [10, call("luxon", recent, zone, words("en-US en-GB de-DE fr-FR ja-JP"))],
] as const;

/** `WIDGEON_SPREAD=20` makes twenty times as many. */
export function casesFor(seed: number): unknown[][] {
  const times = Number(process.env.WIDGEON_SPREAD ?? 1);
  const calls = [...EXACT, ...LOCALISED].flatMap(([count, calls], index) =>
    fc.sample(calls, { seed: seed * 100 + index, numRuns: count * times, unbiased: true }),
  );
  return JSON.parse(JSON.stringify(calls));
}
