package org.ttestudio.cli;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;

/** Follows the manual in the unpacked distribution. */
public class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```(sh|text)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)(?:#([^)]+))?\\)");

  @Rule public final Distribution tte = new Distribution();

  @Test
  public void everyShellExampleRunsAndPrintsWhatFollowsIt() throws Exception {
    int outputs = 0;
    for (Path page : pages()) {
      Invocation last = new Invocation(0, "", "");
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        if (block.group(1).equals("sh")) {
          // The build is what runs this test.
          String script = block.group(2).replace("\\\n", "").replaceAll("(?m)^.*\\./build .*$", "");
          last = tte.run("", "sh", "-ec", script).exits(0);
        } else {
          last.prints(block.group(2));
          outputs++;
        }
      }
    }
    assertTrue(outputs >= 3);
  }

  @Test
  public void everyLinkLeadsToAFileAndHeadingThatShip() throws IOException {
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            page + ": " + link.group(),
            Files.exists(target)
                && (link.group(2) == null || anchors(target).contains(link.group(2))));
      }
    }
  }

  /** The help's table of contents takes its order from these tables. */
  @Test
  public void theFirstPageListsEveryOther() throws IOException {
    String first = Files.readString(tte.file("README.md"));
    String contents = first.substring(first.indexOf("## Manual"));
    for (Path page : pages().stream().skip(1).toList()) {
      assertTrue(page.toString(), contents.contains("(docs/" + page.getFileName() + ")"));
    }
  }

  @Test
  public void theCommandPageNamesEveryCommandAndOption() throws IOException {
    String page = Files.readString(tte.file("docs/command.md"));
    PrintWriter unread = new PrintWriter(new StringWriter());
    Main.commandLine(new Terminal(unread, unread, false, new Interruption(), () -> false))
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertTrue(name, page.contains("`tte " + name));
              command.getCommandSpec().options().stream()
                  .filter(option -> !option.hidden())
                  .forEach(
                      option ->
                          assertTrue(
                              option.longestName(),
                              Stream.of(option.names())
                                  .anyMatch(
                                      each -> page.matches("(?s).*[ `\\[]" + each + "\\b.*"))));
            });
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(tte.file("docs"))) {
      return Stream.concat(
              Stream.of(tte.file("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
