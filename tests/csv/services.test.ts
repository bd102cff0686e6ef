import { describe, expect, it } from "vitest";
import { readTable } from "react-directional/csv";
import { errorOf, ISD_LITE_LINE, lines, windOf } from "./helpers.js";

describe("compass points in phrases", () => {
  it.each([
    [
      "Wind blowing from the north-northeast",
      "Wind blowing from the west",
      "Calm, no wind",
      "variable wind direction",
    ],
    [
      "Ветер, дующий с северо-северо-востока",
      "Ветер, дующий с запада",
      "Штиль, безветрие",
      "Переменное направление",
    ],
  ])("such as %j are read, and do not label the chart", (...phrases) => {
    const found = windOf(lines("U;DD;Ff;ff10", ...phrases.map((phrase) => `80;"${phrase}";2;9`)));
    expect(found.wind).toEqual([[22.5, 2], [270, 2], "calm", "skipped"]);
    expect(found.variableMarkers).toEqual([phrases[3]]);
    expect(found.compassPoints).toBeUndefined();
  });
});

describe("short codes", () => {
  it("d and s are the wind only where compass points confirm it", () => {
    expect(windOf('[{"s":"2.5","d":"200.00","dr":"SSW","g":"4"}]').wind).toEqual([[200, 2.5]]);
    expect(windOf("D,P,S\nW,1013,9").wind).toEqual([[270, 9]]);
    expect(errorOf(() => windOf('[{"s":"2.5","d":"200.00","b":"4"}]')).code).toBe("no-wind-columns");
    expect(errorOf(() => windOf("wind_dir,s\nW,9")).code).toBe("no-wind-columns");
  });

  it("with an x are of the strongest wind, and do not go with the mean speed", () => {
    expect(windOf("ff_x,ddd_x,ff_avg\n6,270,2").wind).toEqual([[270, 6]]);
    expect(windOf("FFM;FXY;DXY;FXI;DXI\n4;8;130;13;140").wind).toEqual([[130, 8]]);
    expect(windOf("ddx,ffx,dd,ff\n100,9,270,2").wind).toEqual([[270, 2]]);
    expect(errorOf(() => windOf("ddd_q,ff\n270,2")).code).toBe("no-wind-columns");
  });
});

it("refuses a few whole directions that may be tens of degrees, unless they look like a steady wind", () => {
  expect(errorOf(() => windOf("dir,speed\n36,3\n4,5\n27,2")).code).toBe("ambiguous-file");
  expect(windOf("dir,speed\n12,3\n14,5\n13,2").unit).toBe("degrees");
});

it("reads ISD-Lite, which has no header", () => {
  const row = (direction, speed) =>
    ISD_LITE_LINE.replace("   270    46", direction.padStart(6) + speed.padStart(6));
  const found = windOf(
    lines(ISD_LITE_LINE, row("0", "0"), row("0", "15"), row("-9999", "-9999"), row("360", "20")),
  );
  expect(found).toMatchObject({ wind: [[270, 4.6], "calm", "skipped", "skipped", [0, 2]], speedUnit: "m/s" });
  expect(found.table.rows[0]).toMatchObject({ Time: "2020-01-02T03:00Z", "Air Temperature": -5.1 });
});

it("takes the names from a line of settings that declares them, unless there is a header too", () => {
  const smet = lines(
    "SMET 1.1 ASCII",
    "[HEADER]",
    "fields = timestamp HS VW DW",
    "[DATA]",
    "2024-01-13T00:00 1.2 3.5 270",
  );
  expect(windOf(smet).wind).toEqual([[270, 3.5]]);
  expect(readTable(lines("# Columns: a, b", "dir,speed", "270,3")).columns).toEqual(["dir", "speed"]);
});

describe("a legend that numbers the columns", () => {
  const legend = [
    "# Col. 1 : Time (UTC)",
    "# Col. 2 : Wind speed (m/s)",
    "# Col. 3 : Wind direction (degrees)",
  ];

  it.each([" ", ","])("stands in place of a header over cells that are separated by %j", (delimiter) => {
    const row = ["2024-01-13T00:00Z", 3.5, 270].join(delimiter);
    const found = windOf(lines(...legend, "# 01 02 03", "", row));
    expect(found).toMatchObject({
      wind: [[270, 3.5]],
      speed: "column 2",
      speedUnit: "m/s",
      time: "column 1",
    });
  });

  it("yields to a header", () => {
    expect(readTable(lines(...legend, "# t ws wd", "1 3.5 270")).columns).toEqual(["t", "ws", "wd"]);
  });
});

