package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.ClassName;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads the classes of flows. A heading such as "Class" or "Type" may stand over anything, so the
 * cells decide.
 */
final class ClassColumns {
  /** A heading with one of these words promises less than "class" or "shaper". */
  private static final Pattern VAGUE = Pattern.compile(".*(type|kind|category)|service|traffic");

  private ClassColumns() {}

  /** The sheet's columns, of which those that only have the heading of classes are left out. */
  static List<Column> vetted(Sheet sheet, boolean keepsClasses) {
    boolean wanted = keepsClasses || !CourseLayout.hasStreamHeadings(sheet);
    return sheet.columns.stream()
        .map(
            column ->
                column.meaning() != Meaning.CLASS
                        || column.chosen()
                        || (wanted && holdsClasses(sheet, column))
                    ? column
                    : column.leftOut())
        .toList();
  }

  private static boolean holdsClasses(Sheet sheet, Column column) {
    String heading = Heading.of(column.heading()).words();
    List<String> cells = sheet.values(column).toList();
    List<String> words = cells.stream().distinct().toList();
    boolean hasSign =
        heading.matches("sr.*|avb.*")
            ? words.stream().anyMatch(word -> ClassName.of(word).isPresent())
            : words.stream().anyMatch(ClassName::isUnmistakable);
    return hasSign
        && (!VAGUE.matcher(heading).matches() || areHalfKnown(words) || areHalfKnown(cells));
  }

  private static boolean areHalfKnown(List<String> texts) {
    return 2 * texts.stream().filter(text -> ClassName.of(text).isPresent()).count()
        >= texts.size();
  }

  /** Empty if the row names none. Several columns may, as "AVB" and "A" do. */
  static Optional<ClassName> read(Sheet sheet, Grid.Row row, Draft draft) throws FileProblem {
    List<ClassName> names = new ArrayList<>();
    for (Column column : sheet.all(Meaning.CLASS)) {
      String cell = row.cell(column.index());
      // No shaper at all is not what the default class has.
      if (Sheet.isBlank(cell)
          && (sheet.all(Meaning.CLASS).size() > 1 || !cell.equalsIgnoreCase("none"))) {
        continue;
      }
      Optional<ClassName> name = ClassName.of(cell);
      name.ifPresent(names::add);
      if (name.isEmpty() || ClassName.common(names).isEmpty()) {
        throw new FileProblem(
            sheet.place(row, column),
            "'"
                + cell
                + (name.isEmpty()
                    ? "' is no class of traffic; write tt (scheduled), rc (rate-constrained), cbs (credit-shaped) or be (best effort)"
                    : "' is another class than an earlier column gives; mend one")
                + ", or leave the column out with "
                + column.option("ignore"));
      }
      name.get().note(cell, draft);
    }
    return ClassName.common(names);
  }

  /** Where no column gives the classes, says why those that might do not. */
  static void noteLeftOut(Sheet sheet, boolean keepsClasses, Draft draft) {
    if (sheet.has(Meaning.CLASS)) {
      return;
    }
    if (!keepsClasses && CourseLayout.hasStreamHeadings(sheet)) {
      draft.noteAllScheduled("the classes that their types stand for");
      return;
    }
    for (Column column : sheet.all(Meaning.IGNORE)) {
      List<String> words = column.chosen() ? List.of() : sheet.values(column).distinct().toList();
      boolean isHeaded =
          Headings.match(column.heading(), TableKind.FLOWS)
              .filter(match -> match.meaning() == Meaning.CLASS)
              .isPresent();
      if (words.stream()
          .anyMatch(
              isHeaded ? word -> ClassName.of(word).isPresent() : ClassName::isUnmistakable)) {
        draft.notes.add(
            "Every flow is scheduled; if "
                + column.title()
                + " holds their classes of traffic, say so with "
                + column.option("class")
                + ".");
      } else if (isHeaded && !words.isEmpty()) {
        draft.notes.add(
            "Every flow is scheduled, since "
                + column.title()
                + " names no class of traffic, such as tt, rc, cbs or be.");
      }
    }
  }
}
