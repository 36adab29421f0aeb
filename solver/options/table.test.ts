import { describe, expect, it } from "vitest";
import { keywordsOf } from "./definition.ts";
import { specialGenerators, usualGenerators } from "./groups/cuts.ts";
import { dives, heuristicSwitches } from "./groups/heuristics.ts";
import { optionsOf, presets } from "./presets.ts";
import { applyOption, changedOptions, defaultOptions, definitionOf, optionNames, resolveOptions } from "./table.ts";
import { checkValue, formatValue, parseValue } from "./values.ts";

const applied = (...settings) =>
  settings.reduce((options, [name, value]) => applyOption(options, name, value), defaultOptions);
const valuesOf = (options, group) => [...new Set(Object.keys(group).map((name) => options[name]))];

describe("the table", () => {
  it.each(optionNames)("%s has a valid default, which survives being typed", (name) => {
    const definition = definitionOf(name);
    expect(name.startsWith(definition.shortest)).toBe(true);
    expect(parseValue(name, definition, formatValue(definition.default), 0)).toBe(definition.default);
    if (definition.kind !== "keyword") return;
    for (const keyword of keywordsOf(definition))
      expect(checkValue(name, definition, keyword.toUpperCase())).toBe(keyword);
  });

  it("gives the same options when they are resolved again", () => {
    for (const options of [
      ...presets.map(optionsOf),
      applied(["presolve", "file"], ["passPresolve", 10], ["strategy", 0], ["Rins", "on"]),
    ]) {
      expect(resolveOptions(options)).toEqual(options);
    }
    expect(changedOptions(resolveOptions(defaultOptions))).toEqual([]);
  });
});

describe("masters", () => {
  it("cuts off reaches every generator, and other modes the usual ones", () => {
    expect(
      valuesOf(applied(["lagomoryCuts", "root"], ["cutsOnOff", "off"]), { ...usualGenerators, ...specialGenerators }),
    ).toEqual(["off"]);
    const rooted = applied(["cutsOnOff", "root"]);
    expect([valuesOf(rooted, usualGenerators), valuesOf(rooted, specialGenerators)]).toEqual([["root"], ["off"]]);
  });

  it("heur off reaches every heuristic, and heur on restores the usual six", () => {
    const none = applied(["localTreeSearch", "on"], ["diveOpt", 22], ["heuristicsOnOff", "off"]);
    expect(valuesOf(none, heuristicSwitches)).toEqual(["off"]);
    expect(changedOptions(applyOption(none, "heuristicsOnOff", "on"))).toEqual(["diveOpt"]);
    expect(valuesOf(applied(["diveOpt", 13]), dives)).toEqual(["on"]);
  });

  it("lets later settings override, whatever the order of an object's keys", () => {
    expect(applied(["gomoryCuts", "on"], ["cutsOnOff", "off"]).gomoryCuts).toBe("off");
    expect(resolveOptions({ gomoryCuts: "on", cutsOnOff: "off" })).toMatchObject({
      gomoryCuts: "on",
      cliqueCuts: "off",
    });
  });

  it("keeps presolve and passPresolve in step", () => {
    expect(applied(["presolve", "off"]).passPresolve).toBe(0);
    expect(applied(["presolve", "more"]).passPresolve).toBe(10);
    expect(applied(["passPresolve", 0]).presolve).toBe("off");
    expect(applied(["presolve", "off"], ["passPresolve", -3]).presolve).toBe("on");
  });

  it("undoes strategy 0, and otherwise leaves the heuristics alone", () => {
    expect(applied(["strategy", 0])).toMatchObject({ Rins: "off", DivingCoefficient: "off" });
    expect(applied(["strategy", 0], ["strategy", 1])).toEqual(defaultOptions);
    expect(applied(["Rins", "off"], ["strategy", 2]).Rins).toBe("off");
  });
});

describe("values", () => {
  const parsed = (name, text) => parseValue(name, definitionOf(name), text, defaultOptions[name]);

  it.each([
    ["seconds", "1e100", Infinity],
    ["seconds", "-1", Infinity],
    ["seconds", ".5", 0.5],
    ["cutoff", "-1e60", Infinity],
    ["cutoff", "-12.5", -12.5],
    ["maxNodes", "2147483647", Infinity],
    ["direction", "MAX", "maximize"],
    ["printingOptions", "bound", "boundranging"],
    ["printingOptions", "boundsint", "boundsint"],
    ["proximitySearch", "plus50", "plus50"],
    ["flowCoverCuts", "minus3", "ifmove"],
  ])("%s %s is %s", (name, text, value) => expect(parsed(name, text)).toBe(value));

  it.each([
    ["passCuts", "1.5", "String of 1.5 is illegal for integer parameter passCuts value remains -1"],
    ["passCuts", "1e3", "illegal for integer"],
    ["seconds", "0x10", "illegal for double"],
    ["seconds", "", "illegal for double"],
    ["strategy", "3", "3 was provided for strategy - valid range is 0 to 2"],
    ["ratioGap", "inf", "valid range"],
    ["gomoryCuts", "ifm", "<Possible options for gomoryCuts are: off on root"],
    ["gomoryCuts", "plus5", "Possible options"],
  ])("%s %s is refused", (name, text, message) => expect(() => parsed(name, text)).toThrow(message));

  it("names the mistake in an object of options", () => {
    expect(() => resolveOptions({ secnods: 5 })).toThrow("There is no option named secnods. Did you mean seconds?");
    expect(() => resolveOptions({ rins: "on" })).toThrow("Did you mean Rins?");
    expect(() => resolveOptions({ toString: 1 })).toThrow("no option named toString");
    expect(() => resolveOptions({ seconds: "5" })).toThrow('seconds needs a number, not "5"');
    expect(() => resolveOptions({ maxNodes: 1.5 })).toThrow("maxNodes needs a whole number");
    expect(() => resolveOptions({ cutoff: NaN })).toThrow("cutoff needs a number");
  });
});
