import fc from "fast-check";
import { readTable } from "react-directional/csv";
import { describe, expect, it } from "vitest";
import { expectTableOrError, ISD_LINE, ISD_LITE_LINE, lines, TMY2_LINE, windOf } from "./helpers.js";

const check = (arbitrary, test, numRuns = 100) =>
  fc.assert(
    fc.property(arbitrary, (value) => void test(value)),
    { seed: 17, numRuns },
  );
const pad = (number, digits) => String(number).padStart(digits, "0");

/** A text with a few stretches replaced by other pieces of it, or by any characters. */
function damage(text) {
  const place = fc.nat(text.length);
  const piece = fc.oneof(
    fc.string({ maxLength: 3 }),
    place.map((at) => text.slice(at, at + 6)),
  );
  return fc
    .array(fc.tuple(place, fc.nat(4), piece), { maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (result, [at, length, other]) => result.slice(0, at) + other + result.slice(at + length),
        text,
      ),
    );
}

describe("any damage gives a table or a DirectionalError", () => {
  it.each([
    ["METAR", "202001010050 METAR ZZZZ 010050Z AUTO 27008G20KT\n  9999=\nZZZZ 010150Z VRB02MPS\n"],
    ["packed cells", 'DATE,WND\n2020-01-01T00:00,"270,1,N,0046,1"\n2020-01-01T01:00,"999,9,V,0010,1"\n'],
    ["raw ISD", lines(ISD_LINE, ISD_LINE)],
    ["ISD-Lite", lines(ISD_LITE_LINE, ISD_LITE_LINE)],
    ["declared names", "[HEADER]\nfields = time VW DW\n[DATA]\n1 3.5 270\n2 4 90\n"],
    ["described columns", '{"times":[1],"p":{"ff":{"unit":"m/s","data":[3]},"dd":{"unit":"°","data":[90]}}}'],
    [
      "definitions",
      '{"k":[{"name":"D","$":"Wind dir"},{"name":"S","$":"Wind speed"}],"r":[{"D":"W","S":"9"}]}',
    ],
    ["flagged values", '{"2024010100":{"ws":[4,0],"wd":[90,0]},"2024010101":{"ws":[4,0],"wd":[80,null]}}'],
    ["keyed stations", '{"2024-01-01":{"101":{"r":[{"wd":90,"ws":3}]},"102":{"r":[{"wd":80,"ws":4}]}}}'],
    ["numbered points", "# dir: Wind direction (0 = calm, 1 = N, 2 = NE)\ndir,speed\n3,4\n0,1\n"],
    ["a numbered legend", "# Col. 1: Wind speed\n# Col. 2: Wind direction\n3.5 270\n4 90\n"],
    ["Czech points", "směr větru;rychlost větru\nS;3\nSV;4\nJZ;2\n"],
    [
      "a report",
      "DAY  SPEED  DIR\n--------\n  1    3.2  183\n  2    2.7   90\n  3\n--------\n       3.0  140\n",
    ],
    ["a layout without names", "2021-02-03,04,5.5,1.0,73,,,250,3.5,,1012.4,,\n"],
    ["TMY2", lines(" 00000 X XX  -5 N 30 00 W  90 00 10", TMY2_LINE, TMY2_LINE)],
    [
      "JSON",
      '{"timezone":"UTC","h_units":{"ws":"kn"},"h":{"time":["2024-01-01T00:00"],"ws":[NaN],"wd":[3]}}',
    ],
    [
      "lines of JSON",
      '{"t":1,"wind":{"deg":3,"speed":{"value":2,"unit":"m/s"}}}\n{"t":2,"wind":{"deg":4}}\n',
    ],
    ["a long table", "time,name,value,unit\n1,wd,270,deg\n1,ws,3,kt\n2,ws,4,kt\n2,wd,0,deg\n"],
    [
      "dates and legends",
      "Time zone: -5\ndir: wind direction (0=calm)\n\ndate;time;dir;speed\n13/02/24;1:30 pm;0;3\n14-Feb-24;2:00;360;4\n",
    ],
  ])("in %s", (_, text) =>
    check(fc.tuple(damage(text), fc.boolean()), ([input, pivot]) => expectTableOrError(input, { pivot })),
  );

  it("in any JSON value", () => {
    const key = fc.constantFrom(
      "wd",
      "ws",
      "value",
      "unit",
      "units",
      "columns",
      "time",
      "1",
      "AB",
      "description",
      "__proto__",
      "",
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(fc.nat(400), key, fc.constant(null)),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(key, tie("value"), { maxKeys: 4 }),
      ),
    }));
    check(value, (each) => expectTableOrError(JSON.stringify(each)), 400);
  });

  it("in any bytes after a Shift-JIS name", () => {
    check(fc.uint8Array({ maxLength: 60 }), (bytes) =>
      expectTableOrError(Uint8Array.of(0x95, 0x97, 0x8c, 0xfc, ...bytes)),
    );
  });
});

