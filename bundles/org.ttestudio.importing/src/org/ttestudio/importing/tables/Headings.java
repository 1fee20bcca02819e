package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Measure;

/**
 * Recognises a heading by its words and its unit. Every word must fit, so that "Min frame size" and
 * "Source IP" are not taken for a size and a source.
 */
final class Headings {
  /** Of two columns with one meaning, that of the lower rank is read. */
  record Match(Meaning meaning, String unit, int rank) {}

  private record Rule(Meaning meaning, Pattern words, int rank) {}

  private static final String FLOW = "(flow|stream|message|msg|vl|virtuallink|signal|task)";
  private static final String OF_FLOW = "(tt|tsn|traffic|app|" + FLOW + ")*";
  private static final String LINK = "(link|cable|edge|connection|wire|line)";
  private static final String NODE =
      "(node|device|dev|es|endsystem|endstation|endpoint|host|station|ecu|vertex|equipment)";
  private static final String ID = "(id|identifier|uid|key)";
  private static final String NUMBER = "(number|num|nb|nr|no|n|count)";
  private static final String MOST = "(max|maximum|maximal|largest)";
  private static final String FRAME = "(frame|packet|pkt|pdu)";
  private static final String LENGTH = "(size|length|len)";
  private static final String DELAY = "(delay|latency|time)";
  private static final String FROM = "(source|src|from)";
  private static final String TO = "(destination|dest|dst|des|to|target|sink)";
  private static final String SENDER =
      "(" + FROM + "|sender|talker|origin|publisher|producer|transmitter|emitter|tx)";
  private static final String RECEIVER =
      "(" + TO + "|receiver|listener|subscriber|consumer|recipient|rx)";
  private static final String END = "(end|side|switch|" + NODE + ")";
  private static final String NEAR = "(" + FROM + "|local|first|left|start|tx|a|u|1)";
  private static final String FAR = "(" + TO + "|remote|peer|second|right|end|rx|b|v|z|2)";
  private static final String PORT = "(port|interface|iface|intf|if)(name|id|" + NUMBER + ")?";

  private static final Map<TableKind, List<Rule>> RULES = new EnumMap<>(TableKind.class);

  static {
    addFlowNames();
    addFlowAmounts();
    addLinks();
    addNodes();
    addRate(TableKind.SETTINGS);
    addDelays(TableKind.SETTINGS);
  }

  private Headings() {}

