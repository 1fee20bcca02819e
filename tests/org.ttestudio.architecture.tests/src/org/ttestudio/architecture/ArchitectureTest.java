package org.ttestudio.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * Holds the compiled bundles to the layout in docs/architecture.md. Generated classes are left out.
 */
public class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("tte.root"));
  private static final String OURS = "org.ttestudio.";
  private static final List<String> VALUES =
      List.of("engine", "engine.problem", "engine.schedule", "engine.devices", "engine.reasons");

  /** Each bundle, and the packages of others that it may use. Two dots include what lies below. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("dsl", List.of("model..")),
          Map.entry("engine", List.of()),
          Map.entry(
              "io",
              List.of("engine.problem", "engine.schedule", "engine.verify", "engine.devices")),
          Map.entry("importing", List.of("io.files", "dsl..")),
          Map.entry(
              "devices",
              List.of("io..", "engine", "engine.problem", "engine.schedule", "engine.devices")),
          Map.entry("replay", List.of("io.files", "io.folder", "engine.problem")),
          Map.entry(
              "core",
              List.of(
                  "model..", "dsl..", "engine..", "io..", "importing..", "devices..", "replay..")),
          Map.entry("diagram", above("model..", "dsl.diagnostics")),
          Map.entry("standalone", List.of()),
          Map.entry("design", List.of("model..")),
          Map.entry("dsl.ide", above("model..", "dsl..")),
          Map.entry(
              "cli",
              above(
                  "diagram",
                  "dsl.diagnostics",
                  "dsl",
                  "dsl.ide.server",
                  "importing",
                  "importing.tables",
                  "devices",
                  "replay")),
          Map.entry(
              "ui",
              above("diagram", "model..", "dsl..", "importing", "importing.tables", "devices")));

  private static JavaClasses handWritten;

  /** Who stands above the pipeline uses it, and the values and files that it takes and returns. */
  private static List<String> above(String... more) {
    return Stream.of(List.of("core..", "io.."), VALUES, List.of(more))
        .flatMap(List::stream)
        .toList();
  }

  @BeforeClass
  public static void readClasses() throws IOException {
    try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
      handWritten =
          new ClassFileImporter()
              .importPaths(
                  bundles
                      .map(bundle -> bundle.resolve("target/classes"))
                      .filter(Files::isDirectory)
                      .toList())
              .that(
                  DescribedPredicate.describe(
                      "are written by hand", type -> bundleOf(type).isPresent()));
    }
  }

  private static Optional<String> bundleOf(JavaClass type) {
    String source = type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    return MAY_USE.keySet().stream()
        .filter(bundle -> Files.exists(ROOT.resolve("bundles/" + OURS + bundle + "/src/" + source)))
        .findFirst();
  }

  @Test
  public void everyBundleWithSourcesHasItsRule() throws IOException {
    try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
      assertEquals(
          MAY_USE.keySet(),
          bundles
              .filter(bundle -> Files.isDirectory(bundle.resolve("src")))
              .map(bundle -> bundle.getFileName().toString().substring(OURS.length()))
              .collect(Collectors.toSet()));
    }
  }

  /** The library's entry point shares its released package with the values that it passes on. */
  @Test
  public void packagesFormNoCycle() {
    slices()
        .matching(OURS + "(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            HasName.Predicates.name(OURS + "engine.Scheduler"),
            JavaClass.Predicates.resideInAPackage(OURS + "engine.planning"))
        .check(handWritten);
  }

  @Test
  public void bundlesUseOnlyWhatTheLayoutAllows() {
    MAY_USE.forEach(
        (bundle, allowed) ->
            noClasses()
                .that(
                    DescribedPredicate.describe(
                        "are in " + bundle, type -> bundleOf(type).equals(Optional.of(bundle))))
                .should()
                .dependOnClassesThat(
                    JavaClass.Predicates.resideInAPackage(OURS + ".")
                        .and(
                            JavaClass.Predicates.resideOutsideOfPackages(
                                Stream.concat(Stream.of(bundle + ".."), allowed.stream())
                                    .map(name -> OURS + name)
                                    .toArray(String[]::new))))
                .check(handWritten));
  }

  @Test
  public void theEngineIsPlainJavaAndKeepsItsInsidesToItself() {
    noClasses()
        .that()
        .resideInAPackage(OURS + "engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse..")
        .check(handWritten);
    classes()
        .that()
        .resideInAPackage(OURS + "engine.internal..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(OURS + "engine..")
        .check(handWritten);
    noClasses()
        .that()
        .resideInAPackage(OURS + "engine.verify")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(OURS + "engine.internal..")
        .check(handWritten);
  }

  @Test
  public void theReplayRunsDevicesWithoutKnowingTheirFormat() {
    noClasses()
        .that()
        .resideInAnyPackage(OURS + "replay.device", OURS + "replay.run", OURS + "replay.passes")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(OURS + "replay.read")
        .check(handWritten);
  }

  @Test
  public void onlyThePipelineAndTheLibraryCallThePlanner() {
    classes()
        .that()
        .haveFullyQualifiedName(OURS + "engine.planning.Planner")
        .should()
        .onlyHaveDependentClassesThat()
        .haveNameMatching(OURS + "(engine.planning..*|engine.Scheduler|core.pipeline.Pipeline)")
        .check(handWritten);
  }
}
