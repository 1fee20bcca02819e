package org.ttestudio.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.Test;

/**
 * Holds the Java API to the lists in the folder api: what is there must stay, and nothing joins it
 * by accident.
 */
public class ApiTest {
  private static final Path ROOT = Path.of(System.getProperty("tte.root"));
  private static final Path LISTS = ROOT.resolve("tests/org.ttestudio.engine.tests/api");
  private static final Path ENGINE = ROOT.resolve("bundles/org.ttestudio.engine");

  @Test
  public void thePublicMembersAreThoseListed() throws Exception {
    Set<String> members = new TreeSet<>();
    for (String name : exportedPackages(ENGINE)) {
      try (Stream<Path> files = Files.list(ENGINE.resolve("src/" + name.replace('.', '/')))) {
        for (Path file :
            files.filter(each -> each.getFileName().toString().matches("\\w+\\.java")).toList()) {
          collect(
              Class.forName(name + "." + file.getFileName().toString().replace(".java", "")),
              members);
        }
      }
    }
    List<String> released = Files.readAllLines(LISTS.resolve("4640fa2.txt"));
    assertEquals(List.of(), released.stream().filter(line -> !members.contains(line)).toList());
    released.forEach(members::remove);
    assertEquals(Files.readString(LISTS.resolve("added.txt")), String.join("\n", members) + "\n");
  }

  @Test
  public void theFirstReleasesListIsNeverEdited() throws Exception {
    byte[] text =
        String.join("\n", Files.readAllLines(LISTS.resolve("4640fa2.txt")))
            .concat("\n")
            .getBytes(UTF_8);
    assertEquals(
        "28f86a394f9e3b0a8056d1d6302f104f5be03620f22f7e58c4d195c46f804e3b",
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)));
  }

  @Test
  public void noOtherBundleOffersAnApi() throws IOException {
    List<Path> offering = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(ENGINE.getParent())) {
      for (Path bundle :
          bundles.filter(each -> Files.isDirectory(each.resolve("META-INF"))).toList()) {
        if (!exportedPackages(bundle).isEmpty()) {
          offering.add(bundle);
        }
      }
    }
    assertEquals(List.of(ENGINE), offering);
  }

  private static List<String> exportedPackages(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue("Export-Package"))
          .flatMap(list -> Stream.of(list.split(",")))
          .filter(each -> !each.contains("x-internal"))
          .map(String::strip)
          .toList();
    }
  }

  private static void collect(Class<?> type, Set<String> members) {
    if (Modifier.isPublic(type.getModifiers())) {
      Stream.of(type.getDeclaredFields())
          .filter(ApiTest::isOffered)
          .forEach(field -> members.add(line(type, field.toGenericString())));
      Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
          .flatMap(Stream::of)
          .filter(ApiTest::isOffered)
          .forEach(member -> members.add(line(type, member.toGenericString())));
      Stream.of(type.getDeclaredClasses()).forEach(nested -> collect(nested, members));
    }
  }

  private static boolean isOffered(Member member) {
    return Modifier.isPublic(member.getModifiers())
        && !member.isSynthetic()
        && !member.getName().matches("equals|hashCode|toString|values|valueOf");
  }

  private static String line(Class<?> type, String signature) {
    return type.getName().replace("org.ttestudio.", "")
        + ": "
        + signature
            .replace(type.getName() + ".", "")
            .replaceAll("public |final |\\b(java|org)\\.([a-z]+\\.)+", "");
  }
}
