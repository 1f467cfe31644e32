package id.kokoh.adapters.opensees;

import static java.util.stream.Collectors.joining;

import id.kokoh.analysis.Bending;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Rigidity;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Xyz;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Tcl for members, with each distinct orientation and section written once. */
final class ElementCommands {

  private static final String TIMOSHENKO = "ElasticTimoshenkoBeam";
  private static final String MODIFIED = "ModElasticBeam3d";

  /** From so many members it matters that Timoshenko's element is the slower to give its forces. */
  private static final int MANY = 3000;

  final Tcl orientations = new Tcl();
  final Tcl sections = new Tcl();
  final Tcl elements = new Tcl();
  private final boolean large;
  private final Map<List<Object>, String> coefficients = new HashMap<>();
  private final Map<Xyz, Integer> byAxis = new HashMap<>();
  private final Map<String, Integer> orientationTags = new HashMap<>();
  private final Map<List<Object>, Integer> sectionTags = new HashMap<>();

  ElementCommands(Structure structure, Tags tags) {
    large = structure.frame().pieceCount() >= MANY;
    structure
        .frame()
        .elements()
        .forEach(whole -> whole.pieces().forEach(piece -> add(piece.element(), tags)));
  }

  private void add(Element element, Tags tags) {
    String type = type(element);
    String section = "{*}$section(" + section(element, type) + ")";
    elements.labelled(
        element.kind().label() + " " + element.name() + " " + element.section().name(),
        "element",
        type,
        tags.element(element),
        tags.joint(element.start()),
        tags.joint(element.end()),
        type.equals(MODIFIED)
            ? section
                + " "
                + coefficients.computeIfAbsent(
                    List.of(
                        element.rigidity(),
                        element.length(),
                        element.member().fromRelease(),
                        element.member().toRelease()),
                    unused -> coefficients(element))
            : section,
        byAxis.computeIfAbsent(element.principalAxes().three(), this::orientation));
  }

  private String type(Element element) {
    Rigidity r = element.rigidity();
    if ((large && Double.isFinite(r.shearArea2()))
        || r.startRigid() + r.endRigid() > 0
        || Double.isFinite(r.shearArea2()) != Double.isFinite(r.shearArea3())
        || element.member().fromRelease().any()
        || element.member().toRelease().any()) {
      return MODIFIED;
    }
    return Double.isFinite(r.shearArea2()) ? TIMOSHENKO : "elasticBeamColumn";
  }

  private static String coefficients(Element element) {
    return Stream.of(Bending.about2(element), Bending.about3(element))
        .flatMapToDouble(plane -> plane.coefficients().stream())
        .mapToObj(Tcl::number)
        .collect(joining(" "));
  }

  int orientation(Xyz localZ) {
    return orientationTags.computeIfAbsent(
        NodeCommands.place(localZ),
        vector -> {
          orientations.line("geomTransf Linear", orientationTags.size() + 1, vector);
          return orientationTags.size() + 1;
        });
  }

  private int section(Element element, String type) {
    boolean twists =
        !element.member().fromRelease().torsion() && !element.member().toRelease().torsion();
    Rigidity r = element.rigidity();
    double torsion = twists ? r.torsion() : 0;
    List<Double> values =
        type.equals(TIMOSHENKO)
            ? List.of(
                r.modulus(),
                r.shearModulus(),
                r.area(),
                torsion,
                r.i2(),
                r.i3(),
                r.shearArea2(),
                r.shearArea3())
            : List.of(r.area(), r.modulus(), r.shearModulus(), torsion, r.i2(), r.i3());
    return sectionTags.computeIfAbsent(
        List.of(element.section().name(), values),
        unused -> {
          int tag = sectionTags.size() + 1;
          sections.labelled(
              element.section().name()
                  + " as a "
                  + element.kind().label()
                  + (twists ? "" : ", torsion released"),
              "set",
              "section(" + tag + ")",
              values.stream().map(Tcl::number).collect(joining(" ", "{", "}")));
          return tag;
        });
  }
}
