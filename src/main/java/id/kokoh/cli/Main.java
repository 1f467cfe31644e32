package id.kokoh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.batch.Shard;
import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.jobs.Failures;
import id.kokoh.check.Verdict;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Edition;
import id.kokoh.report.Language;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code kokoh} command. */
@Command(
    name = "kokoh",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Versions.class,
    description =
        "Checks a reinforced-concrete building against the Indonesian standards, with OpenSees.",
    footer =
        "%nExit status: 0 everything passes, 1 something fails or is unchecked, 2 bad input, 3 the"
            + " solver failed.")
public final class Main {
  static final int PASS = 0;
  static final int NOT_PASS = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVER_FAILED = 3;
  private static final int MOST_PROBLEMS = 50;

  private static final ImmutableList<Class<?>> COMMANDS =
      ImmutableList.of(
          CheckCommand.class,
          CompareCommand.class,
          BatchCommand.class,
          MergeCommand.class,
          ImportCommand.class,
          DesignCommand.class,
          SectionCommand.class,
          ModesCommand.class,
          ExportCommand.class,
          SpectrumCommand.class,
          InitCommand.class,
          DoctorCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    CommandLine line = commandLine(arguments.length == 0 ? "" : arguments[0]);
    // With no locale set, Java would print a formula's φ and √ as question marks.
    if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)) {
      line.setOut(new PrintWriter(System.out, true, UTF_8));
    }
    System.exit(line.execute(arguments));
  }

  /** With only the command of a name, if there is one, since each takes time to set up. */
  static CommandLine commandLine(String name) {
    CommandLine line = new CommandLine(new Main());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getSimpleName().equalsIgnoreCase(name + "Command"))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .registerConverter(
            Edition.class,
            year ->
                Edition.ofYear(year)
                    .orElseThrow(
                        () ->
                            new CommandLine.TypeConversionException(
                                "'" + year + "' is not 2002, 2012 or 2019")))
        .registerConverter(
            Language.class,
            code ->
                Language.ofCode(code)
                    .orElseThrow(
                        () ->
                            new CommandLine.TypeConversionException(
                                "'" + code + "' is not id or en")))
        .registerConverter(
            Shard.class,
            text -> {
              try {
                return Shard.parse(text);
              } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException("'" + text + "': " + e.getMessage());
              }
            })
        .setParameterExceptionHandler(
            (error, arguments) -> {
              CommandLine command = error.getCommandLine();
              command.getErr().println(error.getMessage());
              CommandLine.UnmatchedArgumentException.printSuggestions(error, command.getErr());
              command
                  .getErr()
                  .println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
              return BAD_INPUT;
            })
        .setExecutionStrategy(Main::execute);
  }

  /** Nothing that goes wrong may end with the status of a verdict. */
  private static int execute(CommandLine.ParseResult parsed) {
    CommandLine command = parsed.commandSpec().commandLine();
    if (parsed.originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return BAD_INPUT;
    }
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (CommandLine.ExecutionException e) {
      return explain(Objects.requireNonNullElse(e.getCause(), e), command.getErr());
    } catch (VirtualMachineError e) {
      return explain(e, command.getErr());
    } finally {
      command.getOut().flush();
    }
  }

  private static int explain(Throwable error, PrintWriter err) {
    Failures.explain(error, MOST_PROBLEMS).forEach(err::println);
    return error instanceof BadInputException ? BAD_INPUT : SOLVER_FAILED;
  }

  /** The words that start this Kokoh again: its launcher, or else its JVM. */
  static List<String> command() {
    String launcher = System.getProperty("kokoh.launcher", "");
    return launcher.isEmpty()
        ? List.of(
            Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path", ""),
            Main.class.getName())
        : List.of(launcher);
  }

  static int status(Verdict verdict) {
    return verdict == Verdict.PASS ? PASS : NOT_PASS;
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"kokoh " + Version.NUMBER};
    }
  }
}
