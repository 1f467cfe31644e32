package id.kokoh.adapters.etabs;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Gravity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What each load pattern counts as, in weight and in mass. */
final class Patterns {
  private final Draft draft;
  private final Map<String, Attributes> byName;
  private final Map<String, Double> inMass = new HashMap<>();
  private final Set<String> combined = new HashSet<>();
  private final Set<String> leaning = new HashSet<>();

  /** Whether the mass has the members' own, and the masses put on joints. */
  private boolean elements = true;

  private boolean added = true;

  Patterns(E2kFile file, Draft draft) {
    this.draft = draft;
    // Before 2013 a pattern was called a load case.
    byName = file.objects(file.all("LOADPATTERN").isEmpty() ? "LOADCASE" : "LOADPATTERN", 1);
    readMass(file);
    Set<String> cases =
        file.lines("COMBO", 1).stream()
            .map(term -> term.text("LOADCASE", "LOAD"))
            .collect(Collectors.toSet());
    combined.addAll(cases);
    file.lines("LOADCASE", 1).stream()
        .filter(term -> cases.contains(term.name()))
        .forEach(term -> combined.add(term.text("LOADPAT")));
    if (file.all("COMBO").isEmpty()) {
      inMass.forEach(
          (name, factor) ->
              Optional.of(name).filter(unused -> factor >= 1).ifPresent(combined::add));
    }
    for (Attributes setting : file.lines("PDELTA", 0)) {
      String method = setting.choice("METHOD");
      leaning.add(setting.text("LOAD"));
      if (!method.isEmpty() && !method.equals("NONE")) {
        draft.analysis.put("second-order", true);
        draft.log.approximated(
            "P-delta, storey by storey under the unfactored dead and live load", setting.line());
      }
    }
    file.lines("LOADCASE", 1).stream()
        .filter(
            term ->
                term.number("SF", 1) != 1
                    && cases.contains(term.name())
                    && byName.containsKey(term.text("LOADPAT"))
                    && type(term.text("LOADPAT"), term.statement())
                        .matches(".*(DEAD|LIVE).*|OTHER"))
        .forEach(
            term ->
                draft.log.skipped(
                    "case-factors", "factors on gravity patterns in load cases", term.line()));
    byName.values().forEach(pattern -> draft.log.read("load patterns", pattern.line()));
  }

  private void readMass(E2kFile file) {
    for (Attributes option : file.lines("MASSOPTIONS", 0)) {
      if (!option.choice("SOURCE").isEmpty()) {
        elements = !option.choice("SOURCE").equals("LOADS");
        added = elements;
      }
      option.optional("FACTOR").ifPresent(factor -> inMass.put(option.text("LOAD"), factor));
    }
    List<Attributes> sources = file.lines("MASSSOURCE", 1);
    List<Statement> loads = file.all("MASSSOURCELOAD");
    sources.stream()
        .filter(source -> source.isYes("ISDEFAULT") || sources.size() == 1)
        .findFirst()
        .ifPresent(
            source -> {
              elements = source.isYes("INCLUDEELEMENTS");
              added = source.isYes("INCLUDEADDEDMASS");
              loads.stream()
                  .filter(
                      load -> source.isYes("INCLUDELOADS") && load.word(0).equals(source.name()))
                  .forEach(load -> inMass.put(load.word(1), load.number(2)));
              draft.log.read("mass sources", source.line());
              if (source.isYes("INCLUDEVERTICALMASS")
                  || source.isYes("INCLUDEMOVE")
                  || source.choice("LUMPATSTORIES").equals("NO")) {
                draft.log.approximated(
                    "mass, which is taken as lateral only, unmoved, and at the floors",
                    source.line());
              }
              if (elements && selfWeightInMass() > 0) {
                draft.log.approximated(
                    "self weight counts twice in the mass, as the mass source has it; `mass-source:"
                        + " standard` counts it once",
                    source.line());
              }
            });
  }

  private double selfWeightInMass() {
    return byName.values().stream()
        .mapToDouble(
            pattern -> pattern.number("SELFWEIGHT", 0) * inMass.getOrDefault(pattern.name(), 0.0))
        .sum();
  }

  /** On self weight in the dead load, where it always counts at least once. */
  double selfWeight() {
    List<Attributes> weighing =
        byName.values().stream().filter(pattern -> pattern.number("SELFWEIGHT", 0) > 0).toList();
    double most =
        weighing.stream().mapToDouble(pattern -> pattern.number("SELFWEIGHT", 0)).max().orElse(0);
    if (weighing.size() != 1 || most < 1) {
      draft.log.approximated(
          "self weight counts once in the dead load, though "
              + (most < 1 ? "no pattern has all of it" : "several patterns have it"),
          0);
    }
    return Math.max(1, most);
  }

  double selfMass() {
    return (elements ? 1 : 0) + selfWeightInMass();
  }

  /** The share of that which follows a member's factor on mass, and not that on weight. */
  double elementShare() {
    return selfMass() > 0 && elements ? 1 / selfMass() : 0;
  }

  boolean countsAddedMass() {
    return added;
  }

  private String type(String pattern, Statement load) {
    return Optional.ofNullable(byName.get(pattern))
        .orElseThrow(() -> load.problem("there is no load pattern '" + pattern + "'"))
        .choice("TYPE");
  }

  /** Logs a load that is not a downward force. */
  void skip(String pattern, String what, Statement load) {
    if (type(pattern, load).matches("SEISMIC.*|QUAKE|NOTIONAL")) {
      draft.log.ignored("loads of earthquake patterns, for which the SNI's stand", load.line());
    } else {
      draft.log.skipped(pattern, what + " in pattern " + pattern, load.line());
    }
  }

  /** A downward load of a pattern. */
  Gravity of(String pattern, double size, Statement load) {
    String type = type(pattern, load);
    double mass = size * inMass.getOrDefault(pattern, 0.0);
    if (type.contains("DEAD")
        || (type.equals("OTHER") && (combined.contains(pattern) || leaning.contains(pattern)))) {
      if (type.equals("OTHER")) {
        draft.log.approximated(
            "loads of pattern " + pattern + ", of type Other, taken as dead load", load.line());
      }
      return new Gravity(size, 0, 0, mass);
    }
    if (type.contains("ROOF") || type.equals("SNOW")) {
      return new Gravity(0, 0, size, mass);
    }
    if (type.contains("LIVE")) {
      return new Gravity(0, size, 0, mass);
    }
    if (mass == 0) {
      skip(pattern, "loads", load);
    } else {
      draft.log.approximated(
          "loads of pattern " + pattern + ", which no combination has, taken as mass only",
          load.line());
    }
    return new Gravity(0, 0, 0, mass);
  }
}