describe("JSON", () => {
  it("whose columns are objects with a unit and data has its times at the top", () => {
    const parameters = {
      a: { name: "Wind speed", unit: "km/h", data: [3, 4] },
      b: { name: "Wind direction", unit: "°", data: [90, 270] },
    };
    const timestamps = ["2024-01-13T00:00Z", "2024-01-13T01:00Z"];
    const found = windOf(JSON.stringify({ timestamps, features: [{ properties: { parameters } }] }));
    expect(found).toMatchObject({
      wind: [
        [90, 3],
        [270, 4],
      ],
      speedUnit: "km/h",
    });
    expect(found.table.rows.map((row) => row[found.time])).toEqual(timestamps);
  });

  it("may define its columns in a list, which is no table", () => {
    const definitions = [
      { name: "A", units: "compass", text: "Wind Direction" },
      { name: "B", units: "mph", text: "Wind Speed" },
      { name: "C", units: "mph", text: "Wind Gust" },
    ];
    const found = windOf(JSON.stringify({ definitions, reports: [{ C: "20", A: "W", B: "9" }] }));
    expect(found).toMatchObject({ wind: [[270, 9]], speedUnit: "mph" });
  });

  it("may define a column in an object under its name", () => {
    const parameters = [{ b: { description: "Wind Speed", unit: { label: "metres per second" } } }];
    const found = windOf(JSON.stringify({ rows: [{ windDirection: 90, b: 3 }], parameters }));
    expect(found).toMatchObject({ wind: [[90, 3]], speedUnit: "m/s" });
  });

  const series = (...directions) => directions.map((wd) => ({ wd, ws: 3 }));

  it("may have its rows inside an object with a description and units", () => {
    const site = { description: "Harbour", units: "metric", data: { rows: series(90, 270) } };
    expect(windOf(JSON.stringify({ site })).wind).toHaveLength(2);
  });

  it.each([
    ["stations' numbers", { 4007: { rows: series(90, 100) }, 4096: { rows: series(270) }, 4100: null }],
    ["stations' codes", { EHAM: series(90, 100), EHRD: series(270) }],
    ["days", { "2024-01-13": series(90, 100), "2024-01-14": series(270) }],
  ])("whose rows are split by %s is one table", (_, value) => {
    const { wind, codes } = windOf(JSON.stringify(value));
    expect([wind.map(([direction]) => direction), codes]).toEqual([[90, 100, 270], []]);
  });

  it("that is keyed by time and station gives each row both", () => {
    const [first, second] = series("90", "270").map((row) => ({ ...row, ws: "3" }));
    const { table } = windOf(JSON.stringify({ "2024-01-13T06:00": { 101: first, 11217160: second } }));
    expect(table.rows[1]).toEqual({ time: "2024-01-13T06:00", key: 11217160, wd: 270, ws: 3 });
  });

  it.each([
    ["history", "forecast"],
    ["10m", "80m"],
  ])("with tables under %j and %j is not pooled, and says what it leaves out", (first, second) => {
    const { wind, table } = windOf(JSON.stringify({ [first]: series(90, 100, 110), [second]: series(1, 2) }));
    expect(wind).toHaveLength(3);
    expect(table.warnings).toEqual([
      { code: "second-table", message: expect.stringContaining(`2 rows under "${second}" were left out`) },
    ]);
  });

  it("may pair each value with a flag", () => {
    const text = JSON.stringify({
      20240113000000: { wind: [4, 0], windDirection: [12, 0] },
      20240113001000: { wind: [4.5, 1], windDirection: [16, null] },
    });
    expect(windOf(text, {}, { unit: 16 }).wind).toEqual([
      [270, 4],
      [0, 4.5],
    ]);
  });
});

it("gives instants for a file in UTC, so that a chart may show them in another zone", () => {
  const { time, table } = windOf("Time (UTC),dir,speed\n2024-03-01 00:00,270,3");
  expect(time(table.rows[0])).toBe(Date.UTC(2024, 2, 1));
});

it.each(["Direction,Direction,Speed\nE,96,5", "Speed,Direction,Direction\n5,96,E"])(
  "prefers degrees to compass points of the same name in %j",
  (text) => expect(windOf(text).wind).toEqual([[96, 5]]),
);

