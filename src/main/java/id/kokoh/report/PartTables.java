package id.kokoh.report;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xyz;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni2847.Component;
import id.kokoh.study.Assessment;
import id.kokoh.study.Parts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of slabs, footings, the soil and the reactions. A table with no rows is left out. */
final class PartTables {
  private PartTables() {}

  static List<Table> of(Assessment assessment) {
    List<Fields> layers = layers(assessment);
    return Streams.concat(
            figures(assessment, "slabs", Component.Form.SLAB, Component.Form.JOISTS),
            figures(assessment, "footings", Component.Form.PAD, Component.Form.STRIP),
            layers.isEmpty() ? Stream.<Table>empty() : Stream.of(Table.of("soil", layers)),
            Stream.of(
                new Table(
                    "reactions",
                    "support,x,y,z,case,bound,FX,FY,FZ,MX,MY,MZ",
                    () -> reactions(assessment))))
        .toList();
  }

  private static Stream<Table> figures(
      Assessment assessment, String name, Component.Form... forms) {
    List<Component> parts =
        assessment.parts().all().stream()
            .map(Parts.Checked::part)
            .filter(part -> List.of(forms).contains(part.form()))
            .toList();
    Supplier<List<List<Object>>> rows =
        Suppliers.memoize(
            () ->
                parts.stream()
                    .<List<Object>>map(part -> List.copyOf(part.figures().values()))
                    .toList());
    return parts.stream()
        .limit(1)
        .map(
            first ->
                new Table(
                    name,
                    ImmutableList.copyOf(first.figures().keySet()),
                    () -> rows.get().stream()));
  }

  static List<Fields> layers(Assessment assessment) {
    return assessment.structure().building().soil().filter(soil -> soil.explored() > 0).stream()
        .flatMap(soil -> soil.layers().stream())
        .map(
            layer ->
                new Fields()
                    .with("top", layer.top())
                    .with("bottom", layer.bottom())
                    .with("qc", layer.cone().orElse(Double.NaN))
                    .with("weight", layer.weight())
                    .with("cohesion", layer.cohesion())
                    .with("phi", layer.friction())
                    .with("modulus", layer.modulus().orElse(Double.NaN)))
        .toList();
  }

  /** Each case, and then each combination; one with an earthquake has its two bounds. */
  private static Stream<List<Object>> reactions(Assessment assessment) {
    Structure structure = assessment.structure();
    DesignForces design = assessment.seismic().forces();
    return IntStream.range(0, structure.restraints().size())
        .boxed()
        .flatMap(
            index -> {
              Xyz at = structure.frame().joints().get(structure.restraints().get(index).joint());
              String support = structure.building().grid().name(at.plan());
              AtSection forces =
                  design.of(
                      r ->
                          new Forces(
                              r.reaction(index, 0),
                              r.reaction(index, 1),
                              r.reaction(index, 2),
                              r.reaction(index, 3),
                              r.reaction(index, 4),
                              r.reaction(index, 5)),
                      1);
              List<List<Object>> rows = new ArrayList<>();
              BiConsumer<List<String>, Forces> add =
                  (labels, each) ->
                      rows.add(
                          Streams.<Object>concat(
                                  Stream.of(support, at.x(), at.y(), at.z()),
                                  labels.stream(),
                                  Arrays.stream(each.toArray())
                                      .mapToObj(force -> Numbers.rounded(force, 3)))
                              .toList());
              forces.cases().forEach((name, each) -> add.accept(List.of(name, ""), each));
              Direction.BOTH.forEach(
                  d ->
                      add.accept(
                          List.of(Combination.earthquake(d), ""), forces.earthquake().get(d)));
              for (Combination combination : design.combinations()) {
                DesignForces.Range range = forces.under(combination);
                if (combination.kind() != Combination.Kind.OVERSTRENGTH
                    && !design.staticCases().contains(combination.name())) {
                  add.accept(
                      List.of(combination.name(), combination.isSeismic() ? "max" : ""),
                      range.most());
                  if (combination.isSeismic()) {
                    add.accept(List.of(combination.name(), "min"), range.least());
                  }
                }
              }
              return rows.stream();
            });
  }
}
