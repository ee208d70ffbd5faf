package org.quakebrake.formats.stream;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.UtcTime;

/** A frame as JSON. Every frame passes here, so it is read token by token, without a tree. */
public final class FrameJson {
  private static final String SOURCE = "JSON frame";
  private static final int MOST_SAMPLES = (int) (Frame.LONGEST_S * Frame.MOST_RATE_HZ) + 1;
  private static final int USUAL_SAMPLES = 50;

  /** An array with more bad items than this is given up, before it holds other senders up. */
  private static final int MOST_REFUSED = 1000;

  private static final Pattern REASON = Pattern.compile("[A-Z_]{1,40}");
  private static final long MICRO = 1_000_000;
  private static final Instant LAST_TIME = Instant.parse("9999-01-01T00:00:00Z");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Json.MAX_NESTING).build())
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private @Nullable String station;
  private @Nullable Instant start;
  private double rateHz = Double.NaN;
  private double @Nullable [] ud;
  private double @Nullable [] ns;
  private double @Nullable [] ew;
  private boolean backlog;
  private @Nullable String contact;
  private @Nullable String sent;
  private @Nullable String reason;
  private boolean needsReset;
  private long backlogBytes;

  private FrameJson() {}

  /** The frame with its samples rounded to a millionth of a gal, and null for NaN. */
  public static String write(Frame frame) {
    StringBuilder json = new StringBuilder(100 + 30 * frame.length()).append("{\"station\":\"");
    JsonStringEncoder.getInstance().quoteAsString(frame.station(), json);
    json.append("\",\"start\":\"").append(frame.start());
    json.append("\",\"rate_hz\":").append(frame.rateHz());
    append(json, "ud", frame.ud());
    append(json, "ns", frame.ns());
    append(json, "ew", frame.ew());
    return json.append('}').toString();
  }

  /** The frame, marked as one that was kept through an outage. */
  public static String writeBacklog(Frame frame) {
    return "{\"backlog\":true," + write(frame).substring(1);
  }

  public static String write(ContactReport report) {
    return Json.MAPPER
        .createObjectNode()
        .put("station", report.station())
        .put("sent", report.sent().toString())
        .put("contact", report.reason() == null ? "closed" : "open")
        .put("reason", report.reason())
        .put("needs_reset", report.needsReset())
        .put("backlog_bytes", report.backlogBytes())
        .toString();
  }

  /** Reads and checks one frame. A sample that is null, NaN or "NaN" becomes NaN. */
  public static Frame read(byte[] body) {
    FrameJson fields = new FrameJson();
    fields.parse(body, null);
    return fields.frame();
  }

  /** Reads a frame, a contact report, or an array of them. */
  public static void read(byte[] body, FrameSink sink) {
    FrameJson fields = new FrameJson();
    if (fields.parse(body, sink)) {
      fields.handTo(sink);
    }
  }

  /** Tells whether the body was one object. An array's items go to the sink, if there is one. */
  private boolean parse(byte[] body, @Nullable FrameSink sink) {
    try (JsonParser parser = FACTORY.createParser(body)) {
      JsonToken first = parser.nextToken();
      if (first == JsonToken.START_ARRAY && sink != null) {
        items(parser, sink);
      } else {
        object(parser);
      }
      if (parser.nextToken() != null) {
        throw problem("more follows the frame; send several frames as an array");
      }
      return first == JsonToken.START_OBJECT;
    } catch (JsonProcessingException e) {
      throw problem("not valid JSON: " + Text.oneLine(e.getOriginalMessage()));
    } catch (IOException e) {
      throw problem("not UTF-8 text");
    }
  }

  private static void items(JsonParser parser, FrameSink sink) throws IOException {
    int refused = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      FrameJson item = new FrameJson();
      try {
        item.object(parser);
        item.handTo(sink);
      } catch (BadInputException e) {
        if (++refused > MOST_REFUSED) {
          throw e;
        }
        sink.refused(e);
        while (parser.getParsingContext().getNestingDepth() > 1) {
          parser.nextToken();
        }
      }
    }
  }

  private void object(JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw problem("neither a JSON object nor miniSEED");
    }
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      take(name, parser);
    }
  }

  private void handTo(FrameSink sink) {
    if (contact == null || start != null) {
      sink.frame(frame(), backlog);
    } else {
      sink.report(report());
    }
  }

  private ContactReport report() {
    boolean closed = "closed".equals(contact);
    Instant time = sent == null ? null : time("sent", sent);
    if (station == null
        || time == null
        || !(closed
            || ("open".equals(contact) && reason != null && REASON.matcher(reason).matches()))) {
      throw problem("a report needs station, sent, and contact: closed, or open with a reason");
    }
    return new ContactReport(
        station, time, closed ? null : reason, needsReset, Math.max(0, backlogBytes));
  }

  private static @Nullable String text(JsonParser parser) throws IOException {
    parser.skipChildren();
    return parser.currentToken() == JsonToken.VALUE_STRING ? parser.getText() : null;
  }

  private static boolean isTrue(JsonParser parser) throws IOException {
    return parser.skipChildren().currentToken() == JsonToken.VALUE_TRUE;
  }

  private void take(String name, JsonParser parser) throws IOException {
    switch (name) {
      case "station" -> station = station(parser);
      case "start" -> start = time("the start", parser.getText());
      case "rate_hz" ->
          rateHz = parser.currentToken().isNumeric() ? parser.getDoubleValue() : skip(parser);
      case "ud" -> ud = samples(name, parser);
      case "ns" -> ns = samples(name, parser);
      case "ew" -> ew = samples(name, parser);
      case "backlog" -> backlog = isTrue(parser);
      case "contact" -> contact = text(parser);
      case "sent" -> sent = text(parser);
      case "reason" -> reason = text(parser);
      case "needs_reset" -> needsReset = isTrue(parser);
      case "backlog_bytes" -> backlogBytes = (long) parser.skipChildren().getValueAsDouble();
      default -> parser.skipChildren();
    }
  }

  private static double skip(JsonParser parser) throws IOException {
    parser.skipChildren();
    return Double.NaN;
  }

  private String station(JsonParser parser) throws IOException {
    String id = parser.currentToken() == JsonToken.VALUE_STRING ? parser.getText() : "";
    Phrase problem = Station.problemWithId(id);
    if (problem != null) {
      throw problem(problem.toString());
    }
    return id;
  }

  private Instant time(String name, String text) {
    try {
      Instant time = UtcTime.parse(text);
      if (time.getEpochSecond() < 0 || time.isAfter(LAST_TIME)) {
        throw problem(name + " " + time + " is not a time that a clock could show");
      }
      return time;
    } catch (DateTimeParseException e) {
      throw problem(name + " " + Text.quote(text) + " is not like 2026-03-10T02:00:00.100Z");
    }
  }

  private double[] samples(String name, JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw problem(name + " is not an array");
    }
    double[] gal = new double[ud == null || ud.length == 0 ? USUAL_SAMPLES : ud.length];
    int length = 0;
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (length == MOST_SAMPLES) {
        throw problem("longer than the limit of 10 s");
      }
      if (length == gal.length) {
        gal = Arrays.copyOf(gal, 2 * length);
      }
      if (token.isNumeric()) {
        gal[length++] = parser.getDoubleValue();
      } else if (token == JsonToken.VALUE_NULL || "NaN".equalsIgnoreCase(parser.getText())) {
        gal[length++] = Double.NaN;
      } else {
        throw problem(name + " holds " + Text.quote(parser.getText()) + ", which is not a number");
      }
    }
    return length == gal.length ? gal : Arrays.copyOf(gal, length);
  }

  private Frame frame() {
    if (station == null
        || start == null
        || ud == null
        || ns == null
        || ew == null
        || Double.isNaN(rateHz)) {
      throw problem("a frame needs station, start, rate_hz, ud, ns and ew");
    }
    if (!Frame.isUsableRate(rateHz)) {
      throw problem(Frame.unusableRate(rateHz));
    }
    Frame frame = new Frame(station, start, rateHz, ud, ns, ew);
    int length = frame.length();
    if (length == 0 || ud.length % length + ns.length % length + ew.length % length != 0) {
      throw problem(
          "the channels hold " + ud.length + ", " + ns.length + " and " + ew.length + " samples");
    }
    if (length - 1 > Frame.LONGEST_S * rateHz) {
      throw problem("longer than the limit of 10 s");
    }
    return frame;
  }

  private BadInputException problem(String cause) {
    return new BadInputException(station == null ? SOURCE : SOURCE + " of " + station, cause);
  }

  private static void append(StringBuilder json, String name, double[] gal) {
    json.append(",\"").append(name).append("\":[");
    for (int i = 0; i < gal.length; i++) {
      if (i > 0) {
        json.append(',');
      }
      if (Frame.isSample(gal[i])) {
        appendMicros(json, Math.round(gal[i] * MICRO));
      } else {
        json.append("null");
      }
    }
    json.append(']');
  }

  private static void appendMicros(StringBuilder json, long micros) {
    json.append(micros < 0 ? "-" : "").append(Math.abs(micros) / MICRO);
    long fraction = Math.abs(micros) % MICRO;
    if (fraction > 0) {
      json.append('.');
    }
    for (long place = MICRO / 10; fraction > 0; place /= 10) {
      json.append((char) ('0' + fraction / place));
      fraction %= place;
    }
  }
}
