package id.kokoh.adapters.etabs;

import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.SteelShapes;
import id.kokoh.model.Numbers;
import id.kokoh.model.Shape;
import id.kokoh.section.BeamCage;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a draft the frame sections that its members use. */
final class FrameSections {
  private static final Pattern FACES = Pattern.compile("R-(\\d{1,2})-(\\d{1,2})");
  private static final Pattern RING = Pattern.compile("C-(\\d{1,3})");
  private static final double SMALLEST = 50;

  private final E2kFile file;
  private final Draft draft;
  private final Materials materials;
  private final Map<String, Attributes> byName;
  private final Map<String, Attributes> bars;
  private final Map<String, Attributes> barSizes;
  private final Map<String, Attributes> tapered;
  private final Set<String> done = new HashSet<>();

  FrameSections(E2kFile file, Draft draft, Materials materials) {
    this.file = file;
    this.draft = draft;
    this.materials = materials;
    byName = file.objects("FRAMESECTION", 1);
    bars = file.objects("CONCRETESECTION", 1);
    barSizes = file.objects("REBARDEFINITION", 1);
    tapered = file.objects("NONPRISMATICSECTION", 1);
  }

  /** The section of a name, or the one that stands for it. */
  Attributes find(String name, Statement user) {
    String plain = name;
    Attributes taper = tapered.get(name);
    if (taper != null) {
      plain = taper.text("STARTSEC", "STARTSECTION");
      draft.log.skipped(
          "tapers",
          "the taper of members, which have one of their sections throughout",
          user.line());
    }
    return Optional.ofNullable(byName.get(plain))
        .orElseThrow(() -> user.problem("there is no FRAMESECTION '" + name + "'"));
  }

  /** Writes a section into the draft, once, with its factors. */
  void use(Attributes section, Map<String, Object> factors) {
    if (done.add(section.name())) {
      Materials.Used material = materials.use(section.text("MATERIAL"), section.statement());
      Map<String, Object> keys = shape(section, material.concrete());
      keys.putAll(material.key());
      keys.putAll(factors);
      if (!keys.containsKey("area")) {
        Optional.ofNullable(bars.get(section.name()))
            .ifPresent(stated -> keys.putAll(bars(stated, section)));
      }
      draft.sections.put(section.name(), new Draft.Sourced(section.line(), keys));
      draft.log.read(
          keys.containsKey("area")
              ? "sections that are analysed but not checked, such as steel"
              : "frame sections",
          section.line());
    }
  }

  private double mm(Attributes section, String... keys) {
    double size = Numbers.rounded(1000 * file.length * section.need(keys), 2);
    if (size <= 0) {
      throw section.statement().problem(section.name() + " has no " + keys[0]);
    }
    return size;
  }

  private Map<String, Object> shape(Attributes section, boolean concrete) {
    String shape = section.choice("SHAPE").replace("STEEL", "");
    if (shape.equals("GENERAL")
        || (section.optional("D").isEmpty() && section.optional("I33").isPresent())) {
      double mm = 1000 * file.length;
      return SteelShapes.general(
          section.need("AREA") * mm * mm,
          section.need("I22") * Math.pow(mm, 4),
          section.need("I33") * Math.pow(mm, 4),
          section.number("TORSION", 0) * Math.pow(mm, 4));
    }
    if (section.optional("D").isEmpty()) {
      throw section
          .statement()
          .problem(
              "section "
                  + section.name()
                  + " is of shape '"
                  + section.text("SHAPE")
                  + "', whose size is not in the file; in ETABS, give it by its dimensions or as a"
                  + " general section");
    }
    double h = mm(section, "D");
    if (shape.contains("CIRCLE") || shape.endsWith("ROD")) {
      return concrete && h >= SMALLEST
          ? Draft.keys("diameter", h)
          : SteelShapes.of(new Shape.Circle(h));
    }
    if (shape.contains("PIPE")) {
      return SteelShapes.pipe(h, mm(section, "T", "TW"));
    }
    double b = mm(section, "B");
    if (shape.contains("RECTANG") || shape.endsWith("PLATE")) {
      return concrete && Math.min(b, h) >= SMALLEST
          ? Draft.keys("b", b, "h", h)
          : SteelShapes.of(new Shape.Rectangle(b, h));
    }
    double flange = mm(section, "TF");
    double web = mm(section, "TW");
    boolean angle = shape.contains("ANGLE") || shape.endsWith(" L");
    if (shape.contains("DOUBLE")
        || !(angle || shape.matches(".*(TEE|TUBE|BOX|FLANGE|CHANNEL).*"))) {
      throw section
          .statement()
          .problem(
              "section "
                  + section.name()
                  + " is of shape '"
                  + section.text("SHAPE")
                  + "', which is not known; in ETABS, give it as a general section");
    }
    if (angle || shape.contains("TEE")) {
      return concrete && web >= SMALLEST
          ? Draft.keys(
              "shape",
              angle ? "L" : "T",
              "b",
              web,
              "h",
              h,
              "flange-width",
              b,
              "flange-thickness",
              flange)
          : SteelShapes.tee(h, b, flange, web, angle);
    }
    return shape.matches(".*(TUBE|BOX).*")
        ? SteelShapes.box(h, b, flange, web)
        : SteelShapes.flanged(h, b, flange, web, shape.contains("CHANNEL"));
  }

