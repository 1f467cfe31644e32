package id.kokoh.adapters.etabs;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import id.kokoh.adapters.draft.ImportLog;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import id.kokoh.model.Physics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The statements of a file by keyword, and its units. It knows which keywords have been read. */
final class E2kFile {
  private static final ImmutableMap<String, Double> FORCES =
      ImmutableMap.of(
          "KN",
          1.0,
          "N",
          1e-3,
          "KGF",
          Physics.G / 1000,
          "KG",
          Physics.G / 1000,
          "TONF",
          Physics.G,
          "TON",
          Physics.G,
          "LB",
          0.0044482216,
          "KIP",
          4.4482216);
  private static final ImmutableMap<String, Double> LENGTHS =
      ImmutableMap.of("M", 1.0, "CM", 0.01, "MM", 1e-3, "IN", 0.0254, "FT", 0.3048, "MICRON", 1e-6);

  /** Records that change no result. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          ".*PREFERENCE|TITLE\\d|PROGRAM|RLLF|GRIDSYSTEM|COORDSYSTEM|GENGRID|REFERENCE.*|TENDONSECTION|LINKPROP"
              + "|PANELZONE|PIERNAME|SPANDRELNAME|GROUP|AUTOSECTION|.*DATA|DIM(ENSION)?LINE|ELEVATION|PROJECTINFO|MODELHINGESINLINKS|AUTO(RECT)?MESH.*|DYNAMICS|COMBO|SEISMIC"
              + "|AREAUSERMESH|.*HINGE.*|WINDEXPOSURE|SECTIONCUT|GENDISPL.*|TABLESET|NAMEDSET|STRIP.*|DESIGNSTRIP.*|DEVELOPED.*|SDSECTION|SDSHAPE|TOWER|PUSH.*|STATICNL.*|THCASE|.*OPTIONS?");

  final Path path;

  /** One of the file's units, in kN and in m. */
  final double force;

  final double length;
  private final ListMultimap<String, Statement> byKeyword =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final Set<String> read = new HashSet<>();

  E2kFile(Path path, String text) {
    this.path = path;
    List<String> lines = text.lines().toList();
    boolean inComments = false;
    boolean ended = false;
    for (int i = 0; i < lines.size() && !ended; i++) {
      String line = lines.get(i).strip();
      inComments = line.equals("STARTCOMMENTS") || (inComments && !line.equals("ENDCOMMENTS"));
      ended = !inComments && line.equals("END");
      if (!inComments
          && !ended
          && !line.isEmpty()
          && !line.startsWith("$")
          && !line.equals("ENDCOMMENTS")) {
        List<String> words = split(line);
        String keyword = Ascii.toUpperCase(words.get(0));
        byKeyword.put(
            keyword,
            new Statement(
                keyword, words.subList(1, words.size()), new Origin(path.toString(), i + 1)));
      }
    }
    if (!byKeyword.containsKey("PROGRAM") && !byKeyword.containsKey("UNITS")) {
      throw new BadInputException(
          Origin.of(path),
          "this is not an ETABS text file; in ETABS, use File > Export > ETABS .e2k Text File");
    }
    if (!ended) {
      throw new BadInputException(
          new Origin(path.toString(), lines.size()),
          "the file stops here without its closing END, so it has been cut short");
    }
    Statement units =
        all("UNITS").stream()
            .findFirst()
            .orElseThrow(() -> new BadInputException(Origin.of(path), "it has no UNITS line"));
    force = unit(FORCES, units, 0);
    length = unit(LENGTHS, units, 1);
  }

  private static double unit(Map<String, Double> known, Statement units, int index) {
    return Optional.ofNullable(known.get(Ascii.toUpperCase(units.word(index))))
        .orElseThrow(() -> units.problem("unknown unit '" + units.word(index) + "'"));
  }

  /** A doubled quote is an inch mark, and no space need follow a closing one. */
  private static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < line.length(); ) {
      int start = i;
      if (Character.isWhitespace(line.charAt(i))) {
        i++;
      } else if (line.charAt(i) == '"') {
        for (i++; i < line.length() && (line.charAt(i) != '"' || line.startsWith("\"\"", i)); i++) {
          i += line.charAt(i) == '"' ? 1 : 0;
        }
        words.add(line.substring(start + 1, i++).replace("\"\"", "\""));
      } else {
        while (i < line.length()
            && !Character.isWhitespace(line.charAt(i))
            && line.charAt(i) != '"') {
          i++;
        }
        words.add(line.substring(start, i));
      }
    }
    return words;
  }

  List<Statement> all(String keyword) {
    read.add(keyword);
    return byKeyword.get(keyword);
  }

  /** The objects of a keyword, by their names, which are joined by a line end if there are two. */
  Map<String, Attributes> objects(String keyword, int names) {
    Map<String, Attributes> objects = new LinkedHashMap<>();
    for (Statement statement : all(keyword)) {
      String name = IntStream.range(0, names).mapToObj(statement::word).collect(joining("\n"));
      objects
          .computeIfAbsent(name, unused -> new Attributes(statement, names))
          .add(statement, names);
    }
    return objects;
  }

  /** Each line on its own. */
  List<Attributes> lines(String keyword, int names) {
    return all(keyword).stream().map(statement -> new Attributes(statement, names)).toList();
  }

  /** In kN/m². */
  double stress() {
    return force / (length * length);
  }

  void logUnread(ImportLog log) {
    byKeyword.values().stream()
        .filter(
            statement -> !read.contains(statement.keyword()) || statement.keyword().equals("COMBO"))
        .forEach(
            statement -> {
              String keyword = Ascii.truncate(statement.keyword(), 30, "...");
              if (HARMLESS.matcher(keyword).matches()) {
                log.ignored(
                    switch (keyword) {
                      case "COMBO" -> "lines of load combinations, for which the SNI's stand";
                      case "SEISMIC" ->
                          "lines of automatic earthquake loads, for which the SNI's stand";
                      default -> "lines of settings, labels and definitions";
                    },
                    statement.line());
              } else {
                log.skipped(keyword, keyword + " records", statement.line());
              }
            });
  }
}
