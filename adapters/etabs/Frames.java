package id.kokoh.adapters.etabs;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.analysis.Axes;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the line objects of a file. */
final class Frames {
  private static final Pattern HARMLESS =
      Pattern.compile(
          "MINNUMSTA|MAXSTASPC|AUTOMESH|MESH.*|FLOORMESH|DESIGN.*|SELFWEIGHTOPTION|PIER|SPANDREL|OFFSETSYS|MIRROR.*|.*HINGE.*|AUTOSELECT.*|GUID|LLRF|SPLICE.*");

  /** A model's key, and the factors of a section and of an object. */
  private static final ImmutableList<List<String>> STIFFNESS =
      ImmutableList.of(
          List.of("i2", "I2MOD", "PROPMODI22"),
          List.of("i3", "I3MOD", "PROPMODI33"),
          List.of("j", "JMOD", "PROPMODT"),
          List.of("area", "AMOD", "PROPMODA"),
          List.of("shear2", "A2MOD", "PROPMODA2"),
          List.of("shear3", "A3MOD", "PROPMODA3"));

  private final E2kFile file;
  private final Draft draft;
  private final Layout layout;
  private final Patterns patterns;
  private final FrameSections sections;
  private final Map<String, Statement> templates = new HashMap<>();
  private final Map<String, Attributes> springs;

  /** The depth of the deepest beam at each joint. */
  private final Map<Xyz, Double> beamDepths = new HashMap<>();

  Frames(E2kFile file, Draft draft, Layout layout, Materials materials, Patterns patterns) {
    this.file = file;
    this.draft = draft;
    this.layout = layout;
    this.patterns = patterns;
    sections = new FrameSections(file, draft, materials);
    springs = file.objects("LINESPRING", 1);
    file.all("LINE").forEach(line -> templates.put(line.word(0), line));
  }

  void read() {
    List<Attributes> members = new ArrayList<>();
    Set<List<Xyz>> turned = new HashSet<>();
    Set<Set<Xyz>> taken = new HashSet<>();
    for (Attributes assigned : file.objects("LINEASSIGN", 2).values()) {
      List<Xyz> ends = ends(assigned.statement());
      spring(assigned, ends);
      if (Set.of("", "NONE").contains(assigned.choice("SECTION"))) {
        if (!assigned.text("LINKPROP").isEmpty()) {
          draft.log.skipped("links", "links", assigned.line());
        } else {
          draft.log.read("lines that only carry load", assigned.line());
        }
      } else {
        members.add(assigned);
        if (assigned.number("ANG", 0) % 360 != 0) {
          turned.add(ends);
        }
        if (!taken.add(Set.copyOf(ends))) {
          draft.log.skipped(
              "twins",
              "members between the same two joints as another; the later stands for both",
              assigned.line());
        }
        if (ends.get(0).z() == ends.get(1).z()) {
          ends.forEach(
              end ->
                  beamDepths.merge(
                      end,
                      sections.depth(sections.find(assigned.text("SECTION"), assigned.statement())),
                      Math::max));
        }
      }
    }
    members.forEach(
        assigned -> draft.log.attempt("members", assigned.line(), () -> member(assigned)));
    new FrameLoads(file, draft, patterns, this::ends, turned).read();
  }

  private Statement template(Statement assignment) {
    return Optional.ofNullable(templates.get(assignment.word(0)))
        .orElseThrow(() -> assignment.problem("there is no LINE '" + assignment.word(0) + "'"));
  }

  private List<Xyz> ends(Statement assignment) {
    Statement line = template(assignment);
    return List.of(
        layout.at(line.word(2), assignment, line.number(4)),
        layout.at(line.word(3), assignment, 0));
  }

  private void member(Attributes assigned) {
    Xyz from = ends(assigned.statement()).get(0);
    Xyz to = ends(assigned.statement()).get(1);
    double rise = Math.abs(to.z() - from.z());
    boolean column =
        from.plan().distance(to.plan()) < 0.06
            || (rise > 0.11 && !template(assigned.statement()).word(1).equalsIgnoreCase("BEAM"));
    Attributes section = sections.find(assigned.text("SECTION"), assigned.statement());
    Map<String, Object> own = factors(section, key -> 1);
    sections.use(section, own);
    Map<String, Object> keys = Draft.keys("name", assigned.name(), "section", section.name());
    // A model turns a section about the axis that runs from the member's lesser end.
    double angle = assigned.number("ANG", 0) % 360 * (from.compareTo(to) > 0 ? -1 : 1);
    if (angle != 0) {
      keys.put("angle", angle);
    }
    releases(assigned.choice("RELEASE")).ifPresent(releases -> keys.put("releases", releases));
    Map<String, Object> all = factors(section, key -> assigned.number(key, 1));
    Stream.concat(own.keySet().stream(), all.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(own.get(key), all.get(key)))
        .forEach(key -> keys.put(key, all.getOrDefault(key, 1.0)));
    endZones(assigned, column, from, to, keys);
    insertion(assigned);
    draft.sticks.add(
        new Draft.Stick(
            assigned.line(), column ? MemberKind.COLUMN : MemberKind.BEAM, from, to, keys));
    draft.log.read(column ? "columns and braces" : "beams", assigned.line());
    assigned.logUnread(draft.log, HARMLESS);
  }

