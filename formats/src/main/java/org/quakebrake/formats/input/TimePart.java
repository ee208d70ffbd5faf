package org.quakebrake.formats.input;

import java.util.regex.Pattern;

/** What a column may give of a moment, and the headings that say so. */
enum TimePart {
  /** A whole moment, or a time of day. */
  TIME(
      "time|datetime|dateandtime|timestamp|timeofday|ot|otime|epoch|unix|hhmm(ss+)?|時刻|日時|時間|時分秒",
      ""),
  DATE("date|yyyymmdd|ymd|日付|年月日", ""),
  YEAR("year|yr|yyyy|年", "y"),
  MONTH("month|mon|mo|月", "mm?"),
  DAY("day|dy|da|dd|日", "d"),
  HOUR("hours?|hrs?|ho|hh|時", "h"),
  MINUTE("minut[a-z]+|mins?|mi|分", "mm?|mn"),
  SECOND("se[ckg][ou]nd[a-z]*|secs?|se|秒", "ss?|sc"),
  MILLISECOND("milliseconds?|msec", ""),
  DAY_OF_YEAR("dayofyear|doy|jday|julday|julianday", ""),
  ZONE("timezone|tz|utcoffset|タイムゾーン", "");

  private final Pattern names;
  private final Pattern shortNames;

  TimePart(String names, String shortNames) {
    this.names = Pattern.compile(names);
    this.shortNames = Pattern.compile(shortNames);
  }

  boolean isNamed(String name) {
    return names.matcher(name).matches();
  }

  /** "M" or "H" may as well be a magnitude or a depth, so they count only in a row of parts. */
  boolean isAbbreviated(String name) {
    return !name.isEmpty() && shortNames.matcher(name).matches();
  }
}
