package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.io.files.FileProblem;

/**
 * Schedules open documents once typing pauses, and publishes all diagnostics. No request waits for
 * it.
 */
@Singleton
public class BackgroundScheduling {
  private static final long PAUSE_MILLIS = 300;

  @Inject private Documents documents;
  @Inject private UriExtensions uris;

  /** The text that each open document has now. A run for another text stops. */
  private final Map<URI, Spec> wanted = new ConcurrentHashMap<>();

  private final ScheduledExecutorService solver =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "tte-lsp-solver");
            thread.setDaemon(true);
            return thread;
          });

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  void changed(URI uri, Spec spec, ILanguageServerAccess access) {
    if (!spec.equals(wanted.put(uri, spec)) && spec.problem().isPresent()) {
      solver.schedule(() -> schedule(uri, spec, access), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  void closed(URI uri) {
    wanted.remove(uri);
    documents.forget(uri);
  }

  private void schedule(URI uri, Spec spec, ILanguageServerAccess access) {
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return !spec.equals(wanted.get(uri));
          }
        };
    try {
      if (monitor.isCancelled()) {
        return;
      }
      ScheduledSpec scheduled =
          Pipeline.run(Request.of(spec, Settings.builder().build()), monitor).scheduled();
      var found =
          scheduled.diagnostics().stream()
              .map(each -> convert(each, spec.parsed().lines()))
              .toList();
      if (!monitor.isCancelled()) {
        documents.put(uri, scheduled);
        access
            .getLanguageClient()
            .publishDiagnostics(new PublishDiagnosticsParams(uris.toUriString(uri), found));
      }
    } catch (FileProblem | RuntimeException | OutOfMemoryError e) {
      access
          .getLanguageClient()
          .showMessage(
              new MessageParams(
                  MessageType.Error,
                  "TTE Studio could not schedule " + uri.lastSegment() + ": " + e));
    }
  }

  private static org.eclipse.lsp4j.Diagnostic convert(Diagnostic diagnostic, LineIndex lines) {
    IntFunction<Position> position =
        offset -> new Position(lines.line(offset) - 1, lines.column(offset) - 1);
    var converted =
        new org.eclipse.lsp4j.Diagnostic(
            new Range(
                position.apply(diagnostic.span().offset()),
                position.apply(diagnostic.span().end())),
            diagnostic.message());
    converted.setSeverity(
        diagnostic.severity() == Severity.INFO
            ? DiagnosticSeverity.Information
            : DiagnosticSeverity.Warning);
    return converted;
  }
}
