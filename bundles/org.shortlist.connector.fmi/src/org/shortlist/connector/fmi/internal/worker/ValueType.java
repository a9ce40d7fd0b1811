// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.Pointer;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of FMI's variables that can be set and read, and their form in C. */
public enum ValueType {
  FLOAT32("Float32", Float.BYTES),
  FLOAT64("Float64", Double.BYTES),
  INT8("Int8", Byte.BYTES),
  UINT8("UInt8", Byte.BYTES),
  INT16("Int16", Short.BYTES),
  UINT16("UInt16", Short.BYTES),
  INT32("Int32", Integer.BYTES),
  UINT32("UInt32", Integer.BYTES),
  INT64("Int64", Long.BYTES),
  UINT64("UInt64", Long.BYTES),
  BOOLEAN("Boolean", Byte.BYTES),
  STRING("String", Long.BYTES),
  FMI2_REAL("Real", Double.BYTES),
  FMI2_INTEGER("Integer", Integer.BYTES),
  FMI2_BOOLEAN("Boolean", Integer.BYTES);

  private final String spelling;
  private final int bytes;

  ValueType(String spelling, int bytes) {
    this.spelling = spelling;
    this.bytes = bytes;
  }

  /** The type of an element of the model description; empty for a clock or a binary. */
  public static Optional<ValueType> of(int version, String element) {
    if (element.equals("Enumeration")) {
      return Optional.of(version == 2 ? FMI2_INTEGER : INT64);
    }
    if (element.equals("Boolean")) {
      return Optional.of(version == 2 ? FMI2_BOOLEAN : BOOLEAN);
    }
    return Stream.of(values()).filter(type -> type.spelling.equals(element)).findFirst();
  }

  public boolean isReal() {
    return this == FLOAT32 || this == FLOAT64 || this == FMI2_REAL;
  }

  public boolean isBoolean() {
    return this == BOOLEAN || this == FMI2_BOOLEAN;
  }

  public boolean isInteger() {
    return !isReal() && !isBoolean() && this != STRING;
  }

  /** The least number that it holds. */
  public double least() {
    return isUnsigned() ? 0 : isReal() ? -greatest() : -greatest() - 1;
  }

  /** The greatest number that it holds. */
  public double greatest() {
    if (isReal()) {
      return this == FLOAT32 ? Float.MAX_VALUE : Double.MAX_VALUE;
    }
    return Math.pow(2, Byte.SIZE * bytes - (isUnsigned() ? 0 : 1)) - 1;
  }

  private boolean isUnsigned() {
    return isBoolean() || spelling.startsWith("U");
  }

  /** As in the names of its functions, such as {@code fmi3SetFloat64}. */
  String spelling() {
    return spelling;
  }

  int bytes() {
    return bytes;
  }

  /** Stores a decimal number, which this type can hold. */
  void write(Pointer array, int index, String number) {
    long offset = (long) index * bytes;
    if (this == FLOAT32) {
      array.setFloat(offset, Float.parseFloat(number));
    } else if (isReal()) {
      array.setDouble(offset, Double.parseDouble(number));
    } else {
      long value = new BigDecimal(number).longValue();
      switch (bytes) {
        case Byte.BYTES -> array.setByte(offset, (byte) value);
        case Short.BYTES -> array.setShort(offset, (short) value);
        case Integer.BYTES -> array.setInt(offset, (int) value);
        default -> array.setLong(offset, value);
      }
    }
  }

  double read(Pointer array, int index) {
    long offset = (long) index * bytes;
    if (isReal()) {
      return this == FLOAT32 ? array.getFloat(offset) : array.getDouble(offset);
    }
    long signed =
        switch (bytes) {
          case Byte.BYTES -> array.getByte(offset);
          case Short.BYTES -> array.getShort(offset);
          case Integer.BYTES -> array.getInt(offset);
          default -> array.getLong(offset);
        };
    if (isBoolean()) {
      return signed == 0 ? 0 : 1;
    }
    return signed < 0 && isUnsigned() ? signed + Math.pow(2, Byte.SIZE * bytes) : signed;
  }
}
