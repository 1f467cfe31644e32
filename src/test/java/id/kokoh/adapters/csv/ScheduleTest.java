package id.kokoh.adapters.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.analysis.Structure;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Bars;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Ties;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  @TempDir Path folder;

  private Structure structure(String csv) throws IOException {
    Files.writeString(folder.resolve("bars.csv"), csv.replace("/n", "\n"));
    return Structure.of(
        ModelFile.parse(
            Models.REGULAR + "steel: {main: 420, transverse: 280}\nschedule: bars.csv",
            folder.resolve("model.yaml")));
  }

  private static Optional<Reinforcement> bars(Structure structure, String member) {
    return Models.element(structure, member).section().reinforcement();
  }

  @Test
  void rowsBySectionAndByMemberWithTheLaterWinning() throws IOException {
    Structure structure =
        structure(
            """
            section,member,storeys,cover,support-top,support-bottom,support-stirrups,midspan-top,midspan-bottom,midspan-stirrups,bars
            B,,L1..L2,40,5D19+2D19,3D19,2D10-100,2D19,3D19,2D10-200,
            ,A/1-B/1@L2,,30,2D16,2D16,P8-150,2D16,2D16,P8-200,
            K,,,40,,,4D13-100,,,2D13-150,12D22
            """);
    Function<String, String> top =
        name ->
            Bars.notation(
                ((Reinforcement.OfBeam) bars(structure, name).orElseThrow()).support().top());

    assertThat(Stream.of("A/1-B/1@L1", "A/1-B/1@L2", "B/1-C/1@L2").map(top))
        .containsExactly("5D19+2D19", "2D16", "5D19+2D19");
    assertThat(bars(structure, "A/1-B/1@L3")).isEmpty();
    assertThat(bars(structure, "D/4@L4").orElseThrow().ties().map(Ties::notation))
        .containsExactly("4D13-100", "2D13-150", "4D13-100");
  }

  @Test
  void anIndonesianSpreadsheetReadsTheSame() throws IOException {
    Structure indonesian =
        structure(
            "Tabel kolom;;/n/nNo;Penampang;Lantai;Selimut (cm);Tulangan;Sengkang tumpuan;Sengkang"
                + " lapangan/n1;k;l1 .. l2;4,0;12 D 22;Ø10 - 100;ø10-150");
    Structure english =
        structure(
            "section,storeys,cover,bars,end-hoops,middle-hoops/nK,L1..L2,40,12D22,P10-100,P10-150");

    assertThat(Models.element(indonesian, "A/1@L2").section())
        .isEqualTo(Models.element(english, "A/1@L2").section());
    assertThat(bars(english, "A/1@L2")).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          section,cover,bars,storyes/nK,40,8D22,L1 | bars.csv:1: unknown column 'storyes'; did you mean 'storeys'
          section,cover,bars/nK9,40,8D22           | bars.csv:2: unknown section 'K9'
          section,cover,bars/nK,40,10D22           | bars.csv:2: section K: 10 bars cannot be spread
          section,bars/nK,8D22                     | bars.csv:2: section K: it has no cover
          section,cover,bars/nB,40,8D22            | bars.csv:2: no column of section B
          member,cover,bars/nZ/9@L1,40,8D22        | bars.csv:2: no column named Z/9@L1
          section,cover,support-top/nB,40,4D19     | bars.csv:2: support-bottom is missing
          """)
  void aRowThatDoesNotFitIsRefused(String csv, String message) {
    assertThatThrownBy(() -> structure(csv))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
