package id.kokoh.adapters.ifc;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The instances of an IFC file, and what its relationships attach to each. */
final class StepFile {
  final Path path;
  final String text;

  /** Where the data section ends in the text. */
  final int dataEnd;

  private final Map<Long, Entity> byId = new LinkedHashMap<>();
  private final ListMultimap<String, Entity> byType = ArrayListMultimap.create();
  private final Map<List<Object>, ListMultimap<Long, Entity>> inverses = new HashMap<>();

  StepFile(Path path, String text) {
    this.path = path;
    this.text = text;
    dataEnd =
        new StepParser(text, path)
            .parse(
                this,
                entity -> {
                  byId.put(entity.id(), entity);
                  byType.put(entity.type(), entity);
                });
    String schema =
        all("FILE_SCHEMA").stream().map(header -> header.list(0).toString()).collect(joining());
    if (!Ascii.toUpperCase(schema).matches("(?s).*IFC(2X3|4).*") || dataEnd < 0) {
      throw new BadInputException(
          Origin.of(path),
          "its schema is "
              + (schema.isEmpty() ? "not stated" : schema)
              + ", and Kokoh reads IFC2X3 and IFC4");
    }
  }

  Entity find(long id, Entity user) {
    return byId(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    new Origin(path.toString(), user.line()), "there is no #" + id));
  }

  Optional<Entity> byId(long id) {
    return Optional.ofNullable(byId.get(id));
  }

  long highestId() {
    return Collections.max(byId.keySet());
  }

  List<Entity> all(String... types) {
    return Arrays.stream(types).flatMap(type -> byType.get(type).stream()).toList();
  }

  /** The instances of a type whose attribute names an entity, alone or in a list. */
  List<Entity> naming(Entity named, String type, int attribute) {
    return inverses
        .computeIfAbsent(
            List.of(type, attribute),
            unused -> {
              ListMultimap<Long, Entity> index = ArrayListMultimap.create();
              all(type)
                  .forEach(
                      each ->
                          Stream.concat(each.ref(attribute).stream(), each.refs(attribute).stream())
                              .forEach(target -> index.put(target.id(), each)));
              return index;
            })
        .get(named.id());
  }

  /** An element, and then its type. */
  Stream<Entity> withType(Entity element) {
    return Stream.concat(
        Stream.of(element),
        naming(element, "IFCRELDEFINESBYTYPE", 4).stream()
            .flatMap(relation -> relation.ref(5).stream()));
  }

  /** A single value of that name in any of an element's property sets. */
  Optional<Entity> property(Entity element, String name) {
    return naming(element, "IFCRELDEFINESBYPROPERTIES", 4).stream()
        .flatMap(relation -> relation.ref(5).stream())
        .flatMap(set -> set.refs(4).stream())
        .filter(property -> property.text(0).equals(name))
        .findFirst();
  }
}
