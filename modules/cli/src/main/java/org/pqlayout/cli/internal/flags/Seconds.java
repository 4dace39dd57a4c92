package org.pqlayout.cli.internal.flags;

import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time limit in seconds, with a decimal point in every locale. */
public final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
      throw new TypeConversionException("give a number of seconds, such as 10 or 0.5");
    }
    return Duration.ofNanos(new BigDecimal(text).multiply(BigDecimal.TEN.pow(9)).longValue());
  }
}