  /**
   * Only a column that is to be checked, and not designed, has real bars. Its ties may still be
   * defaults.
   */
  private Map<String, Object> bars(Attributes stated, Attributes section) {
    Matcher faces = FACES.matcher(stated.choice("PATTERN"));
    Matcher ring = RING.matcher(stated.choice("PATTERN"));
    boolean round = section.choice("SHAPE").contains("CIRCLE");
    Optional<Attributes> named = Optional.ofNullable(barSizes.get(stated.text("REBAR")));
    double area =
        stated.optional("LONGBARAREA").orElse(named.map(size -> size.need("AREA")).orElse(0.0));
    double size = diameter(Math.min(area, stated.number("CORNERBARAREA", area)));
    if (!stated.choice("DESIGNCHECK").equals("CHECK")
        || !(round
            ? ring.matches()
            : faces.matches() && section.choice("SHAPE").contains("RECTANG"))
        || size < 4
        || size > 60) {
      draft.log.ignored(
          "bars of sections that ETABS was to design, or that it does not state", stated.line());
      return Map.of();
    }
    if (stated.number("CORNERBARAREA", area) != area) {
      draft.log.approximated("columns with two sizes of bar, which get the smaller", stated.line());
    }
    // Before 2013 the cover was to the bars' centres.
    double toBars =
        mm(stated, "COVER")
            + (named.isPresent() ? -size / 2 : diameter(stated.number("CONFINEBARAREA", 0)));
    String main = named.isPresent() ? section.text("MATERIAL") : stated.text("LONGBARMATERIAL");
    String ties = named.isPresent() ? main : stated.text("CONFINEBARMATERIAL");
    ImmutableMap.of(
            "main",
            materials.yieldOf(main, stated.statement(), "FY"),
            "transverse",
            materials.yieldOf(ties, stated.statement(), "FYS", "FY"))
        .forEach(
            (key, strength) ->
                draft.steel.merge(
                    key,
                    strength,
                    (held, more) -> {
                      if (!held.equals(more)) {
                        draft.log.approximated(
                            "columns of different steels, which all get the weakest",
                            stated.line());
                      }
                      return Math.min((Double) held, (Double) more);
                    }));
    draft.log.read(
        "sections with their main bars; ties are left out, since ETABS fills in defaults",
        stated.line());
    String bar = "D" + Numbers.trimmed(size, 1);
    return Draft.keys(
        "cover",
        Numbers.rounded(toBars - BeamCage.USUAL_TIE, 1),
        "bars",
        round
            ? ring.group(1) + bar
            : Draft.keys("along-b", faces.group(2) + bar, "along-h", faces.group(1) + bar));
  }

  private double diameter(double area) {
    return 1000 * file.length * Math.sqrt(4 * Math.max(0, area) / Math.PI);
  }

  /** m; 0 where it is not known. */
  double depth(Attributes section) {
    return file.length * section.number("D", 0);
  }
}
