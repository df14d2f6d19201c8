package org.alight.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alight.app.cli.Commands;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Everything on the class path that a user's program or script may rely on, one fact to a line. */
final class PublicApi {

    private PublicApi() {}

    /** Writes the listing for a new release to the named file. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0]), listing());
    }

    static SortedSet<String> listing() {
        Stream<String> types = new ClassFileImporter()
                        .withImportOption(
                                location -> !location.contains("test-classes") && !location.contains("testkit"))
                        .importPackages("org.alight")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(PublicApi::isReachable)
                        .flatMap(PublicApi::facts);
        return Stream.concat(types, flags(new CommandLine(Commands.class).getCommandSpec()))
                .map(line -> line.replaceAll("org\\.alight\\.|java\\.(lang|util)\\.(?=[A-Z])", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }

    private static Stream<String> facts(Class<?> type) {
        return Stream.of(
                        Stream.of(type.isInterface() ? " is an interface" : " is a class"),
                        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                                .filter(parent -> parent != Object.class && isReachable(parent))
                                .map(parent -> " is a " + parent.getName()),
                        Arrays.stream(type.getFields())
                                .map(field -> name(field) + ": "
                                        + field.getGenericType().getTypeName()),
                        Arrays.stream(type.getConstructors()).map(constructor -> " new" + parameters(constructor)),
                        Arrays.stream(type.getMethods())
                                .filter(PublicApi::isOurs)
                                .map(PublicApi::signature),
                        duties(type))
                .flatMap(lines -> lines)
                .map(fact -> type.getName() + fact);
    }

    /** What an implementation must supply is one line, because it may not grow. */
    private static Stream<String> duties(Class<?> type) {
        return type.isInterface() && !type.isSealed()
                ? Stream.of(Arrays.stream(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(Method::getName)
                        .sorted()
                        .collect(Collectors.joining(", ", " requires ", "")))
                : Stream.empty();
    }

    private static boolean isOurs(Method method) {
        return method.getDeclaringClass().getName().startsWith("org.alight.")
                && !method.isSynthetic()
                && !method.getName().matches("equals|hashCode|toString");
    }

    private static String signature(Method method) {
        String thrown = method.getExceptionTypes().length == 0 ? "" : " throws " + list(method.getExceptionTypes());
        return name(method) + parameters(method) + ": "
                + method.getGenericReturnType().getTypeName() + thrown;
    }

    private static String name(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? " static " : " ") + member.getName();
    }

    private static String parameters(Executable executable) {
        return "(" + list(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "...)" : ")");
    }

    private static String list(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static Stream<String> flags(CommandSpec command) {
        return Stream.concat(
                command.optionsMap().keySet().stream().map(flag -> command.qualifiedName() + " " + flag),
                command.subcommands().values().stream().flatMap(sub -> flags(sub.getCommandSpec())));
    }
}
