package org.ttestudio.dsl;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.syntax.Damage;
import org.ttestudio.dsl.syntax.NodeLinker;
import org.ttestudio.dsl.syntax.Recovery;
import org.ttestudio.dsl.validation.SlotRules;
import org.ttestudio.dsl.validation.SpecValidator;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Statement;

/** Parses, links and validates the text of a spec. Any thread may call it. */
public final class SpecParser {
  /** The largest spec: in chars of its text, and in bytes of its file. */
  public static final int SIZE_LIMIT = 8_000_000;

  /** The parse tree takes memory by the word, and a dense text has many for its size. */
  private static final int WORD_LIMIT = 2_500_000;

  private static final IParser PARSER =
      new TteStandaloneSetup() {
        @Override
        public void register(Injector injector) {
          // A parser needs no entry in EMF's global registries, and must not replace the language
          // server's.
        }
      }.createInjectorAndDoEMFRegistration().getInstance(IParser.class);

  private SpecParser() {}

  /** Builds the parser now, and not on its first use. */
  public static void start() {
    Objects.requireNonNull(PARSER);
  }

  public static ParsedSpec parse(String text) {
    if (text.length() > SIZE_LIMIT || words(text) > WORD_LIMIT) {
      Diagnostic refusal =
          Diagnostic.error(
              Span.START,
              "the spec is above the limit of 8 MB or 2,500,000 words; split the network");
      return new ParsedSpec(
          text,
          new LineIndex(""),
          Optional.empty(),
          false,
          Optional.empty(),
          Optional.empty(),
          List.of(refusal));
    }
    Reporter reporter = new Reporter();
    LineIndex lines = new LineIndex(text);
    Optional<Network> network = model(text).filter(root -> root.getName() != null);
    boolean wellFormed = network.isPresent();
    Damage damage = new Damage();
    if (!wellFormed) {
      Recovery.Result recovered = Recovery.recover(text, lines, reporter);
      network = model(recovered.text());
      damage = recovered.damage();
      if (!reporter.hasErrors()) {
        // Only a grammar that needs more look-ahead than the parser has can lead here.
        reporter.error(
            Span.START, "the spec cannot be read; put each statement on a line of its own");
      }
    }
    Optional<SlotRules> rules = Optional.empty();
    if (network.isPresent()) {
      Set<Statement> unresolved = NodeLinker.link(network.get(), damage, reporter);
      rules =
          Optional.of(SpecValidator.validate(network.get(), unresolved, damage, lines, reporter));
    }
    ParsedSpec parsed =
        new ParsedSpec(
            text, lines, network, wellFormed, rules, Optional.empty(), reporter.diagnostics());
    return rules.flatMap(SlotRules::statedClock).map(parsed::withClock).orElse(parsed);
  }

  /** Counts each run of letters and digits, and each other sign. */
  private static int words(String text) {
    int words = 0;
    boolean inWord = false;
    for (int at = 0; at < text.length(); at++) {
      char sign = text.charAt(at);
      boolean wordy = Character.isLetterOrDigit(sign) || sign == '_';
      words += sign > ' ' && !(wordy && inWord) ? 1 : 0;
      inWord = wordy;
    }
    return words;
  }

  /** Empty if the text has a syntax error, or no word. */
  private static Optional<Network> model(String text) {
    IParseResult result = PARSER.parse(new StringReader(text));
    return !result.hasSyntaxErrors() && result.getRootASTElement() instanceof Network network
        ? Optional.of(network)
        : Optional.empty();
  }
}
