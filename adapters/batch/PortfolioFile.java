package id.kokoh.adapters.batch;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.csv.Sheet;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.xlsx.WorkbookCells;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.adapters.yaml.Overrides;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import id.kokoh.model.Xy;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of buildings, each a model with some of its values changed. */
final class PortfolioFile {
  private static final Sheet.Column MODEL = column("model", "model file berkas");
  private static final Sheet.Column NAME =
      column("building", "building name nama bangunan gedung namabangunan namagedung");
  private static final Sheet.Column WITH = column("with", "with dengan");
  private static final Sheet.Column LATITUDE = column("latitude", "latitude lat lintang");
  private static final Sheet.Column LONGITUDE = column("longitude", "longitude lon long lng bujur");
  private static final Sheet.Column NOTE =
      column("note", "note notes remarks no keterangan catatan");
  private static final ImmutableList<Sheet.Column> OWN =
      ImmutableList.of(MODEL, NAME, WITH, LATITUDE, LONGITUDE);

  /** Short titles for the commonest paths. */
  private static final ImmutableList<Sheet.Column> SHORT =
      Stream.concat(
              Stream.of(
                  column("site.class", "class siteclass kelassitus"),
                  column("site.hazard.2002.zone", "zone zona wilayah wilayahgempa"),
                  column("concrete.all.fc", "fc mutubeton"),
                  column("seismic.risk-category", "riskcategory kategoririsiko"),
                  column("seismic.system", "system sistem")),
              Stream.of("ss", "s1", "sds", "sd1", "tl")
                  .flatMap(
                      key ->
                          Stream.of(
                              column("site.hazard.2019." + key, key + " " + key + "2019"),
                              column("site.hazard.2012." + key, key + "2012"))))
          .collect(toImmutableList());

  private static final Pattern NUMBER = Pattern.compile("([-+]?\\d+[.,]\\d+)(.*)");
  private static final Pattern TITLE = Pattern.compile("(?s)(.*?)\\s*(?:[(\\[](.*)[)\\]])?");

  private final Path file;
  private final List<Path> with;
  private final Sheet sheet;
  private final Map<Integer, String> paths = new LinkedHashMap<>();
  private final Map<Integer, String> units = new HashMap<>();
  private final Map<Integer, String> labels = new LinkedHashMap<>();

  /** Takes the files that lie over every model. */
  PortfolioFile(Path file, List<Path> with) {
    this.file = file;
    this.with = with;
    sheet =
        switch (Entries.extension(file)) {
          case "xlsx", "xlsm" -> WorkbookCells.read(file, MODEL);
          case "csv", "tsv", "txt" -> Sheet.read(file, MODEL);
          default ->
              throw new BadInputException(
                  Origin.of(file),
                  "this is no model (.yaml, .e2k, .ifc), portfolio (.csv, .xlsx) or folder");
        };
    IntStream.range(0, sheet.titles().size()).forEach(this::classify);
  }

  private static Sheet.Column column(String name, String aliases) {
    return new Sheet.Column(name, aliases, ImmutableMap.of());
  }

  private static String cell(Sheet.Row row, int index) {
    return index < row.cells().size() ? row.cells().get(index) : "";
  }

  /** A column that is not understood might be a value that was meant to change. */
  private void classify(int index) {
    String title = sheet.titles().get(index);
    if (title.startsWith("#") || sheet.is(index, NOTE)) {
      labels.put(index, title.startsWith("#") ? title : "#" + title);
    } else if (OWN.stream().noneMatch(column -> sheet.is(index, column))
        && (!title.isEmpty()
            || sheet.rows().stream().anyMatch(row -> !cell(row, index).isEmpty()))) {
      Matcher parts = TITLE.matcher(title);
      checkState(parts.matches());
      String path =
          SHORT.stream()
              .filter(column -> sheet.is(index, column))
              .map(Sheet.Column::name)
              .findFirst()
              .orElse(parts.group(1));
      if (!Overrides.roots().contains(Ascii.toLowerCase(path.replaceAll("\\..*", "")))) {
        throw sheet.problem(
            "unknown column '"
                + title
                + "'"
                + Spelling.hint(
                    title,
                    Stream.concat(OWN.stream(), SHORT.stream())
                        .flatMap(column -> column.aliases().stream().limit(1))
                        .toList())
                + " (put # before a column of your own; a value of the model is named like"
                + " site.class)");
      }
      if (paths.values().stream().anyMatch(path::equalsIgnoreCase)) {
        throw sheet.problem("two columns give " + path);
      }
      paths.put(index, path);
      units.put(index, Objects.requireNonNullElse(parts.group(2), ""));
    }
  }