describe("any wind comes back", () => {
  const winds = fc.array(fc.tuple(fc.integer({ min: 37, max: 359 }), fc.integer({ min: 1, max: 80 })), {
    minLength: 1,
    maxLength: 8,
  });
  const each = (write) => (rows) => lines(...rows.map(([direction, speed], i) => write(direction, speed, i)));

  it.each([
    ["METAR", each((direction, speed) => `ZZZZ 010050Z ${pad(direction, 3)}${pad(speed, 2)}KT 9999`)],
    [
      "ISD",
      each((direction, speed) =>
        ISD_LINE.replace("2701N0046", `${pad(direction, 3)}1N${pad(10 * speed, 4)}`),
      ),
    ],
    [
      "TMY2",
      each((direction, speed) =>
        TMY2_LINE.replace("270A7045", `${pad(direction, 3)}A7${pad(10 * speed, 3)}`),
      ),
    ],
    ["lines of JSON", each((wd, ws) => JSON.stringify({ wd, ws }))],
    [
      "a long table",
      (rows) => `time,name,value\n${each((wd, ws, i) => `${i},ws,${ws}\n${i},wd,${wd}`)(rows)}`,
    ],
  ])("from %s", (_, write) =>
    check(winds, (rows) => expect(windOf(write(rows), { pivot: true }).wind).toEqual(rows), 40),
  );
});

it("reads any minute as Intl writes it", () => {
  const formats = [
    ["en-US", "month-first"],
    ["en-GB", "day-first"],
    ["de-DE", "day-first"],
    ["ja-JP", "year-first"],
  ].map(([locale, dateOrder]) => ({
    format: new Intl.DateTimeFormat(locale, {
      timeZone: "UTC",
      year: "numeric",
      month: "numeric",
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
    }),
    dateOrder,
  }));
  check(fc.tuple(fc.nat(4e7), fc.constantFrom(...formats)), ([minutes, { format, dateOrder }]) => {
    const { time, table } = windOf(
      lines("time;wd;ws", `${format.format(minutes * 60_000)};90;3`),
      {},
      { dateOrder },
    );
    expect(time(table.rows[0])).toBe(minutes * 60_000);
  });
});

it("keeps any quoted cell whole, as RFC 4180 says", () => {
  const inside = fc.string({ unit: fc.constantFrom("a", "1", ",", "\n", '"', " "), maxLength: 8 });
  check(
    fc.array(inside, { minLength: 1, maxLength: 4 }),
    (texts) => {
      const notes = texts.map((text) => `x${text}x`);
      const table = readTable(
        lines("b,note", ...notes.map((note, i) => `${i},"${note.replaceAll('"', '""')}"`)),
      );
      expect(table.rows).toEqual(notes.map((note, b) => ({ b, note })));
    },
    300,
  );
});
