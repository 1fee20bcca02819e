package org.ttestudio.dsl.ide.server;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Span;

/** Gives Xtext the diagnostics that are known without waiting for the solver. */
public class Validation implements IResourceValidator {
  @Inject private Documents documents;

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
    XtextResource text = (XtextResource) resource;
    LineIndex lines = documents.spec(text).parsed().lines();
    return documents.diagnostics(text).stream()
        .map(diagnostic -> issue(diagnostic, lines))
        .toList();
  }

  private static Issue issue(Diagnostic diagnostic, LineIndex lines) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    Span span = diagnostic.span();
    issue.setSeverity(org.eclipse.xtext.diagnostics.Severity.valueOf(diagnostic.severity().name()));
    issue.setMessage(diagnostic.message());
    issue.setOffset(span.offset());
    issue.setLength(span.length());
    issue.setLineNumber(lines.line(span.offset()));
    issue.setColumn(lines.column(span.offset()));
    issue.setLineNumberEnd(lines.line(span.end()));
    issue.setColumnEnd(lines.column(span.end()));
    return issue;
  }
}