  static Optional<Match> match(String cell, TableKind table) {
    for (Heading heading : Heading.readings(cell)) {
      // In "Frame (bytes)" and "Link Mbps", the unit stands in for a word.
      String implied = heading.words() + heading.measure().name().toLowerCase(Locale.ROOT);
      for (String words : List.of(heading.words(), implied)) {
        for (Rule rule : RULES.getOrDefault(table, List.of())) {
          if (fits(rule.meaning(), heading) && rule.words().matcher(words).matches()) {
            return Optional.of(new Match(rule.meaning(), unit(rule, heading), rule.rank()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean fits(Meaning meaning, Heading heading) {
    Measure given = heading.measure();
    return given == Measure.NONE
        || meaning.measure.has(heading.unit())
        || (meaning == Meaning.PERIOD && given == Measure.FREQUENCY)
        || (meaning == Meaning.FREQUENCY && given == Measure.TIME);
  }

  private static String unit(Rule rule, Heading heading) {
    boolean perSecond =
        rule.meaning() == Meaning.FREQUENCY && heading.words().matches(".*(ps|ss|pers|sec|second)");
    return perSecond && heading.unit().isEmpty() ? "Hz" : heading.unit();
  }

  private static void addFlowNames() {
    TableKind flows = TableKind.FLOWS;
    add(flows, Meaning.NAME, OF_FLOW + "name", "(tt|tsn)?" + FLOW + "s?");
    add(flows, Meaning.ID, OF_FLOW + FLOW + "(" + ID + "|" + NUMBER + "|index|idx)|[fs]id", ID);
    addEnd(flows, Meaning.SOURCE, OF_FLOW + SENDER + "s?|start" + NODE);
    addEnd(flows, Meaning.DESTINATION, OF_FLOW + RECEIVER + "s?|end(?=node|device)" + NODE);
    add(flows, Meaning.WEIGHT, OF_FLOW + "weight");
    add(flows, Meaning.CYCLIC, "(is)?cyclic");
    add(
        flows,
        Meaning.ROUTE,
        OF_FLOW + "(fixed|static|primary|shortest|node)?(route|path|routing)s?(nodes|list)?|via");
    add(
        flows,
        Meaning.PRIORITY,
        OF_FLOW + "(vlan)?(pcp|prioritycodepoint)(value)?",
        OF_FLOW + "(vlan|user|frame)?(priority|prio|pri)(level)?");
    add(
        flows,
        Meaning.CLASS,
        "("
            + OF_FLOW
            + "|service|qos|sr|avb|"
            + FRAME
            + ")(class|type|kind|category)|(class|type)of(service|traffic)|traffic|service|tc|cos|qos"
            + "|"
            + OF_FLOW
            + "(shaper|shaping|scheduler|scheduling)(type|policy|mechanism)?|transmissionselection(algorithm)?");
    add(flows, Meaning.VLAN, OF_FLOW + "(vlan(id|tag|" + NUMBER + ")?|vid)");
    add(
        flows,
        Meaning.COPIES,
        "(" + NUMBER + "(of)?)?(copies|replicas|seamlesstrees|(redundant|disjoint)(paths|routes))",
        "(redundancy|replication)(level|degree|factor)?|rl");
    add(flows, Meaning.REDUNDANT, "(is|use)?(redundant|frer|replicated)(enabled)?");
    add(flows, Meaning.ENABLED, "(is)?(enabled?|active)");
  }

  private static void addFlowAmounts() {
    TableKind flows = TableKind.FLOWS;
    String sending = OF_FLOW + "(tx|send|sending|transmit|transmission|production|" + FRAME + ")?";
    add(
        flows,
        Meaning.PERIOD,
        sending + "(period|periodicity|prd|cycle|interval)(time)?|period(or)?bag|bag(or)?period",
        OF_FLOW + "(min|minimum)?" + FRAME + "?interarrival(time)?");
    add(flows, Meaning.BAG, sending + "(bag|bandwidthallocationgap)+(time)?");
    add(
        flows,
        Meaning.FREQUENCY,
        sending
            + "(update|refresh|sample|sampling)?(frequency|freq|ratefrequency)|(update|refresh|frame|packet|message)rate"
            + "|[fp]ps|(frames|packets|messages)(per)?(s|sec|second)");
    String overall = OF_FLOW + "(" + MOST + "|e2e|endtoend|relative|allowed|required|tolerable)";
    String limit = "(bound|limit|budget|requirement|req|constraint|max)";
    add(
        flows,
        Meaning.DEADLINE,
        OF_FLOW + "(" + overall + ")*(deadline|ddl)(time|e2e)?",
        "(" + overall + ")+(latency|delay)" + limit + "?|(latency|delay)" + limit,
        OF_FLOW + "(latency|delay)");
    add(
        flows,
        Meaning.OFFSET,
        "(initial|earliest|first|release|start)?" + sending + "(offset|phase)(time)?",
        OF_FLOW + "(release(time)?|starttime)");
    add(flows, Meaning.JITTER, "(" + overall + ")*jitter" + limit + "?");
    add(
        flows,
        Meaning.RELEASE_JITTER,
        OF_FLOW
            + MOST
            + "?(release|source|sender|talker|input|initial|activation|generation|emission|tx|send|sending)jitter"
            + MOST
            + "?");
    String of = "(" + MOST + "|" + FLOW + "|ethernet|eth|l2|total)*";
    add(
        flows,
        Meaning.SIZE,
        of + FRAME + MOST + "?" + LENGTH + MOST + "?|[ls]max|mfs|bytesper" + FRAME,
        of + "size" + MOST + "?|bytes",
        of + LENGTH);
    add(flows, Meaning.PAYLOAD, of + FRAME + "?(payload" + LENGTH + "?|(data|sdu)" + LENGTH + ")");
    add(flows, Meaning.OVERHEAD, "(protocol|" + FRAME + ")?(overhead|headers?)" + LENGTH + "?");
    String frames = "(frames?|packets?|pkts?)";
    add(
        flows,
        Meaning.FRAMES,
        MOST + "?(" + NUMBER + "(of)?)?" + frames + "(per|in)?(interval|period|cycle|bag|burst)",
        MOST + "?(interval)?frames|" + NUMBER + "(of)?frames|frames?(count|num)");
  }

  private static void addLinks() {
    TableKind links = TableKind.LINKS;
    add(links, Meaning.LINK, LINK + "|ends|endpoints|nodes");
    add(links, Meaning.NAME, LINK + "?name");
    add(links, Meaning.ID, LINK + "?" + ID + "|" + LINK + NUMBER);
    addEnd(links, Meaning.SOURCE, SENDER + "|" + NEAR + END + "?|" + END + "(" + NEAR + "|i)|n1");
    addEnd(
        links,
        Meaning.DESTINATION,
        RECEIVER + "|neighbou?r|" + FAR + END + "?|" + END + "(" + FAR + "|j)|n2");
    add(links, Meaning.SOURCE_PORT, ofEnd(NEAR, PORT) + "|(egress|out)port");
    add(links, Meaning.DESTINATION_PORT, ofEnd(FAR, PORT) + "|(ingress|in)port");
    add(links, Meaning.SOURCE_KIND, ofEnd(NEAR, "(kind|type|role)"));
    add(links, Meaning.DESTINATION_KIND, ofEnd(FAR, "(kind|type|role)"));
    addRate(links);
    addDelays(links);
    add(links, Meaning.DIRECTION, LINK + "?(direction|dir)|(is)?(bidirectional|bidir|undirected)");
    add(links, Meaning.DIRECTED, "(is)?(directed|unidirectional|oneway|simplex)");
    add(links, Meaning.DUPLEX, "(is)?" + LINK + "?(full)?duplex(mode)?");
    add(links, Meaning.SHARED, "(is)?(halfduplex|multidrop|shared(medium)?)");
    add(
        links,
        Meaning.CABLES,
        "(" + NUMBER + "(of)?)?(parallel)?(cables|links)|" + LINK + "?count|quantity|qty");
    add(links, Meaning.ENABLED, "(is)?(enabled?|active)");
  }

  private static void addNodes() {
    TableKind nodes = TableKind.NODES;
    add(nodes, Meaning.NAME, NODE + "?name", NODE + "s?", NODE + "?label");
    add(nodes, Meaning.ID, NODE + "?" + ID, NODE + "(" + NUMBER + "|index|idx)");
    add(nodes, Meaning.KIND, NODE + "?(kind|type|role)", NODE + "?(class|category)");
    add(nodes, Meaning.SWITCH, "(is)?(switch|bridge|sw)|forwards|forwarding");
    add(
        nodes,
        Meaning.NEIGHBOURS,
        "neighbou?rs|(connected|linked|attached)to|adjacent(nodes)?|peers|uplinks?");
    addRate(nodes);
    addProcessing(nodes, "|" + NODE + "?(delay|latency)");
    add(nodes, Meaning.ENABLED, "(is)?(enabled?|active)");
  }

  private static void addDelays(TableKind table) {
    add(
        table,
        Meaning.LATENCY,
        table == TableKind.LINKS
            ? "(total|hop|" + MOST + "|" + LINK + ")*(latency|delay)"
            : "(hop|" + LINK + ")(latency|delay)");
    add(
        table,
        Meaning.PROPAGATION,
        "(" + LINK + "|t|d)?(propagation|prop)" + DELAY + "?|(delay|latency)prop(agation)?");
    addProcessing(table, "");
  }

  private static void addRate(TableKind table) {
    String of =
        "("
            + LINK
            + "|"
            + MOST
            + "|port|data|bit|phy|tx|transmission|nominal|ethernet|network|default)*";
    add(table, Meaning.RATE, of + "(rate|speed)", of + "(bandwidth|bw|capacity)");
  }

  private static void addProcessing(TableKind table, String more) {
    add(
        table,
        Meaning.PROCESSING,
        "(switch|bridge|node|t|d|" + MOST + ")?(processing|proc|process)" + DELAY + "?",
        "(switch|switching|bridge|forwarding|fabric|technological|tech)+" + DELAY + more);
    add(table, Meaning.QUEUES, "(" + NUMBER + "(of)?)?queues(perport)?|(q|queues?)" + NUMBER);
  }

  private static String ofEnd(String end, String what) {
    return END + "?" + end + END + "?" + what + "|" + what + end;
  }

  private static void addEnd(TableKind table, Meaning meaning, String words) {
    String end = NODE + "?(" + words + ")(" + NODE + "s?)?";
    add(table, meaning, end + "(names?|list)?\\d*", end + "ids?");
  }

  /** The patterns come in the order of their ranks. */
  private static void add(TableKind table, Meaning meaning, String... patterns) {
    for (int rank = 0; rank < patterns.length; rank++) {
      RULES
          .computeIfAbsent(table, unused -> new ArrayList<>())
          .add(new Rule(meaning, Pattern.compile(patterns[rank]), rank));
    }
  }
}
