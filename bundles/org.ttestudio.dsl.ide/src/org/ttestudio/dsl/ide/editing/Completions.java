package org.ttestudio.dsl.ide.editing;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.TteIdeSetup;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.Term;
import org.ttestudio.dsl.meaning.Terms;

/**
 * Completes keywords, classes, units and node names, and offers templates. Xtext's content-assist
 * parser says what may follow. It sees only the current statement, so neither a file's size nor its
 * errors matter.
 */
public final class Completions {
  private static final Injector SERVICES =
      new TteIdeSetup() {
        @Override
        public void register(Injector injector) {
          // Completion needs no entry in EMF's global registries.
        }
      }.createInjectorAndDoEMFRegistration();

  /** Each is offered with the keyword that it starts with. */
  private static final List<String> TEMPLATES =
      List.of(
          "network ${Name}\n\nslot ${15} us\n",
          "flow ${name} from ${source} to ${destination} period ${1} ms size ${128} B",
          "flow ${name} from ${source} to ${destination} period ${8} ms size ${200} B class ${rc}",
          "link ${a} -- ${b} latency ${2} us",
          "port \"${name}\" ${1}",
          "reserve ${a} -> ${b} every ${10} slots at ${0}",
          "shaper priority ${5} slope ${50} Mbps",
          "other share ${40} %");

  private final Span typed;
  private final String prefix;
  private final Set<Proposal> proposals = new LinkedHashSet<>();

  private Completions(String text, Span typed) {
    this.typed = typed;
    prefix = text.substring(typed.offset(), typed.end()).toLowerCase(Locale.ROOT);
  }

  public static List<Proposal> at(String text, int offset) {
    List<Token> before = Token.scan(text, 0, offset);
    Token last =
        before.isEmpty()
            ? new Token(Token.Kind.SIGN, Span.START, "")
            : before.get(before.size() - 1);
    boolean touching = last.span().end() == offset;
    if (touching
        && last.kind() == Token.Kind.COMMENT
        && (last.text().startsWith("//") || !last.text().endsWith("*/"))) {
      return List.of();
    }
    boolean inWord =
        touching
            && EnumSet.of(Token.Kind.KEYWORD, Token.Kind.NAME, Token.Kind.UNIT)
                .contains(last.kind());
    Completions completions = new Completions(text, inWord ? last.span() : new Span(offset, 0));
    List<Token> statement = statement(before.subList(0, before.size() - (inWord ? 1 : 0)));
    for (AbstractElement element : follow(statement)) {
      completions.propose(element, statement, text);
    }
    return completions.proposals.stream().sorted(Comparator.comparing(Proposal::kind)).toList();
  }

  private static List<Token> statement(List<Token> tokens) {
    int start = tokens.size() - 1;
    while (start > 0 && (!isStatement(tokens.get(start)) || isLinkRate(tokens, start))) {
      start--;
    }
    return tokens.subList(Math.max(0, start), tokens.size()).stream()
        .filter(token -> token.kind() != Token.Kind.COMMENT)
        .toList();
  }

  /** A rate that follows a link is its attribute, and no statement. */
  private static boolean isLinkRate(List<Token> tokens, int index) {
    if (!tokens.get(index).isKeyword("rate")) {
      return false;
    }
    int start = index;
    while (start > 0 && (tokens.get(start).isKeyword("rate") || !isStatement(tokens.get(start)))) {
      start--;
    }
    return tokens.get(start).isKeyword("link");
  }

  private static boolean isStatement(Token token) {
    return token.kind() == Token.Kind.KEYWORD && Keywords.STATEMENTS.contains(token.text());
  }

  private static List<AbstractElement> follow(List<Token> statement) {
    String head = statement.isEmpty() || statement.get(0).isKeyword("network") ? "" : "network N ";
    String words =
        head + statement.stream().map(token -> token.text() + " ").collect(Collectors.joining());
    List<AbstractElement> elements = new ArrayList<>();
    SERVICES
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(
            SERVICES.getInstance(IContentAssistParser.class).getFollowElements(words, true),
            elements::add);
    return elements;
  }

