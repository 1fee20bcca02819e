import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Turns the README and docs/ into pages of Eclipse help, which are well-formed XML, and their table
 * of contents.
 */
public final class HelpPages extends AbstractVisitor {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final String FIRST_PAGE = "index.html";
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head><meta charset="UTF-8"/><title>%s</title><link rel="stylesheet" href="../manual.css"/></head>
      <body>
      %s</body>
      </html>
      """;

  private final Path root;
  private final Path source;
  private final Map<Node, String> anchors = new IdentityHashMap<>();
  private final List<String> linked = new ArrayList<>();
  private final StringBuilder sections = new StringBuilder();
  private String title = "";

  private HelpPages(Path root, Path source) {
    this.root = root;
    this.source = source;
  }

  /** Takes the checkout, and the folder to replace. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]).toAbsolutePath().normalize();
    Path out = Path.of(arguments[1]);
    delete(out);
    Files.createDirectories(out);
    HelpPages first = new HelpPages(root, root.resolve("README.md"));
    first.write(out);
    Map<String, String> topics = new LinkedHashMap<>();
    Path docs = root.resolve("docs");
    try (Stream<Path> files = Files.walk(docs)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (file.toString().endsWith(".md")) {
          HelpPages page = new HelpPages(root, file);
          page.write(out);
          topics.put(page.name(file), page.topic());
        } else {
          Path copy = out.resolve(docs.relativize(file).toString());
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    // The README ends in tables of the pages, which give their order.
    List<String> order = new ArrayList<>(topics.keySet());
    order.sort(
        Comparator.comparingInt(
            name ->
                first.linked.contains(name) ? first.linked.lastIndexOf(name) : Integer.MAX_VALUE));
    StringBuilder toc =
        new StringBuilder("<toc label=\"TTE Studio\" topic=\"html/" + FIRST_PAGE + "\">\n");
    order.forEach(name -> toc.append(topics.get(name)));
    Files.writeString(out.resolve("toc.xml"), toc + "</toc>\n");
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void write(Path out) throws IOException {
    Node document = Parser.builder().extensions(TABLES).build().parse(Files.readString(source));
    document.accept(this);
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) -> {
                      if (anchors.containsKey(node)) {
                        attributes.put("id", anchors.get(node));
                      }
                      attributes.computeIfPresent(
                          "src", (key, image) -> name(source.resolveSibling(image).normalize()));
                    })
            .build();
    Files.writeString(out.resolve(name(source)), PAGE.formatted(title, renderer.render(document)));
  }

  private String topic() {
    return "  <topic label=\"%s\" href=\"html/%s\">\n%s  </topic>\n"
        .formatted(title, name(source), sections);
  }

  /** What a file of the checkout is called in the help; empty if it is not part of it. */
  private String name(Path file) {
    Path docs = root.resolve("docs");
    if (file.equals(root.resolve("README.md"))) {
      return FIRST_PAGE;
    }
    return file.startsWith(docs) && Files.isRegularFile(file)
        ? docs.relativize(file).toString().replace('\\', '/').replaceFirst("\\.md$", ".html")
        : "";
  }

  @Override
  public void visit(Heading heading) {
    String text = TextContentRenderer.builder().build().render(heading).replace("\"", "").strip();
    String anchor =
        text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    String label = text.replace("&", "&amp;").replace("<", "&lt;");
    anchors.put(heading, anchor);
    if (heading.getLevel() == 1) {
      title = label;
    } else if (heading.getLevel() == 2) {
      sections.append(
          "    <topic label=\"%s\" href=\"html/%s#%s\"/>\n".formatted(label, name(source), anchor));
    }
    visitChildren(heading);
  }

  /** A link to a file that is not part of the help becomes plain text. */
  @Override
  public void visit(Link link) {
    String[] parts = link.getDestination().split("#", 2);
    if (parts[0].contains(":")) {
      return;
    }
    String name = name(parts[0].isEmpty() ? source : source.resolveSibling(parts[0]).normalize());
    if (name.isEmpty()) {
      while (link.getFirstChild() != null) {
        link.insertBefore(link.getFirstChild());
      }
      link.unlink();
    } else {
      linked.add(name);
      link.setDestination(parts.length == 1 ? name : name + "#" + parts[1]);
    }
  }
}
