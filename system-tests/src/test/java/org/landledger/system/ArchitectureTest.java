package org.landledger.system;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The lines between the modules, held against the compiled classes of all but the benchmarks. */
class ArchitectureTest {
    private static final String PROJECT = "org.landledger.";
    private static final String[] PLAIN_LIBRARIES = packages("methods tables imports reports revisions events");

    /** What each module may use. None may use a service, and only the release's build may use the command. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("methods", ""),
            Map.entry("events", ""),
            Map.entry("testservers", "events revisions"),
            Map.entry("tables", "methods"),
            Map.entry("imports", "methods tables"),
            Map.entry("reports", "methods tables"),
            Map.entry("revisions", "methods"),
            Map.entry("platform", "methods events revisions"),
            Map.entry("editing", "methods events revisions tables platform"),
            Map.entry("jobs", "methods events revisions platform"),
            Map.entry("activity", "methods events revisions tables imports platform editing"),
            Map.entry("factor", "methods events revisions tables platform editing"),
            Map.entry("soilcarbon", "methods events platform jobs"),
            Map.entry("biomassfire", "methods events platform jobs"),
            Map.entry("workspace", "methods events tables imports reports"),
            Map.entry("reporting", "methods events revisions tables reports platform workspace"),
            Map.entry("distribution", "cli events"),
            Map.entry("cli", "methods events tables imports reports"));

    private static JavaClasses product;

    @BeforeAll
    static void importEveryModule() throws IOException {
        try (Stream<Path> paths = Files.find(
                Path.of(System.getProperty("landledger.root")), 4, (path, file) -> path.endsWith("target/classes"))) {
            product = new ClassFileImporter()
                    .importPaths(paths.filter(path -> !path.endsWith("benchmarks/target/classes"))
                            .toList());
        }
    }

    static Set<String> modules() {
        return new TreeSet<>(MAY_USE.keySet());
    }

    @Test
    void everyClassBelongsToAModuleNamedHere() {
        classes()
                .should()
                .resideInAnyPackage(packages(String.join(" ", modules())))
                .check(product);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyTheLibrariesBeneathIt(String module) {
        noClasses()
                .that()
                .resideInAPackage(PROJECT + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage(PROJECT + ".")
                        .and(DescribedPredicate.not(resideInAnyPackage(packages(module + " " + MAY_USE.get(module))))))
                .check(product);
    }

    @Test
    void thePlainLibrariesNeedNoFrameworkDatabaseOrNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN_LIBRARIES)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "io.quarkus..",
                                "io.smallrye..",
                                "io.vertx..",
                                "jakarta..",
                                "org.eclipse.microprofile..",
                                "org.apache.kafka..",
                                "org.hibernate..",
                                "java.sql..",
                                "java.net..")
                        // These only read names and fill templates.
                        .and(DescribedPredicate.not(
                                HasName.Predicates.nameMatching("java.net.URI(SyntaxException)?|io.quarkus.qute..*"))))
                .check(product);
    }

    @Test
    void theMethodsOpenNoFileAndReadNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("methods"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.File.*|java\\.time\\..*")
                .orShould()
                .callMethodWhere(call(System.class, "currentTimeMillis", "nanoTime", "getenv", "getProperty"))
                .check(product);
    }

    @Test
    void figuresAreCalculatedAndPrintedAlikeOnEveryJdk() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("methods"))
                .should()
                .callMethodWhere(call(
                        Math.class,
                        "exp",
                        "expm1",
                        "log",
                        "log10",
                        "log1p",
                        "pow",
                        "cbrt",
                        "hypot",
                        "sin",
                        "cos",
                        "tan",
                        "tanh",
                        "atan",
                        "atan2",
                        "random"))
                .because("these may differ by processor; use StrictMath")
                .check(product);
        noClasses()
                .that()
                .resideInAnyPackage(packages("tables reports"))
                .should()
                .callMethodWhere(call(Double.class, "toString"))
                .orShould()
                .callMethod(BigDecimal.class, "valueOf", double.class)
                .because("their digits changed in JDK 19; use Decimals")
                .check(product);
    }

    /** The workspace is a client of the public address, as the command is. */
    @Test
    void servicesCallNoOtherOverHttpExceptThroughTheGateway() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli workspace.api workspace.web reporting.gateway"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(HttpClient|WebClient|HttpURLConnection)|.*\\.rest\\.client\\..*")
                .check(product);
    }

    @Test
    void storedTypeNamesDoNotComeFromClassNames() {
        classes()
                .that()
                .resideInAnyPackage(packages("events"))
                .and()
                .areAssignableTo(PROJECT + "events.Message")
                .and()
                .areRecords()
                .should()
                .beAnnotatedWith("com.fasterxml.jackson.annotation.JsonTypeName")
                .check(product);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching(PROJECT + "(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void packagesAreNamedForTheDomainAndAreNullMarked() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..impl..", "..dto..", "..manager..")
                .check(product);
        assertThat(product.stream().map(type -> type.getPackage()).distinct())
                .filteredOn(pack -> !pack.isAnnotatedWith(NullMarked.class))
                .isEmpty();
    }

    private static DescribedPredicate<JavaMethodCall> call(Class<?> owner, String... methods) {
        List<String> names = List.of(methods);
        return DescribedPredicate.describe(
                "the target is one of " + owner.getSimpleName() + "." + names,
                call -> call.getTargetOwner().isEquivalentTo(owner) && names.contains(call.getName()));
    }

    private static String[] packages(String modules) {
        return Arrays.stream(modules.strip().split(" ", -1))
                .map(module -> PROJECT + module + "..")
                .toArray(String[]::new);
    }
}