  List<Entry> entries() {
    return sheet.rows().stream().map(this::entry).toList();
  }

  /** A row that is wrong becomes a building that cannot run. */
  private Entry entry(Sheet.Row row) {
    String model = sheet.text(row, MODEL);
    String changes =
        paths.keySet().stream()
            .filter(index -> !cell(row, index).isEmpty())
            .map(index -> sheet.titles().get(index) + " " + cell(row, index))
            .collect(joining(", "));
    String name =
        !sheet.text(row, NAME).isEmpty()
            ? sheet.text(row, NAME)
            : model.isEmpty()
                ? row.origin().toString()
                : model.replaceAll("\\.[^./\\\\]*$", "")
                    + (changes.isEmpty() ? "" : " (" + changes + ")");
    Map<String, String> own = new LinkedHashMap<>();
    labels.forEach(
        (index, title) ->
            own.merge(title, cell(row, index), (first, second) -> first + " " + second));
    try {
      if (model.isEmpty()) {
        throw new BadInputException(row.origin(), "the row names no model");
      }
      Map<String, String> values = new LinkedHashMap<>();
      paths.keySet().stream()
          .filter(index -> !cell(row, index).isEmpty())
          .forEach(index -> values.put(requireNonNull(paths.get(index)), value(row, index)));
      return new Entry(
          name,
          beside(model),
          Stream.concat(
                  with.stream(),
                  Splitter.on('|')
                      .trimResults()
                      .omitEmptyStrings()
                      .splitToStream(sheet.text(row, WITH))
                      .map(this::beside))
              .toList(),
          values,
          place(row),
          own,
          row.origin(),
          Optional.empty());
    } catch (BadInputException | InvalidPathException e) {
      return new Entry(
          name,
          file,
          List.of(),
          Map.of(),
          Optional.empty(),
          own,
          row.origin(),
          Optional.of(
              (e instanceof BadInputException ? "" : row.origin() + ": ") + e.getMessage()));
    }
  }

  private Path beside(String name) {
    return ModelFile.beside(file, name);
  }

  private Optional<Xy> place(Sheet.Row row) {
    OptionalDouble latitude = sheet.number(row, LATITUDE, -90, 90);
    OptionalDouble longitude = sheet.number(row, LONGITUDE, -180, 180);
    if (latitude.isPresent() != longitude.isPresent()) {
      throw new BadInputException(row.origin(), "latitude and longitude go together");
    }
    return latitude.stream().mapToObj(north -> new Xy(longitude.orElseThrow(), north)).findAny();
  }

  /** With a decimal point, and its column's unit if it has none. */
  private String value(Sheet.Row row, int index) {
    String cell = cell(row, index);
    Matcher number = NUMBER.matcher(cell);
    // No value under these is in the thousands.
    boolean small = requireNonNull(paths.get(index)).matches("(?i)(site|analysis)\\..*");
    if (number.matches() && !small && sheet.isAmbiguous(number.group(1))) {
      throw new BadInputException(
          row.origin(),
          sheet.titles().get(index)
              + ": the mark in '"
              + cell
              + "' may be for decimals or for thousands; write it with fewer or more than three"
              + " decimals");
    }
    String text = number.matches() ? number.group(1).replace(',', '.') + number.group(2) : cell;
    String unit = requireNonNull(units.get(index));
    if (!unit.isEmpty() && text.matches("(?s)[\\[{].*")) {
      throw new BadInputException(
          row.origin(),
          sheet.titles().get(index) + ": a title's unit goes only with single numbers");
    }
    return text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? (text + " " + unit).strip() : text;
  }
}
