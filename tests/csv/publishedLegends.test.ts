import { describe, expect, it } from "vitest";
import { errorOf, lines, windOf } from "./helpers.js";

const firstTime = ({ time, table }) => time(table.rows[0]);

describe("a file without a header", () => {
  const surfrad = `2021 34 2 3 4 30 4.500 120.5${" 1.5 0".repeat(17)} 3.5 0 250.0 0 780.1 0`;
  const LAYOUTS = [
    ["Global Monitoring", "MLO 2021 02 03 04  250   3.5  98  680.15    5.5    6.0 -999.9  40 -99", "m/s", 4],
    [
      "Global Monitoring",
      "MLO 2021 02 03 04 30  250   3.5  98  680.15    5.5    6.0 -999.9  40 -99",
      "m/s",
      4.5,
    ],
    ["SURFRAD", `Mesa\n 37.70 105.92 2317 m version 1\n${surfrad}\n${surfrad}`, "m/s", 4.5],
    ["Meteostat", "2021-02-03,04,5.5,1.0,73,,,250,3.5,,1012.4,,", "km/h", 4],
    ["Cumulus", "03/02/21,04:30,5.5,73,1.0,3.5,9.0,250,0.0,0.2,1012.4,88.2,19.5,40,4.1", undefined, 4.5],
    ["Cumulus", "03.02.21;04:30;5,5;73;1,0;3,5;9,0;250;0,0;0,2;29,92;88,2;19,5;40;4,1", undefined, 4.5],
    [
      "Cumulus",
      "03/02/21,3.5,250,14:10,1.1,06:00,8.2,15:00,1009.5,03:00,1014.0,22:00,0.0,00:00,0.0,4.4",
      undefined,
      0,
    ],
  ];

  it.each(LAYOUTS)("is read in the layout of %s: %s", (source, text, speedUnit, hour) => {
    const found = windOf(text);
    expect(found.wind[0]).toEqual([250, 3.5]);
    expect(found.speedUnit).toBe(speedUnit);
    expect(firstTime(found)).toBe(Date.UTC(2021, 1, 3) + hour * 3_600_000);
    expect(found.explanation.direction.reason).toContain(source);
    expect(found.table.columns[0]).toBe("column 1");
  });

  it.each([
    "2021-02-03,04,5.5,1.0,73,0,0,250,3.5,7,12.4,0,1",
    "03/02/21,04:30,5.5,73,1.0,3.5,9.0,250,0.0,0.2,12.4,88.2,19.5,40,4.1",
    "MLO 2021 02 03 04  250   3.5",
  ])("is refused if it only resembles one: %s", (text) => {
    expect(errorOf(() => windOf(text)).code).toBe("no-wind-columns");
  });
});

describe("a service's names", () => {
  it("give AMeDAS its 16 points, however few the rows are", () => {
    const text = JSON.stringify({
      20240113090000: { wind: [4, 0], windDirection: [12, 0] },
      20240113091000: { wind: [4.5, 0], windDirection: [16, 0] },
      20240113092000: { wind: [0.2, 0], windDirection: [0, 0] },
    });
    const found = windOf(text);
    expect(found).toMatchObject({ wind: [[270, 4], [0, 4.5], "calm"], speedUnit: "m/s" });
    expect(firstTime(found)).toBe(Date.UTC(2024, 0, 13));
  });

  it("give IPMA its classes, in which 1 and 9 are both north", () => {
    const rows = [1, 3, 9, 0, -99].map((idDireccVento) => ({ idDireccVento, intensidadeVento: 2 }));
    expect(windOf(JSON.stringify(rows)).wind).toEqual([[0, 2], [90, 2], [0, 2], "skipped", "skipped"]);
  });

  it("give AEMET's gusts their tens of degrees", () => {
    const text = lines("dir;velmedia;racha;horaracha", "09;2,0;8,5;14:00", "88;2,0;8,5;14:00");
    expect(windOf(text)).toMatchObject({ wind: [[90, 8.5], "skipped"], speedUnit: "m/s" });
  });

  it.each([
    ["STN,DDVEC,FG\n260,237,25", "STN,DDVEC,FG\n260,237,2.5"],
    ["stn,ddvec,fg\n260,237,25", "stn,ddvec,fg\n260,237,2.5"],
    ["DD,FH,FF\n230,30,40", "DD,FH,FF\n230,3,4"],
    ["AWND,WDF2,WSF2\n12,340,36", "AWND,WDF2,WSF2\n2.68,340,8"],
  ])("give the tenths of %j, but not of a converted copy", (published, converted) => {
    expect(windOf(published)).toMatchObject({ speedUnit: "0.1 m/s", displaySpeedUnit: "m/s" });
    expect(windOf(converted).speedUnit).toBeUndefined();
  });

  it("yield to the file's own legend", () => {
    expect(windOf("FG = wind speed in knots\n\nSTN,DDVEC,FG\n260,237,25").speedUnit).toBe("knots");
  });

  it("pair the direction of form F-6 with the strongest two minutes, and not with the mean or the peak", () => {
    const report = lines(
      "       AVG MX 2MIN",
      "DY MAX SPD SPD DIR MIN PSBL S-S SPD DR",
      "=".repeat(38),
      " 1  42 9.3  17 230   M    M   8  23 240",
      " 2  55 7.7  20 310   M    M   3  24 320",
    );
    expect(windOf(report)).toMatchObject({
      wind: [
        [230, 17],
        [310, 20],
      ],
      speedUnit: "mph",
    });
  });
});
