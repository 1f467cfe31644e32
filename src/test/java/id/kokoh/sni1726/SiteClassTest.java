package id.kokoh.sni1726;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.adapters.csv.SoilLogs;
import id.kokoh.check.Remarks;
import id.kokoh.model.Edition;
import id.kokoh.model.SiteClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteClassTest {
  @TempDir Path folder;

  @Test
  void theSofterOfTheMalangLogsGovernsAndTheyAreNotAveraged() {
    String logs = "logs: [examples/soil/spt-1.csv, examples/soil/spt-2.csv]";
    Ground ground =
        Sites.basis(Edition.SNI_2019, logs, "ss: 1, s1: 0.4", "occupancy: office, system: SRPMK")
            .seismicity()
            .ground();

    assertThat(ground.logs().stream().mapToDouble(log -> log.blows().orElseThrow()).toArray())
        .containsExactly(new double[] {13.38, 17.37}, within(0.005));
    assertThat(ground.logs())
        .extracting(LogClass::siteClass)
        .containsExactly(SiteClass.SE, SiteClass.SD);
    assertThat(ground.siteClass()).isEqualTo(SiteClass.SE);
    Remarks remarks = new Remarks();
    assertThat(
            Sites.basis(
                    Edition.SNI_2019,
                    "class: SD, " + logs,
                    "ss: 1, s1: 0.4",
                    "occupancy: office, system: SRPMK",
                    remarks)
                .seismicity()
                .ground()
                .siteClass())
        .isEqualTo(SiteClass.SD);
    assertThat(remarks.warnings()).singleElement().asString().contains("softest log gives SE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          depth,N 30,14.9                          | SE
          depth,N 30,15                            | SD
          depth,N 30,50                            | SD
          depth,N 30,51                            | SC
          depth,N 1,0 30,60                        | SE
          depth,N 30,60 40,1                       | SC
          depth,N 10,25 30,400                     | SD
          depth,vs 30,174                          | SE
          depth,vs 30,350                          | SD
          depth,vs 30,750                          | SC
          depth,vs 30,751                          | SB
          depth,vs 30,1501                         | SA
          depth,vs 3.5,400 30,2000                 | SC
          depth,su 30,49                           | SE
          depth,su 30,99                           | SD
          depth,su 30,100                          | SC
          depth,N,vs 30,60,200                     | SD
          thickness,su,PI,w 3.1,24,30,45 26.9,200,30,20 | SE
          thickness,su,PI,w 3.0,24,30,45 27,200,30,20   | SC
          thickness,su,PI,w 3.1,24,30,35 26.9,200,30,20 | SC
          thickness,N,PI 7.6,20,80 22.4,20,30      | SF
          depth,su,PI,N 20,20,15, 30,,,60         | SE
          depth,su 36,40                           | SF
          """)
  void classesAtTheirBoundaries(String rows, SiteClass expected) throws IOException {
    assertThat(
            LogClass.of(
                    SoilLogs.read(
                        Files.writeString(folder.resolve("log.csv"), rows.replace(' ', '\n'))))
                .siteClass())
        .isEqualTo(expected);
  }
}
