package org.ttestudio.dsl.syntax;

import com.google.inject.Singleton;
import java.math.BigDecimal;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Reads numbers exactly, and strings as they stand. */
@Singleton
public class ValueConverters extends AbstractDeclarativeValueConverterService {
  /** Far more than any valid number has; parsing a million digits would take minutes. */
  static final int MOST_DIGITS = 40;

  static final String TOO_LONG =
      "this number is too long; write at most " + MOST_DIGITS + " digits";

  @ValueConverter(rule = "NUMBER")
  public IValueConverter<BigDecimal> number() {
    return new IValueConverter<>() {
      @Override
      public BigDecimal toValue(String text, INode node) {
        if (text.length() > MOST_DIGITS) {
          throw new ValueConverterException(TOO_LONG, node, null);
        }
        return new BigDecimal(text);
      }

      @Override
      public String toString(BigDecimal value) {
        return value.toPlainString();
      }
    };
  }

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new IValueConverter<>() {
      @Override
      public String toValue(String text, INode node) {
        return text.substring(1, text.length() - 1);
      }

      @Override
      public String toString(String value) {
        return '"' + value + '"';
      }
    };
  }
}
