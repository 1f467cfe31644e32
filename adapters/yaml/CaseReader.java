package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Keywords;
import id.kokoh.model.Loading;
import id.kokoh.model.Loads;
import id.kokoh.model.SpectrumCase;
import id.kokoh.model.UserCase;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the user's own {@code cases} and {@code combinations}. */
final class CaseReader {
  private static final ImmutableList<String> COMBINABLE =
      ImmutableList.of(Loads.DEAD, Loads.LIVE, Loads.ROOF_LIVE, "EX", "EY");
  private static final ImmutableList<String> RESERVED =
      ImmutableList.<String>builder()
          .addAll(COMBINABLE)
          .add("RSX", "RSY", "ELFX", "ELFY", "TX", "TY")
          .build();
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private CaseReader() {}

  static Map<String, UserCase> cases(Value all, Places places) {
    Map<String, UserCase> read = new LinkedHashMap<>();
    all.entries()
        .forEach(
            (name, entry) -> {
              entry.keys(Keys.CASE);
              if (!NAME.matcher(name).matches()
                  || RESERVED.stream().anyMatch(name::equalsIgnoreCase)) {
                entry.problem(
                    "a case's name is letters and digits, and none of "
                        + String.join(", ", RESERVED));
              }
              UserCase.Type type =
                  entry
                      .need("type")
                      .oneOf("case type", UserCase.Type.values(), Keywords::of)
                      .orElse(UserCase.Type.WIND);
              read.put(
                  name,
                  new UserCase(
                      name,
                      type,
                      entry.get("forces").items().stream()
                          .flatMap(force -> forces(force.keys(Keys.STOREY_FORCE), places))
                          .collect(toImmutableList())));
            });
    return read;
  }

  private static Stream<UserCase.StoreyForce> forces(Value entry, Places places) {
    Xy force =
        new Xy(
            entry.get("fx").number(Quantity.SIGNED_FORCE, 0),
            entry.get("fy").number(Quantity.SIGNED_FORCE, 0));
    double torque = entry.get("mz").number(Quantity.MOMENT, 0);
    if (Stream.of("fx", "fy", "mz").noneMatch(key -> entry.get(key).present())) {
      entry.problem("has no force; give fx, fy or mz");
    }
    Optional<Xy> at =
        entry.get("at").ifPresent().flatMap(point -> point.attempt(() -> places.plan(point)));
    return Arrays.stream(places.levels(entry, false))
        .mapToObj(level -> new UserCase.StoreyForce(level, force, torque, at));
  }

  static ImmutableList<Combination> combinations(Value list, Set<String> userCases) {
    List<String> known = Stream.concat(COMBINABLE.stream(), userCases.stream()).toList();
    Set<String> names = new HashSet<>();
    return list.items().stream()
        .map(
            entry -> {
              String name = entry.keys(Keys.COMBINATION).need("name").text();
              if (!names.add(name)) {
                entry.get("name").problem("another combination has this name");
              }
              Map<String, Double> factors = new LinkedHashMap<>();
              entry
                  .need("factors")
                  .entries()
                  .forEach(
                      (loadCase, factor) ->
                          Spelling.match(loadCase, known)
                              .ifPresentOrElse(
                                  match -> factors.put(match, factor.number(Quantity.LOAD_FACTOR)),
                                  () ->
                                      factor.problem(
                                          "unknown case '"
                                              + loadCase
                                              + "'"
                                              + Spelling.hint(loadCase, known))));
              Combination.Kind kind =
                  entry
                      .get("kind")
                      .oneOf(
                          "kind",
                          new Combination.Kind[] {
                            Combination.Kind.STRENGTH, Combination.Kind.ALLOWABLE
                          },
                          Keywords::of)
                      .orElse(Combination.Kind.STRENGTH);
              return new Combination(name, kind, ImmutableMap.copyOf(factors));
            })
        .collect(toImmutableList());
  }

  /** A case that has no load, or that no combination takes, would be dropped without a word. */
  static void checkUse(Value all, Loading loading) {
    all.entries()
        .forEach(
            (name, entry) ->
                loading.userCases().stream()
                    .filter(c -> c.name().equals(name))
                    .forEach(
                        userCase -> {
                          if (userCase.forces().isEmpty()
                              && !loading.gravityCases().contains(name)) {
                            entry.problem(
                                "has no load; give it `forces`, or name it in the `loads` of a"
                                    + " slab, line load or point load");
                          }
                          if (userCase.type() == UserCase.Type.OTHER
                              && loading.combinations().stream()
                                  .allMatch(c -> c.factor(name) == 0)) {
                            entry.problem(
                                "no combination takes this case; add one under `combinations`");
                          }
                        }));
  }

  static ImmutableList<SpectrumCase> spectra(Value all) {
    return all.entries().entrySet().stream()
        .flatMap(
            each ->
                each
                    .getValue()
                    .attempt(
                        () ->
                            new SpectrumCase(
                                each.getKey(),
                                each.getValue()
                                    .keys(Keys.SPECTRUM_CASE)
                                    .need("direction")
                                    .oneOf("direction", Direction.values(), Direction::label)
                                    .orElse(Direction.X),
                                each.getValue().need("spectrum").items().stream()
                                    .map(Value::items)
                                    .map(
                                        point -> {
                                          checkArgument(
                                              point.size() == 2,
                                              "expected points [T, Sa]; write decimals with a"
                                                  + " point");
                                          return new Xy(
                                              point.get(0).number(Quantity.PERIOD),
                                              point.get(1).number(Quantity.MODIFIER));
                                        })
                                    .collect(toImmutableList())))
                    .stream())
        .collect(toImmutableList());
  }
}
