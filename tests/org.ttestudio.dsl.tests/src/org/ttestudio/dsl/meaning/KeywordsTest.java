package org.ttestudio.dsl.meaning;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.junit.Test;
import org.ttestudio.dsl.SpecParser;
import org.ttestudio.dsl.grammar.Place;
import org.ttestudio.dsl.grammar.Places;
import org.ttestudio.model.spec.SpecPackage;

public class KeywordsTest {
  @Test
  public void theNameRuleListsExactlyTheWordsOfTheOtherRules() {
    Set<String> used = new TreeSet<>(Set.of("ID"));
    for (Set<Place> start : List.of(Places.HEAD, Places.STATEMENTS)) {
      Places.reachable(start).stream()
          .filter(place -> place.isKeyword() || place.role() == Place.Role.UNIT)
          .flatMap(place -> place.tokens().stream())
          .filter(KeywordsTest::isWord)
          .forEach(used::add);
    }
    assertEquals(used, new TreeSet<>(Places.tokensOf("Name")));
  }

  @Test
  public void everyKeywordCanBeAName() {
    for (String word : GrammarUtil.getAllKeywords(Places.GRAMMAR)) {
      String text =
          "network # slot 1 us switch #, x link # -- x flow # from x to # period 1 us route x, #";
      assertEquals(word, !isWord(word), SpecParser.parse(text.replace("#", word)).hasErrors());
    }
  }

  @Test
  public void everyStatementHasHelpWithASampleThatParses() {
    Set<String> statements = new TreeSet<>(Keywords.STATEMENTS);
    statements.add(Keywords.HEAD);
    assertEquals(statements, new TreeSet<>(StatementHelp.BY_KEYWORD.keySet()));
    for (String keyword : Keywords.STATEMENTS) {
      String sample = StatementHelp.of(keyword).sample();
      assertTrue(sample, sample.startsWith(keyword + " "));
      assertTrue(sample, SpecParser.parse("network N " + sample).wellFormed());
    }
  }

  @Test
  public void everyAttributeAndQuantityHasATermWithItsKeyword() {
    for (EClassifier classifier : SpecPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type
          && type.getEAllSuperTypes().stream()
              .anyMatch(base -> base.getName().matches("Quantity|.*Attribute"))) {
        String keyword = Terms.of(EcoreUtil.create(type)).keyword();
        Stream<String> words =
            GrammarUtil.containedKeywords(
                    GrammarUtil.findRuleForName(Places.GRAMMAR, type.getName()))
                .stream()
                .map(Keyword::getValue);
        assertEquals(type.getName(), words.findFirst().orElse(""), keyword);
      }
    }
  }

  @Test
  public void everySampleOfAnAttributeParses() {
    for (Term term : Terms.ALL) {
      if (term.sample().isPresent()) {
        String sample = term.sample().get();
        String statement =
            Keywords.attributesOf("flow").contains(term.keyword()) ? "flow" : "device";
        assertTrue(sample, sample.startsWith(term.keyword() + " "));
        assertTrue(
            sample,
            SpecParser.parse("network N " + StatementHelp.of(statement).sample() + " " + sample)
                .wellFormed());
      }
    }
  }

  @Test
  public void exactlyTheSettingsAreWarnedOfOnTheLineOfANode() {
    for (String keyword : Keywords.STATEMENTS) {
      String text = "network N switch x " + StatementHelp.of(keyword).sample();
      assertEquals(
          keyword,
          Keywords.SETTINGS.contains(keyword),
          SpecParser.parse(text).diagnostics().stream()
              .anyMatch(said -> said.message().contains("is no attribute of a switch")));
    }
  }

  @Test
  public void wordsAreSortedByTheirPlaceInTheGrammar() {
    assertEquals(List.of("rate", "latency", "ports"), Keywords.attributesOf("link"));
    assertEquals(Keywords.attributesOf("device"), Keywords.attributesOf("devices"));
    assertEquals(List.of(), Keywords.attributesOf("reserve"));
    assertTrue(Keywords.inside("reserve").containsAll(List.of("every", "at", "to")));
    assertTrue(Keywords.BEFORE_A_NAME.containsAll(List.of("network", ",", "->", "route")));
    assertTrue(Keywords.SETTINGS.containsAll(List.of("slot", "rate", "mtu", "vlans", "devices")));
    assertFalse(Keywords.SETTINGS.contains("device"));
  }

  private static boolean isWord(String keyword) {
    return Character.isLetter(keyword.charAt(0));
  }
}
