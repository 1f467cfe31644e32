package id.kokoh.adapters.etabs;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Face;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.model.Plans;
import id.kokoh.model.Xyz;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Reads the area objects of a file, and their loads. */
final class Areas {
  private static final Pattern HARMLESS =
      Pattern.compile(
          "OBJMESHTYPE|.*MESH.*|ADDRESTRAINT|CARDINALPOINT|LINECONSTRAINT|SPANDREL|ANG|GUID|PROPMODV.*|LLRF|.*EDGECONSTRAINT|DESIGN.*");
  private static final double LEVEL = 0.02;

  private final E2kFile file;
  private final Draft draft;
  private final Layout layout;
  private final Patterns patterns;
  private final ShellSections sections;
  private final Set<String> rigid;
  private final Map<String, Statement> templates = new HashMap<>();
  private final Map<String, Gravity> loads = new HashMap<>();
  private final Map<String, Attributes> springs;
  private final ListMultimap<Double, Geometry> holes = ArrayListMultimap.create();

  /** Takes the names of the diaphragms that are rigid. */
  Areas(
      E2kFile file,
      Draft draft,
      Layout layout,
      Materials materials,
      Patterns patterns,
      Set<String> rigid) {
    this.file = file;
    this.draft = draft;
    this.layout = layout;
    this.patterns = patterns;
    this.rigid = rigid;
    sections = new ShellSections(file, draft, materials);
    springs = file.objects("AREASPRING", 1);
    file.all("AREA").forEach(area -> templates.put(area.word(0), area));
  }

  void read() {
    Map<String, Attributes> assigned = file.objects("AREAASSIGN", 2);
    ListMultimap<String, Attributes> sets =
        Multimaps.index(file.lines("SHELLUNIFORMLOADSET", 1), Attributes::name);
    for (Attributes load : file.lines("AREALOAD", 2)) {
      String name = load.name() + "\n" + load.statement().word(1);
      assigned.computeIfAbsent(
          name, unused -> new Attributes(load.statement(), Integer.MAX_VALUE - 1));
      loads.merge(name, load(load, sets), Gravity::plus);
    }
    assigned.forEach(
        (name, area) ->
            draft.log.attempt(
                "walls and slabs",
                area.line(),
                () -> area(area, loads.getOrDefault(name, Gravity.NONE))));
    draft.decks.replaceAll(
        deck ->
            new Draft.Deck(
                deck.line(),
                deck.z(),
                holes.get(deck.z()).stream().reduce(deck.area(), Plans::difference),
                deck.ownWeight(),
                deck.load(),
                deck.keys()));
  }

  private Gravity load(Attributes load, ListMultimap<String, Attributes> sets) {
    Statement line = load.statement();
    if (load.choice("TYPE").equals("UNIFLOADSET")) {
      if (!sets.containsKey(line.word(4))) {
        throw line.problem("there is no load set '" + line.word(4) + "'");
      }
      draft.log.read("loads on slabs", load.line());
      return sets.get(line.word(4)).stream()
          .map(part -> patterns.of(part.text("LOADPAT"), file.stress() * part.need("VALUE"), line))
          .reduce(Gravity.NONE, Gravity::plus);
    }
    if (!load.choice("TYPE").equals("UNIFF") || !load.choice("DIR").matches("(GRAV|Z)(PROJ)?")) {
      patterns.skip(load.text("LC"), "loads on areas that are not uniform and vertical", line);
      return Gravity.NONE;
    }
    draft.log.read("loads on slabs", load.line());
    return patterns.of(
        load.text("LC"),
        file.stress() * load.need("FVAL") * (load.choice("DIR").startsWith("GRAV") ? 1 : -1),
        line);
  }

