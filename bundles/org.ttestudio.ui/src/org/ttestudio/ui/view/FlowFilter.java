package org.ttestudio.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;

/**
 * What the Schedule view's filter lets through. Every term must hold. A term is a link, a node,
 * "rejected", "admitted", a class, "unscheduled", or a part of a flow's name; case does not matter.
 */
record FlowFilter(ScheduledSpec scheduled, String text) {
  private static final Pattern TERM =
      Pattern.compile("([^\\s,>-]+)(?:\\s*(--|->)\\s*([^\\s,>-]*))?");

  private static final String UNSCHEDULED = "unscheduled";
  private static final List<String> CLASSES =
      Stream.concat(Stream.of(TrafficClass.values()).map(TrafficClass::id), Stream.of(UNSCHEDULED))
          .toList();

  int[] flows() {
    Predicate<FlowFacts> wanted =
        TERM.matcher(text).results().map(this::term).reduce(facts -> true, Predicate::and);
    return IntStream.range(0, problem().allFlows().size())
        .filter(flow -> wanted.test(scheduled.facts(flow)))
        .toArray();
  }

  private Predicate<FlowFacts> term(MatchResult term) {
    String word = term.group(1).toLowerCase(Locale.ROOT);
    if (term.group(2) != null) {
      Set<Integer> links = links(word, term.group(3), term.group(2).equals("--"));
      return facts -> facts.links().stream().anyMatch(links::contains);
    }
    if (word.equals("rejected") || word.equals("admitted")) {
      return facts ->
          facts.isAdmitted() == word.equals("admitted")
              || facts.flow().name().equalsIgnoreCase(word);
    }
    List<Integer> nodes =
        IntStream.range(0, problem().nodes().size())
            .filter(node -> isCalled(node, word))
            .boxed()
            .toList();
    if (nodes.isEmpty() && scheduled.hasUnscheduled() && CLASSES.contains(word)) {
      return facts ->
          (word.equals(UNSCHEDULED)
                  ? !facts.isScheduled()
                  : facts.flow().trafficClass().id().equals(word))
              || facts.flow().name().equalsIgnoreCase(word);
    }
    // A node such as "a" is a part of many names that have nothing to do with it.
    return nodes.isEmpty()
        ? facts -> facts.flow().name().toLowerCase(Locale.ROOT).contains(word)
        : facts ->
            nodes.stream().anyMatch(facts::touches) || facts.flow().name().equalsIgnoreCase(word);
  }

  /** Without the far end, as while it is being typed, any will do. */
  private Set<Integer> links(String near, String far, boolean both) {
    IntPredicate isFar = node -> far.isEmpty() || isCalled(node, far);
    return IntStream.range(0, problem().links().size())
        .filter(
            index -> {
              Link link = problem().links().get(index);
              return (isCalled(link.from(), near) && isFar.test(link.to()))
                  || (both && isCalled(link.to(), near) && isFar.test(link.from()));
            })
        .boxed()
        .collect(Collectors.toSet());
  }

  private boolean isCalled(int node, String name) {
    return problem().nodeName(node).equalsIgnoreCase(name);
  }

  private Problem problem() {
    return scheduled.problem();
  }
}