  /** The section's times the object's, where they are not 1. */
  private Map<String, Object> factors(Attributes section, ToDoubleFunction<String> ofObject) {
    Map<String, Object> stiffness = new LinkedHashMap<>();
    for (List<String> names : STIFFNESS) {
      double factor = section.number(names.get(1), 1) * ofObject.applyAsDouble(names.get(2));
      if (factor != 1 || section.number(names.get(1), 1) != 1) {
        stiffness.put(
            names.get(0),
            Math.min(1e4, Math.max(names.get(0).startsWith("shear") ? 0 : 1e-6, factor)));
      }
    }
    Map<String, Object> keys =
        stiffness.isEmpty() ? Draft.keys() : Draft.keys("stiffness", stiffness);
    double weight = section.number("WMOD", 1) * ofObject.applyAsDouble("PROPMODW");
    double mass =
        weight
            + patterns.elementShare()
                * (section.number("MMOD", 1) * ofObject.applyAsDouble("PROPMODM") - weight);
    if (weight != 1) {
      keys.put("weight", weight);
    }
    if (mass != weight) {
      keys.put("mass", mass);
    }
    return keys;
  }

  private static Optional<Object> releases(String stated) {
    List<String> words =
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToList(stated.equals("PINNED") ? "TI M2I M2J M3I M3J" : stated);
    checkArgument(
        words.stream().allMatch(word -> word.matches("(T|M2|M3)[IJ]")),
        "axial force or shear is released");
    Map<String, Object> ends = new LinkedHashMap<>();
    ImmutableMap.of("from", "I", "to", "J")
        .forEach(
            (key, end) -> {
              List<String> freed =
                  Stream.of("T", "M2", "M3")
                      .filter(
                          what ->
                              words.contains(what + end)
                                  && !((what + end).equals("TJ") && words.contains("TI")))
                      .map(Ascii::toLowerCase)
                      .toList();
              if (!freed.isEmpty()) {
                ends.put(key, freed);
              }
            });
    return ends.isEmpty() ? Optional.empty() : Optional.of(ends);
  }

  /** Unless they are stated, a column's zone is the whole depth of the beams at its head. */
  private void endZones(
      Attributes assigned, boolean column, Xyz from, Xyz to, Map<String, Object> keys) {
    OptionalDouble first = assigned.optional("LENGTHOFFI");
    OptionalDouble second = assigned.optional("LENGTHOFFJ");
    double rigid = assigned.number("RIGIDZONE", 0);
    if (rigid > 0) {
      keys.put("rigid-zone", Math.min(1, rigid));
      if (first.isPresent() || second.isPresent()) {
        keys.put(
            "offsets",
            Draft.keys(
                "from", file.length * first.orElse(0), "to", file.length * second.orElse(0)));
      } else if (column) {
        keys.put(
            "offsets",
            Draft.keys(
                "from",
                from.z() > to.z() ? beamDepths.getOrDefault(from, 0.0) : 0.0,
                "to",
                from.z() > to.z() ? 0.0 : beamDepths.getOrDefault(to, 0.0)));
      }
    }
  }

  private void insertion(Attributes assigned) {
    boolean offset =
        Stream.of("XI", "YI", "ZI", "XJ", "YJ", "ZJ")
                .mapToDouble(end -> Math.abs(assigned.number("OFFSET" + end, 0)))
                .sum()
            > 0;
    boolean eccentric = !Set.of("", "5", "10", "11").contains(assigned.text("CARDINALPT"));
    if (assigned.isYes("TRANSFORMSTIFF") && (offset || eccentric)) {
      draft.log.skipped(
          "insertion-points",
          "the stiffness of insertion points and joint offsets; the members are on their centre"
              + " lines",
          assigned.line());
    } else if (offset || eccentric) {
      draft.log.read(
          "insertion points, which ETABS too leaves out of the stiffness", assigned.line());
    }
  }

  /** Half of it goes to each end, along the global axes that are nearest. */
  private void spring(Attributes assigned, List<Xyz> ends) {
    Attributes named = springs.get(assigned.text("SPRINGPROP"));
    double[] local =
        IntStream.rangeClosed(1, 3)
            .mapToDouble(
                axis ->
                    named == null
                        ? assigned.number("SPRINGK" + axis, 0)
                        : named.number("U" + axis, 0))
            .toArray();
    double length = ends.get(0).distance(ends.get(1));
    if (Arrays.stream(local).anyMatch(k -> k > 0) && length > 0) {
      Axes axes = Axes.of(ends.get(0), ends.get(1), assigned.number("ANG", 0));
      List<Xyz> along = List.of(axes.one(), axes.two(), axes.three());
      ends.forEach(
          end ->
              IntStream.range(0, 3)
                  .forEach(
                      axis ->
                          draft.holds.add(
                              Joints.spring(
                                  assigned.line(),
                                  end,
                                  along.get(axis),
                                  local[axis] * file.stress() * length / 2))));
      draft.log.approximated("line springs, put at the members' ends", assigned.line());
    }
  }
}