  private List<Xyz> corners(Statement assignment) {
    Statement area =
        Optional.ofNullable(templates.get(assignment.word(0)))
            .orElseThrow(() -> assignment.problem("there is no AREA '" + assignment.word(0) + "'"));
    int count = (int) Math.max(0, Math.min(area.words().size(), area.number(2)));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                layout.at(
                    area.word(3 + i),
                    assignment,
                    area.words().size() > 3 + count ? area.number(3 + count + i) : 0))
        .distinct()
        .toList();
  }

  private void area(Attributes area, Gravity load) {
    List<Xyz> corners = corners(area.statement());
    checkArgument(corners.size() >= 3, "it has no area");
    Face face = new Face(corners);
    boolean hole = area.isYes("OPENING");
    Optional<ShellSections.Shell> shell =
        Optional.of(area)
            .filter(unused -> !Set.of("", "NONE").contains(area.choice("SECTION")) && !hole)
            .map(unused -> sections.of(area, face.isUpright()));
    Gravity all = load.plus(draft.own(shell.map(ShellSections.Shell::extra).orElse(0.0)));
    String diaphragm = area.text("DIAPH");
    double spring =
        file.stress()
            / file.length
            * Optional.ofNullable(springs.get(area.text("SPRINGPROP")))
                .map(named -> named.number("U3", 0))
                .orElse(area.number("SPRINGK3", 0));
    if (face.isLevel(LEVEL)) {
      Geometry plan = face.plan();
      if (rigid.contains(diaphragm)) {
        draft.ties.add(new Draft.Tie(area.line(), diaphragm, face.high(), plan));
      }
      if (hole) {
        holes.put(face.high(), plan);
        draft.log.read("openings", area.line());
      } else if (shell.isPresent() || !all.isNone()) {
        Map<String, Object> keys =
            shell.map(ShellSections.Shell::keys).orElse(Draft.keys("thickness", 0));
        if (spring >= 100 && "shell".equals(keys.get("model"))) {
          keys.put("subgrade", spring);
          spring = 0;
        }
        draft.decks.add(
            new Draft.Deck(
                area.line(),
                face.high(),
                plan,
                shell.map(ShellSections.Shell::weight).orElse(0.0),
                all,
                keys));
        draft.log.read("slabs", area.line());
        if (corners.size() > 4 && area.choice("OBJMESHTYPE").equals("MESHN1XN2")) {
          draft.log.approximated(
              "slabs of over four corners to be meshed n by m, which ETABS cannot do; they are"
                  + " kept, and its own results may lack them",
              area.line());
        }
      }
    } else if (face.isUprightRectangle() && (hole || shell.isPresent())) {
      wall(area, face, shell, all);
    } else if (hole || shell.isPresent() || !all.isNone()) {
      draft.scatter(
          area.line(),
          corners,
          all.plus(draft.own(shell.map(ShellSections.Shell::weight).orElse(0.0)))
              .times(face.area()));
      draft.log.skipped(
          "sloping-areas",
          "ramps, stairs, and walls that are not upright rectangles; their load is put on the"
              + " nearest joints",
          area.line());
    }
    if (spring > 0) {
      double each = spring * face.area() / corners.size();
      corners.forEach(
          corner -> draft.holds.add(Joints.spring(area.line(), corner, face.normal(), each)));
      draft.log.approximated("area springs, put at the corners", area.line());
    }
    if (area.isYes("TRANSFORMSTIFFNESSFOROFFSETS")
        && !Set.of("", "MIDDLE").contains(area.choice("CARDINALPOINT"))) {
      draft.log.skipped("slab-offsets", "the stiffness of the offsets of slabs", area.line());
    }
    area.text("PIER");
    area.logUnread(draft.log, HARMLESS);
  }

  private void wall(Attributes area, Face face, Optional<ShellSections.Shell> shell, Gravity load) {
    Map<String, Object> keys = shell.map(ShellSections.Shell::keys).orElse(Draft.keys());
    if (shell.isPresent() && !Set.of("", "NONE").contains(area.choice("PIER"))) {
      keys.put("pier", area.text("PIER"));
    }
    draft.panes.add(
        face.asPane(area.line(), shell.map(ShellSections.Shell::thickness).orElse(0.0), keys));
    draft.log.read(shell.isPresent() ? "wall panels" : "openings", area.line());
    if (Math.abs(load.dead()) + load.live() + load.roofLive() > 1e-6) {
      draft.scatter(area.line(), face.corners(), load.times(face.area()));
      draft.log.approximated(
          "loads on walls, and factors on their weight, put on their corners", area.line());
    }
  }
}
