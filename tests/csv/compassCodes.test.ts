import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errorOf, lines, windOf } from "./helpers.js";

const POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ");

const directionsOf = (...args) => windOf(...args).wind.map((wind) => (Array.isArray(wind) ? wind[0] : wind));
const withLegend = (legend, ...numbers) =>
  lines(`# dir: Wind direction (${legend})`, "dir,speed", ...numbers.map((number) => `${number},3`));

describe("numbered compass points", () => {
  it("are completed from two examples in the legend, counted from 0 or from 1", () => {
    const numberings = fc.record({ count: fc.constantFrom(4, 8, 16), north: fc.constantFrom(0, 1) });
    fc.assert(
      fc.property(numberings, ({ count, north }) => {
        const names = POINTS.filter((_, i) => i % (16 / count) === 0);
        const legend = `${north} = N, ${north + 1} = ${names[1]}`;
        const text = withLegend(legend, ...names.map((_, i) => i + north));
        expect(directionsOf(text)).toEqual(names.map((_, i) => (i * 360) / count));
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it("may be in any order if the legend lists them all", () => {
    expect(directionsOf(withLegend("1=N, 2=S, 3=E, 4=W, 5=calm", 4, 3, 2, 5))).toEqual([
      270,
      90,
      180,
      "calm",
    ]);
  });

  it("do not take an unexplained 0 for north, unless zeroMeans says so", () => {
    const text = withLegend("4 = E, 16 = N", 8, 0);
    expect(directionsOf(text)).toEqual([180, "skipped"]);
    expect(directionsOf(text, {}, { zeroMeans: "north" })).toEqual([180, 0]);
  });

  it("are not degrees that a legend explains, nor numbers that it does not cover", () => {
    expect(directionsOf(withLegend("0 = N, 90 = E", 4, 90))).toEqual([4, 90]);
    expect(directionsOf(withLegend("1 = N, 2 = NE", 2, 200))).toEqual([2, 200]);
  });
});

describe("initials of other languages", () => {
  it.each([
    ["Směr větru;Rychlost větru", "S SV JJV Z"],
    ["Smjer vjetra;Brzina vjetra", "S SI JJI Z"],
    ["Szélirány;Szélsebesség", "É ÉK DDK Ny"],
    ["Rüzgar Yönü;Rüzgar Hızı", "K KD GGD B"],
    ["Διεύθυνση ανέμου;Ταχύτητα ανέμου", "Β ΒΑ ΝΝΑ Δ"],
    ["Посока на вятъра;Скорост на вятъра", "С СИ ЮЮИ З"],
    ["Напрямок вітру;Швидкість вітру", "Пн Пн-Сх Пд-Пд-Сх Зх"],
  ])("are read under %j, and under English names", (header, points) => {
    const rows = points.split(" ").map((point) => `${point};3`);
    for (const names of [header, "direction;speed"])
      expect(directionsOf(lines(names, ...rows))).toEqual([0, 45, 157.5, 270]);
  });

  it("that are also English or Swedish go by the column's name", () => {
    expect(directionsOf("směr větru;rychlost větru\nS;3\nSV;3")).toEqual([0, 45]);
    expect(directionsOf("vindriktning;vindhastighet\nS;3\nSV;3")).toEqual([180, 225]);
    expect(directionsOf("směr větru;rychlost větru\nS;3\nSW;3")).toEqual([180, 225]);
  });

  it("are refused if only some of them are known, until compassPoints is set", () => {
    const points = ["U", "TL", "T", "TG", "S", "BD", "B", "BL"];
    const text = lines("Arah angin,Kecepatan angin", ...points.map((point) => `${point},3`));
    expect(errorOf(() => windOf(text)).message).toMatch(/"U" and "TL".*compassPoints/);
    expect(directionsOf(text, {}, { compassPoints: points })).toEqual(points.map((_, i) => i * 45));
  });
});

it("skips flags among degrees", () => {
  const text = lines("dir,speed", ...[90, 180, 270, "Down", "Cal", "Span"].map((cell) => `${cell},3`));
  expect(directionsOf(text).filter((direction) => direction !== "skipped")).toEqual([90, 180, 270]);
});

it("takes a 0 among tens of degrees for a calm if it has at most a knot", () => {
  const text = (speed) => lines("Dir (10s deg),Speed (km/h)", "17,10", `0,${speed}`);
  expect(directionsOf(text(1))).toEqual([170, "calm"]);
  expect(directionsOf(text(12))).toEqual([170, 0]);
});
