package dev.lz78j.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.Format;
import dev.lz78j.io.Member;
import dev.lz78j.io.Options;
import dev.lz78j.io.ProgressListener;
import dev.lz78j.io.Target;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The direction of the dependencies, in the one module that sees all the others. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("Test"))
          .importPackages("dev.lz78j.codec", "dev.lz78j.io", "dev.lz78j.spi", "dev.lz78j.cli");

  /** What the API shares with its machinery. */
  private static final DescribedPredicate<JavaClass> VALUES =
      belongToAnyOf(
              Slp.class,
              Engine.class,
              Phrases.class,
              LimitExceededException.class,
              Options.class,
              Format.class,
              Target.class,
              Member.class,
              ProgressListener.class)
          .or(assignableTo(IOException.class));

  @Test
  void theEnginesAndTheFinderDoNotKnowEachOther() {
    slices()
        .matching("dev.lz78j.codec.(index|scan|repeat)")
        .should()
        .notDependOnEachOther()
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dev.lz78j.codec.index", "dev.lz78j.codec.scan", "dev.lz78j.codec.repeat"})
  void onlyTheDoorChoosesAnEngine(String engine) {
    classes()
        .that()
        .resideInAPackage(engine)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(engine, "dev.lz78j.codec.engine")
        .check(PRODUCT);
  }

  @Test
  void aFormatKnowsAnotherOnlyThroughASharedLayer() {
    slices()
        .matching("dev.lz78j.io.format.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("dev.lz78j.io.format.rules"))
        .check(PRODUCT);
  }

  @Test
  void tarAndZipKnowEachOtherOnlyThroughASharedLayer() {
    slices().matching("dev.lz78j.io.archive.(*)").should().notDependOnEachOther().check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("dev.lz78j.io.archive")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lz78j.io.archive.*")
        .check(PRODUCT);
  }

  @Test
  void formatsKnowNothingOfEnginesOrThePipeline() {
    noClasses()
        .that()
        .resideInAPackage("dev.lz78j.io.format..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.lz78j.codec.engine", "dev.lz78j.io.pipeline")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dev.lz78j.codec", "dev.lz78j.io", "dev.lz78j.cli"})
  void machineryDoesNotCallItsFacades(String api) {
    noClasses()
        .that()
        .resideInAPackage(api + ".*..")
        .and()
        .resideOutsideOfPackage("dev.lz78j.io.netty")
        .should()
        .dependOnClassesThat(resideInAPackage(api).and(not(VALUES)))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dev.lz78j.codec", "dev.lz78j.io", "dev.lz78j.cli"})
  void thePackagesOfAModuleFormNoCycle(String api) {
    slices().matching(api + ".(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void aGrammarIsAValueThatNeedsNoMachinery() {
    noClasses()
        .that(belongToAnyOf(Slp.class))
        .should()
        .dependOnClassesThat(resideInAnyPackage("dev.lz78j.codec.*.."))
        .check(PRODUCT);
  }
}