  private void propose(AbstractElement element, List<Token> statement, String text) {
    boolean unitIsDue =
        statement.size() > 1
            && statement.get(statement.size() - 1).kind() == Token.Kind.NUMBER
            && !units(statement).isEmpty();
    if (unitIsDue) {
      units(statement).forEach(unit -> add(Proposal.Kind.UNIT, unit, unit));
    } else if (element instanceof Assignment assignment
        && assignment.getTerminal() instanceof CrossReference) {
      nodes(text).forEach(node -> add(Proposal.Kind.NODE, node, node));
    } else if (element instanceof Assignment assignment && assignment.getFeature().equals("unit")) {
      // A reserved slot's unit may be left out, so keywords are offered beside it.
      Dimension.TIME.units().forEach(unit -> add(Proposal.Kind.UNIT, unit, unit));
    } else if (element instanceof Assignment assignment && assignment.getFeature().equals("word")) {
      FlowClasses.WORDS.forEach(word -> add(Proposal.Kind.KEYWORD, word, word + " "));
    } else if (element instanceof Keyword keyword
        && (!statement.isEmpty() || keyword.getValue().equals(Keywords.HEAD))
        && !Set.of("Name", "Unit", "RateUnit", "ShareUnit")
            .contains(GrammarUtil.containingRule(keyword).getName())
        && !keyword.getValue().equals(",")) {
      String word = keyword.getValue();
      if (fits(word, statement)) {
        add(Proposal.Kind.KEYWORD, word, word + " ");
        TEMPLATES.stream()
            .filter(template -> template.startsWith(word + " "))
            .forEach(
                template ->
                    add(
                        Proposal.Kind.TEMPLATE,
                        template.replaceAll("\\$\\{|}", "").replaceAll("\n+", " ").strip(),
                        template));
      }
    }
  }

  /** Leaves out what the grammar takes but validation refuses. */
  private static boolean fits(String word, List<Token> statement) {
    if (word.equals("to") || Keywords.STATEMENTS.contains(word)) {
      return true;
    }
    boolean isNew = statement.stream().noneMatch(token -> token.isKeyword(word));
    return Terms.named(word)
        .map(
            term ->
                (isNew || (word.equals("route") ? lacksRoutes(statement) : term.mayRepeat()))
                    && suitsClass(word, statement)
                    && term.suits(statement.get(0).text())
                    && !clashes(word, statement))
        .orElse(isNew);
  }

  /** A flow has a route for each destination. */
  private static boolean lacksRoutes(List<Token> flow) {
    long destinations =
        flow.stream()
            .dropWhile(token -> !token.isKeyword("to"))
            .skip(1)
            .takeWhile(token -> token.kind() != Token.Kind.KEYWORD)
            .filter(token -> token.kind() == Token.Kind.NAME)
            .count();
    return flow.stream().filter(token -> token.isKeyword("route")).count() < destinations;
  }

  /** Until a flow names its class, it may yet get any. */
  private static boolean suitsClass(String word, List<Token> statement) {
    return statement.stream()
        .filter(
            token -> token.kind() == Token.Kind.KEYWORD && FlowClasses.WORDS.contains(token.text()))
        .allMatch(token -> FlowClasses.takes(token.text(), word));
  }

  private static boolean clashes(String word, List<Token> statement) {
    return word.equals("copies")
        ? statement.stream()
            .anyMatch(token -> token.kind() == Token.Kind.KEYWORD && excludesCopies(token.text()))
        : excludesCopies(word) && hasCopies(statement);
  }

  private static boolean excludesCopies(String word) {
    return Terms.named(word).flatMap(Term::conflictWithCopies).isPresent();
  }

  private static boolean hasCopies(List<Token> statement) {
    return IntStream.range(1, statement.size())
        .anyMatch(
            index ->
                statement.get(index - 1).isKeyword("copies")
                    && !statement.get(index).text().equals("1"));
  }

  /** The units for the number that ends the statement. */
  private static List<String> units(List<Token> statement) {
    String word = statement.get(statement.size() - 2).text();
    return switch (word) {
      case "/" -> Dimension.PERIOD.units();
      case "share" -> Dimension.SHARE.units();
      case "to" -> statement.get(0).isKeyword("flow") ? Dimension.TIME.units() : List.of();
      default ->
          Terms.named(word)
              .map(term -> term.usable(term.dimension().offeredUnits()))
              .orElse(List.of());
    };
  }

  private static List<String> nodes(String text) {
    List<String> nodes = new ArrayList<>();
    boolean declaring = false;
    for (Token token : Token.scan(text, 0, text.length())) {
      if (token.kind() == Token.Kind.KEYWORD) {
        declaring = token.text().equals("switch") || token.text().equals("endsystem");
      } else if (declaring && token.kind() == Token.Kind.NAME) {
        nodes.add(token.text());
      }
    }
    return nodes;
  }

  private void add(Proposal.Kind kind, String label, String text) {
    if (label.toLowerCase(Locale.ROOT).startsWith(prefix)) {
      proposals.add(new Proposal(kind, label, typed, text));
    }
  }
}
