package org.ttestudio.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.dsl.meaning.StatementHelp;
import org.ttestudio.dsl.syntax.Damage;
import org.ttestudio.model.spec.Connection;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.NodeGroup;
import org.ttestudio.model.spec.Shaper;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.Statement;

/**
 * Layout means nothing, so these rules warn where it suggests another meaning than the real one.
 */
final class LayoutRules {
  private final Reporter reporter;
  private final LineIndex lines;
  private final Damage damage;
  private final String text;
  private final String newline;

  LayoutRules(Network network, Reporter reporter, LineIndex lines, Damage damage) {
    this.reporter = reporter;
    this.lines = lines;
    this.damage = damage;
    Lines whole = Lines.around(network);
    text = whole.text();
    newline = whole.newline();
  }

  /**
   * Reports the statements that look like an attribute of the one before. Returns the settings
   * among them that are given twice: their error has been reported with its cause.
   */
  Set<Statement> checkStatements(List<Statement> statements) {
    Set<Statement> repeated = new HashSet<>();
    Set<EClass> given = new HashSet<>();
    Statement host = null;
    for (int index = 0; index < statements.size() && !reporter.isFull(); index++) {
      Statement statement = statements.get(index);
      boolean setting = isSetting(statement);
      boolean repeats =
          setting
              && !(statement instanceof Device || statement instanceof Shaper)
              && !given.add(statement.eClass());
      boolean likeRoute =
          statement instanceof NodeGroup group && group.isForwarding() && host instanceof Flow;
      boolean continues =
          host != null
              && (setting || likeRoute)
              && continues(host, statements.get(index - 1), statement);
      if (host != null && continues) {
        report(host, statement, repeats);
        if (repeats) {
          repeated.add(statement);
        }
      }
      if (!continues || !setting) {
        host = setting && !(statement instanceof Device) ? null : statement;
      }
    }
    return repeated;
  }

  /** A default rate right after a link is read as that link's. */
  void checkRate(LinkRate rate) {
    int link = Span.of(rate.eContainer()).offset();
    Span span = Span.of(rate);
    if (lines.line(span.offset()) > lines.line(link)
        && lines.column(span.offset()) <= lines.column(link)) {
      reporter.warning(
          span,
          "this rate belongs to the link in line "
              + lines.line(link)
              + "; for the default of all links move it above them, otherwise indent it");
    }
  }

  /** One of {@link Keywords#SETTINGS}, told by the model so that a sound spec never loads them. */
  private static boolean isSetting(Statement statement) {
    return statement instanceof Device device
        ? DeviceAttributes.isForAll(device)
        : !(statement instanceof Flow
            || statement instanceof Connection
            || statement instanceof NodeGroup);
  }

  /** Whether the statement starts on the line of the one before, or is indented below the host. */
  private boolean continues(Statement host, Statement before, Statement statement) {
    int start = Span.of(statement).offset();
    boolean sameLine = lines.line(start) == lines.line(Span.of(before).end());
    boolean indented = lines.column(start) > lines.column(Span.of(host).offset());
    boolean bothDefaults = host.eClass().equals(statement.eClass()) && isSetting(host);
    return (sameLine || (indented && startsLine(start)))
        && !bothDefaults
        && !damage.separates(host, statement);
  }

  private void report(Statement host, Statement statement, boolean repeats) {
    String keyword = Keywords.of(statement);
    String hostKeyword = Keywords.of(host);
    Span span = Span.of(statement);
    String message =
        "this '"
            + keyword
            + "' is no attribute of "
            + StatementHelp.of(hostKeyword).noun()
            + ", but a statement that "
            + StatementHelp.of(keyword).effect()
            + (repeats ? ", and it is already given; " : "; ")
            + instead(keyword, hostKeyword)
            + (repeats
                ? "remove this one"
                : "to keep it as a statement, give it a line of its own, not indented");
    reporter.add(
        new Diagnostic(
            repeats ? Severity.ERROR : Severity.WARNING,
            span,
            message,
            fixes(host, statement, repeats)));
  }

  /** What the author was probably after, as the start of a sentence. */
  private static String instead(String keyword, String host) {
    boolean flow = host.equals("flow");
    return switch (keyword) {
      case "rate" ->
          flow
              ? "a flow's bandwidth follows from its size and period; "
              : "for one link, write it right after that link, as in: link a -- b rate 1 Gbps; ";
      case "mtu" -> flow ? "for the length of a flow's packets, write 'size'; " : "";
      case "slot" -> flow ? "for the time of a flow's release, write 'offset'; " : "";
      case "margin" -> flow ? "to have one flow arrive earlier, shorten its 'deadline'; " : "";
      case "precision" ->
          host.equals("link") ? "clock error is given once, as the largest in the network; " : "";
      case "shaper" -> flow ? "to shape a flow, write 'class cbs'; " : "";
      case "switch" -> "to send a flow over a switch, write 'route'; ";
      case "devices" -> "for some devices, write 'device' and their names; ";
      default -> "";
    };
  }

  private List<Fix> fixes(Statement host, Statement statement, boolean repeats) {
    Span span = Span.of(statement);
    int start = startOfSpace(span.offset());
    int hostStart = Span.of(host).offset();
    String ownLine =
        (startsLine(span.offset()) ? "" : newline)
            + (startsLine(hostStart) ? text.substring(startOfSpace(hostStart), hostStart) : "");
    List<Fix> fixes = new ArrayList<>();
    if (statement instanceof Device && host instanceof NodeGroup group) {
      String device =
          group.getNodes().stream()
              .map(Node::getName)
              .collect(Collectors.joining(", ", "device ", ""));
      int keywordEnd = span.offset() + Keywords.of(statement).length();
      fixes.add(
          new Fix(
              "Describe only these nodes", new Span(start, keywordEnd - start), ownLine + device));
    }
    if (!repeats) {
      fixes.add(
          new Fix("Give it a line of its own", new Span(start, span.offset() - start), ownLine));
    }
    if (repeats || !(statement instanceof SlotLength)) {
      fixes.add(new Fix("Remove it", new Span(start, span.end() - start), ""));
    }
    return fixes;
  }

  private boolean startsLine(int offset) {
    return lines.column(startOfSpace(offset)) == 1;
  }

  /** Where the space before an offset starts, within its line. */
  private int startOfSpace(int offset) {
    int start = offset;
    while (start > 0
        && (text.charAt(start - 1) == '\t' || Character.isSpaceChar(text.charAt(start - 1)))) {
      start--;
    }
    return start;
  }
}
