package org.alight.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The walls between the modules, and within them. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("testkit"))
            .importPackages("org.alight");

    @ParameterizedTest
    @CsvSource({
        "files, files",
        "guidance, guidance",
        "calibration, files",
        "vision, files calibration",
        "navigation, files calibration vision",
        "datasets, files calibration vision",
        "rig, files calibration vision",
        "mission, files calibration vision navigation guidance datasets rig"
    })
    void moduleUsesOnlyThoseBelowIt(String module, String allowed) {
        String[] packages = Stream.of((module + " " + allowed).split(" "))
                .map(name -> "org.alight." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(packages[0])
                .should()
                .dependOnClassesThat(resideInAPackage("org.alight..").and(resideOutsideOfPackages(packages)))
                .check(PRODUCT);
    }

    @Test
    void guidanceKnowsNoImageFileThreadOrClock() {
        noClasses()
                .that()
                .resideInAPackage("org.alight.guidance..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.awt..",
                        "org.opencv..",
                        "java.io..",
                        "java.nio..",
                        "java.time..",
                        "java.util.concurrent..")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Thread.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    @Test
    void onboardCodeNeverSeesTheTruth() {
        classes()
                .that()
                .resideInAPackage("org.alight.mission.onboard..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.alight.mission.onboard..",
                        "org.alight.vision..",
                        "org.alight.navigation..",
                        "org.alight.guidance..",
                        "org.alight.calibration..",
                        "org.alight.files",
                        "org.hipparchus..",
                        "org.jspecify..",
                        "java.lang..",
                        "java.util..",
                        "")
                .check(PRODUCT);
    }

    @Test
    void loopCannotTellSimulatedDevicesFromPhysicalOnes() {
        noClasses()
                .that()
                .haveSimpleName("Flight")
                .or()
                .haveSimpleName("PathFollower")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Simulated\\w+|grbl\\..*)")
                .check(PRODUCT);
    }

    @Test
    void matIsInNoPublicSignature() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.isAssignableTo("org.opencv.core.Mat"))))
                .isEmpty();
    }

    @Test
    void onlyTheAppPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.alight.app..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.alight.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void randomnessComesFromASeed() {
        noClasses()
                .should()
                .callConstructor(Random.class)
                .orShould()
                .callConstructor(SplittableRandom.class)
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("ThreadLocalRandom")
                .check(PRODUCT);
    }
}