describe("a report with rules", () => {
  const RULE = "-".repeat(30);
  const head = ["DAY  TEMP  SPEED   TIME    DIR", RULE];
  const days = [" 01  11.1    3.2  15:51    183", " 02  12.4    2.7  14:42     90"];

  it("leaves out the totals at its foot, and keeps the days that have not come yet", () => {
    const foot = [RULE, "     11.8    3.0     01    140", "", "Max >=  32.0:  2", "Days of rain: 3 (> 2 mm)"];
    const { wind, codes } = windOf(lines(...head, ...days, " 03", " 04", " 05", ...foot));
    expect(wind).toEqual([[183, 3.2], [90, 2.7], "skipped", "skipped", "skipped"]);
    expect(codes).toEqual(["summary-rows", "text-lines"]);
  });

  it("goes on below a rule between its rows", () => {
    const { wind, codes } = windOf(lines(...head, ...days, RULE, ...days, RULE));
    expect([wind.map(([direction]) => direction), codes]).toEqual([[183, 90, 183, 90], []]);
  });
});

describe("a unit of speed", () => {
  it.each([
    ["WSms_Avg", "m/s"],
    ["windspeedmph", "mph"],
    ["ffkmh", "km/h"],
    ["windbft", "Beaufort"],
  ])("may be joined to the name, as in %s", (name, speedUnit) => {
    expect(windOf(`wind_dir,${name}\n270,3`)).toMatchObject({ wind: [[270, 3]], speedUnit });
  });

  it("may be one of the fields above the table", () => {
    const text = lines(
      "Source,Wind Speed Units,Version",
      "Model,knots,v3",
      "",
      "Wind Direction,Wind Speed",
      "270,3",
    );
    expect(windOf(text).speedUnit).toBe("knots");
  });

  it("is preferred to Beaufort forces", () => {
    expect(windOf("dir,speed (Bft),speed (km/h)\n270,3,15").wind).toEqual([[270, 15]]);
  });
});

describe("a wind that is measured from a ship", () => {
  it.each(["Apparent", "relative"])("yields to the true wind if it is called %s", (word) => {
    const names = [word, "True"].map((kind) => `${kind} wind direction,${kind} wind speed`);
    expect(windOf(`${names}\n40,15,200,10`).wind).toEqual([[200, 10]]);
  });

  it("is refused where there is no other, until it is asked for", () => {
    const text = "rel_wind_dir,wind_speed\n40,15";
    expect(errorOf(() => windOf(text)).message).toMatch(/not from north\. Set direction/);
    expect(windOf(text, {}, { direction: "rel_wind_dir" }).wind).toEqual([[40, 15]]);
  });

  it("is treated in the same way where no speed is wanted", () => {
    const options = { speed: null };
    expect(windOf("apparent_wind_dir,true_wind_dir\n40,200", {}, options).direction).toBe("true_wind_dir");
    expect(errorOf(() => windOf("apparent_wind_dir\n40", {}, options)).code).toBe("ambiguous-file");
  });

  it("is not one that is relative to north", () => {
    expect(windOf("Wind direction (relative to true north),Wind speed\n40,15").wind).toEqual([[40, 15]]);
  });
});

it.each([
  "wind_direc,wind_speed",
  "WIN_D_Avg_2mi,WIN_S_Avg_2mi",
  "Tuule suund,Tuule kiirus",
  "Vēja virziens,Vēja ātrums",
  "Vėjo kryptis,Vėjo greitis",
  "Smer vetra,Hitrost vetra",
  "Vindátt,Vindhraði",
  "Haizearen norabidea,Haizearen abiadura",
  "כיוון הרוח,מהירות הרוח",
  "اتجاه الرياح,سرعة الرياح",
])("knows the names %j", (header) => expect(windOf(`${header}\n270,3`).wind).toEqual([[270, 3]]));

it.each([
  ["TM", "202403010430"],
  ["Timestamp (end of interval)", "2024/03/01 04:30"],
  ["Date (dd.mm.yyyy)", "01 03 2024 04:30"],
])("reads the time in %j from %j", (name, cell) => {
  const { time, table } = windOf(`${name},dir,speed\n${cell},270,3`);
  expect(time(table.rows[0])).toBe(Date.UTC(2024, 2, 1, 4, 30));
});
