package id.kokoh;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import id.kokoh.check.Check;
import id.kokoh.model.Edition;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("id.kokoh");

  @Test
  void onlyTheCommandLineAndTheApiKnowTheAdapters() {
    noClasses()
        .that()
        .resideOutsideOfPackages("id.kokoh", "..cli..", "..adapters..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..adapters..", "..cli..", "org.yaml..", "com.fasterxml..", "picocli..")
        .check(CLASSES);
  }

  @Test
  void mechanicsKnowsNoEdition() {
    noClasses()
        .that()
        .resideInAnyPackage("..analysis..", "..section..", "..opensees..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Edition.class, Check.class)
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("id.kokoh.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
