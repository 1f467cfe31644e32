package id.kokoh.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts that the user runs, and runs of the real solver that go wrong. */
class RecordersTest {
  private static final String SCHOOL = "examples/school.yaml";

  @TempDir Path folder;

  private static String solverCommand() {
    return Models.engine().command().stream().map(word -> "'" + word + "'").collect(joining(" "));
  }

  /** The real solver inside a shell script that spoils its work. */
  private Path wrapper(String body) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("solver.sh"),
            "#!/bin/sh\n" + body.replace("SOLVE", solverCommand() + " model.tcl") + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  private Path exportAndRun() throws IOException, InterruptedException {
    Path run = folder.resolve("run");
    assertThat(Run.of("export", SCHOOL, "--out", run).status()).isZero();
    List<String> command = new ArrayList<>(Models.engine().command());
    command.add(run.resolve("model.tcl").toString());
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor())
        .isZero();
    return run;
  }

  private Path schoolWith(String from, String to) throws IOException {
    return Files.writeString(
        folder.resolve("changed.yaml"), Models.edit(Files.readString(Path.of(SCHOOL)), from, to));
  }

  @Test
  void anExportedScriptGivesTheSameResults() throws Exception {
    Run.of("check", SCHOOL, "--recorders", exportAndRun(), "--out", folder.resolve("theirs"));
    Run.of("check", SCHOOL, "--out", folder.resolve("ours"));

    assertThat(
            Run.json(folder.resolve("theirs/results.json"))
                .at("/directions/y/dynamicShear")
                .asDouble())
        .isCloseTo(104.1857, within(0.001));
    assertThat(Run.csv(folder.resolve("theirs/checks.csv")))
        .hasSameSizeAs(Run.csv(folder.resolve("ours/checks.csv")));
  }

  @Test
  void recordersServeAnotherSiteButNotAnotherFrame() throws Exception {
    Path run = exportAndRun();

    assertThat(
            Run.of(
                    "check",
                    schoolWith("class: SE", "class: SC"),
                    "--recorders",
                    run,
                    "--out",
                    folder)
                .status())
        .isEqualTo(1);
    Run other =
        Run.of("check", schoolWith("h: 350", "h: 351"), "--recorders", run, "--out", folder);
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("another model");
    Files.writeString(
        run.resolve("model.tcl"),
        Files.readString(run.resolve("model.tcl")).replace("23500000", "33500000"));
    assertThat(Run.of("check", SCHOOL, "--recorders", run, "--out", folder).err())
        .contains("not those exported");
    assertThat(Run.of("check", SCHOOL, "--recorders", folder, "--out", folder).err())
        .contains("no script has run here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exit 0                                                                  | without running
          SOLVE; exit 139                                                         | status 139
          sleep 60                                                                | did not finish
          SOLVE; truncate -s -100 modal-forces.bin                                | modal-forces.bin is not whole
          SOLVE; rm static-reactions.bin                                          | static-reactions.bin cannot be read
          SOLVE; sed -i '$d' modal.txt                                            | stopped before the end
          sed -i 's/eigen .count/eigen nonsense/' model.tcl; SOLVE                | OpenSees failed
          sed -i 's/^mass 21 7/mass 21 8/' model.tcl; SOLVE                       | a mass of
          sed -i '/^ *load 1 /d' model.tcl; SOLVE                                 | reactions add up
          sed -i '/^fix [0-9] /d; /^fix 10 /d' model.tcl; SOLVE                   | log is
          SOLVE; dd if=/dev/zero of=modal-forces.bin bs=8 count=6 conv=notrunc    | out of balance
          SOLVE; sed -i 's/^eigenvalues 3/eigenvalues 2/' modal.txt               | mode 1
          """)
  void aSolverThatGoesWrongGivesNoNumber(String sabotage, String cause) throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(out.resolve("checks.csv"), "earlier");

    Run run =
        Run.of(
            "check",
            SCHOOL,
            "--out",
            out,
            "--opensees",
            wrapper(sabotage),
            "--timeout",
            sabotage.startsWith("sleep") ? 0.5 : 60);

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause, out.resolve("opensees-failed/opensees.log").toString());
    assertThat(out.resolve("opensees-failed/opensees.log")).exists();
    assertThat(out.resolve("results.json")).doesNotExist();
    assertThat(out.resolve("checks.csv")).hasContent("earlier");
  }

  @Test
  void aBuildWithoutMumpsFallsBackOnUmfPack() throws IOException {
    Run.of(
        "check",
        SCHOOL,
        "--out",
        folder,
        "--opensees",
        wrapper("sed -i 's/system Mumps/system Absent/' model.tcl; SOLVE"));

    JsonNode results = Run.json(folder.resolve("results.json"));
    assertThat(results.get("solver").asText()).contains("UmfPack");
    assertThat(results.at("/modes/0/period").asDouble()).isCloseTo(0.3583033, within(1e-6));
  }
}
