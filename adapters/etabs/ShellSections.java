package id.kokoh.adapters.etabs;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.model.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Gives a draft the wall sections that it uses, and slabs their keys. */
final class ShellSections {
  private static final double THINNEST = 20;

  private final E2kFile file;
  private final Draft draft;
  private final Materials materials;
  private final Map<String, Attributes> byName;

  /**
   * A section as one object has it.
   *
   * @param weight of its thickness, kN/m²
   * @param extra its ribs, and what factors add to that weight
   */
  record Shell(Map<String, Object> keys, double thickness, double weight, double extra) {}

  ShellSections(E2kFile file, Draft draft, Materials materials) {
    this.file = file;
    this.draft = draft;
    this.materials = materials;
    byName = file.objects("SHELLPROP", 1);
  }

  Shell of(Attributes assigned, boolean wall) {
    String name = assigned.text("SECTION");
    Attributes section =
        Optional.ofNullable(byName.get(name))
            .orElseThrow(
                () -> assigned.statement().problem("there is no SHELLPROP '" + name + "'"));
    boolean deck = section.choice("PROPTYPE").equals("DECK");
    String model = section.choice("MODELINGTYPE", "TYPE");
    checkArgument(
        !model.equals("LAYERED") && !section.choice("DECKTYPE").equals("UNFILLED"),
        "its section is layered, or a deck without concrete");
    Materials.Used material =
        materials.use(section.text(deck ? "CONCMATERIAL" : "MATERIAL"), section.statement());
    double thickness =
        file.length
            * section.need("SLABTHICKNESS", "WALLTHICKNESS", "DECKSLABDEPTH", "SLABDEPTH", "TM");
    double ribs = ribs(section, deck);
    ToDoubleFunction<String> factor =
        key -> section.number(key + "MOD", 1) * assigned.number("PROPMOD" + key, 1);
    double weight = thickness * material.weight();
    double extra =
        (weight
                    + ribs * material.weight()
                    + file.stress() * section.optional("DECKUNITWEIGHT", "WEIGHT").orElse(0))
                * factor.applyAsDouble("W")
            - weight;
    if (factor.applyAsDouble("M") != factor.applyAsDouble("W")) {
      draft.log.approximated(
          "walls and slabs whose factor on mass is not that on weight; that on weight is used",
          assigned.line());
    }
    boolean bends = !deck && !model.equals("MEMBRANE");
    double cubed =
        Math.pow(
            section.optional("TB").orElse(thickness / file.length) * file.length / thickness, 3);
    Map<String, Object> stiffness = stiffness(assigned, wall, bends, factor, cubed);
    double mm = Numbers.rounded(1000 * thickness, 1);
    if (wall) {
      String own =
          Optional.ofNullable(draft.sections.get(name))
                  .filter(other -> !((Map<?, ?>) other.value()).containsKey("thickness"))
                  .isPresent()
              ? name + " wall"
              : name;
      Map<String, Object> keys = Draft.keys("thickness", mm);
      keys.putAll(material.key());
      draft.sections.putIfAbsent(own, new Draft.Sourced(section.line(), keys));
      return new Shell(
          stiffness.isEmpty()
              ? Draft.keys("section", own)
              : Draft.keys("section", own, "stiffness", stiffness),
          thickness,
          weight,
          extra);
    }
    if (mm < THINNEST) {
      draft.log.approximated("slabs under 20 mm thick, taken as load only", assigned.line());
      return new Shell(Draft.keys("thickness", 0), 0, 0, weight + extra);
    }
    Map<String, Object> keys = Draft.keys("thickness", mm);
    keys.putAll(material.key());
    if (bends || deck || ribs > 0) {
      keys.put("model", bends ? "shell" : "deck");
    }
    if (!bends && (deck || section.isYes("ONEWAYLOADDIST") || section.isYes("ONEWAY"))) {
      keys.put("span", assigned.number("ANG", 0) % 360);
    }
    if (bends && ribs > 0) {
      draft.log.skipped(
          "ribs", "the stiffness of the ribs of ribbed and waffle slabs", assigned.line());
    }
    if (!stiffness.isEmpty()) {
      keys.put("stiffness", stiffness);
    }
    return new Shell(keys, thickness, weight, extra);
  }

  /**
   * A wall has one factor in its plane, that on its upright fibres; a slab has the mean of its two
   * directions.
   */
  private Map<String, Object> stiffness(
      Attributes assigned,
      boolean wall,
      boolean bends,
      ToDoubleFunction<String> factor,
      double cubed) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (String kind : List.of("F", "M")) {
      double[] all =
          Stream.of("11", "22", "12")
              .mapToDouble(fibre -> factor.applyAsDouble(kind + fibre))
              .toArray();
      double one = wall ? all[1] : (all[0] + all[1]) / 2;
      boolean plane = kind.equals("F");
      if (Arrays.stream(all).anyMatch(each -> each != one) && (plane || bends)) {
        draft.log.approximated(
            "walls and slabs with different factors by direction, which get one", assigned.line());
      }
      double used = plane ? one : bends ? one * cubed : 0.001;
      if ((used != 1 || (wall && !keys.isEmpty())) && (plane || bends || wall)) {
        keys.put(plane ? "plane" : "bending", Math.min(1e4, Math.max(1e-4, used)));
      }
    }
    return keys;
  }

  /** Their volume for each m² of floor, m. */
  private double ribs(Attributes section, boolean deck) {
    String kind = section.choice("SLABTYPE");
    if (deck
        ? section.choice("DECKTYPE").startsWith("SOLID")
        : !kind.equals("RIBBED") && !kind.equals("WAFFLE")) {
      return 0;
    }
    double width =
        (section.need("DECKRIBWIDTHTOP", "SLABRIBWIDTHTOP", "RIBWIDTH")
                + section.need("DECKRIBWIDTHBOTTOM", "SLABRIBWIDTHBOTTOM", "RIBWIDTH"))
            / 2;
    double share =
        width / section.need("DECKRIBSPACING", "SLABRIBSPACING", "SLABRIBSPACING1", "RIBSPACING");
    double across = kind.equals("WAFFLE") ? width / section.need("SLABRIBSPACING2") : 0;
    checkArgument(Double.isFinite(share + across), "its ribs have no spacing");
    return file.length
        * (deck
            ? section.need("DECKRIBDEPTH", "RIBDEPTH")
            : section.need("OVERALLDEPTH") - section.need("SLABTHICKNESS"))
        * (share + across - share * across);
  }
}
