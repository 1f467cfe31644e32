package id.kokoh.adapters.ifc;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of ISO 10303-21. */
final class StepParser {
  private static final int DEEPEST = 20;
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\X2\\\\([0-9A-Fa-f]*)\\\\X0\\\\|\\\\X\\\\([0-9A-Fa-f]{2})");

  private final String text;
  private final Path path;
  private int at;
  private int line = 1;

  StepParser(String text, Path path) {
    this.text = text;
    this.path = path;
  }

  /** Hands over each instance, and returns where the data section ends. */
  int parse(StepFile file, Consumer<Entity> instances) {
    if (!text.stripLeading().startsWith("ISO-10303-21")) {
      throw new BadInputException(
          Origin.of(path),
          "this is not an IFC file in STEP form; unpack an .ifczip, or export it as .ifc");
    }
    int end = -1;
    while (true) {
      if (next() == '#') {
        int start = line;
        long id = id();
        expect('=');
        String type = Ascii.toUpperCase(word());
        instances.accept(
            new Entity(id, type, type.isEmpty() ? skipComplex() : list(0), start, file));
      } else {
        int before = at;
        String word = word();
        if (word.equals("END-ISO-10303-21")) {
          return end;
        }
        end = word.equals("ENDSEC") ? before : end;
        if (next() == '(') {
          instances.accept(new Entity(-1, word, list(0), line, file));
        }
      }
      expect(';');
    }
  }

  /** An instance of several types at once, which IFC has no use for. */
  private List<Object> skipComplex() {
    expect('(');
    while (next() != ')') {
      value(1);
    }
    at++;
    return List.of();
  }

  private BadInputException problem(String cause) {
    return new BadInputException(new Origin(path.toString(), line), cause);
  }

  /** The next character that is no space or comment. */
  private char next() {
    for (boolean comment = false; at < text.length(); at++) {
      char c = text.charAt(at);
      line += c == '\n' ? 1 : 0;
      if (text.startsWith(comment ? "*/" : "/*", at)) {
        comment = !comment;
        at++;
      } else if (!comment && !Character.isWhitespace(c)) {
        return c;
      }
    }
    throw cutShort();
  }

  private BadInputException cutShort() {
    line = (int) text.lines().count();
    return problem(
        "the file stops here without its closing END-ISO-10303-21, so it has been cut short");
  }

  private void expect(char wanted) {
    if (next() != wanted) {
      throw problem("expected '" + wanted + "', but found '" + text.charAt(at) + "'");
    }
    at++;
  }

  private String word() {
    next();
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_-+.".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return text.substring(start, at);
  }

  private long id() {
    at++;
    String digits = word();
    return Optional.ofNullable(Longs.tryParse(digits))
        .filter(id -> id >= 0 && id < 1e15)
        .orElseThrow(() -> problem("'#" + Ascii.truncate(digits, 20, "...") + "' is no reference"));
  }

  private List<Object> list(int depth) {
    if (depth > DEEPEST) {
      throw problem("brackets are nested more than " + DEEPEST + " deep");
    }
    expect('(');
    List<Object> items = new ArrayList<>();
    while (next() != ')') {
      if (!items.isEmpty()) {
        expect(',');
      }
      items.add(value(depth));
    }
    at++;
    return List.copyOf(items);
  }

  private Object value(int depth) {
    char first = next();
    if (first == '$' || first == '*') {
      at++;
      return Entity.Absent.VALUE;
    }
    if (first == '#' || first == '(') {
      return first == '#' ? new Entity.Reference(id()) : list(depth + 1);
    }
    if (first == '\'' || first == '"') {
      return string(first);
    }
    String word = word();
    if (word.length() > 2 && first == '.' && word.endsWith(".")) {
      return Ascii.toUpperCase(word.substring(1, word.length() - 1));
    }
    if (word.equalsIgnoreCase("IFCARCINDEX")) {
      return new Entity.Arc(list(depth + 1).stream().findFirst().orElse(Entity.Absent.VALUE));
    }
    if (Character.isLetter(first)) {
      // A typed value, as IFCLABEL('a'), is its one member.
      return list(depth + 1).stream().findFirst().orElse(Entity.Absent.VALUE);
    }
    try {
      double number = Double.parseDouble(word);
      return Double.isFinite(number) ? number : Entity.Absent.VALUE;
    } catch (NumberFormatException e) {
      throw at == text.length()
          ? cutShort()
          : problem(
              "'" + (word.isEmpty() ? first : Ascii.truncate(word, 20, "...")) + "' is no value");
    }
  }

  private String string(char quote) {
    int start = ++at;
    for (; at < text.length() && (text.charAt(at) != quote || text.startsWith("''", at)); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
      at += text.charAt(at) == quote ? 1 : 0;
    }
    if (at >= text.length()) {
      throw cutShort();
    }
    String raw = text.substring(start, at++).replace("''", "'");
    return raw.indexOf('\\') < 0
        ? raw
        : ESCAPE
            .matcher(raw)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Splitter.fixedLength(4)
                            .omitEmptyStrings()
                            .splitToStream(
                                Objects.requireNonNullElse(found.group(1), found.group(2)))
                            .map(hex -> String.valueOf((char) Integer.parseInt(hex, 16)))
                            .collect(joining())));
  }
}
