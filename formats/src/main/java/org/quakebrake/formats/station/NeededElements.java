package org.quakebrake.formats.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/**
 * Shows seisFile only the parts of StationXML that are used. The rest is most of a file, and
 * seisFile prints a warning for each element in it that it does not know.
 */
final class NeededElements extends StreamReaderDelegate {
  private static final Map<String, Set<String>> CHILDREN =
      Map.ofEntries(
          needs("", "FDSNStationXML"),
          needs("FDSNStationXML", "Network"),
          needs("Network", "Station"),
          needs("Station", "Latitude", "Longitude", "Site", "Channel"),
          needs("Site", "Name"),
          needs("Channel", "Depth", "Azimuth", "Dip", "SampleRate", "Response"),
          needs("Response", "InstrumentSensitivity", "Stage"),
          needs("InstrumentSensitivity", "Value", "Frequency", "InputUnits"),
          needs("InputUnits", "Name"),
          needs("Stage", "PolesZeros", "StageGain"),
          needs("StageGain", "Value", "Frequency"),
          needs("PolesZeros", "InputUnits", "PzTransferFunctionType", "Zero", "Pole"),
          needs("Zero", "Real", "Imaginary"),
          needs("Pole", "Real", "Imaginary"));

  private final Deque<String> open = new ArrayDeque<>(List.of(""));

  NeededElements(XMLStreamReader reader) {
    super(reader);
  }

  @Override
  public int next() throws XMLStreamException {
    int event = super.next();
    while (event == START_ELEMENT
        && !CHILDREN.getOrDefault(open.getFirst(), Set.of()).contains(getLocalName())) {
      skipElement();
      event = super.next();
    }
    if (event == START_ELEMENT) {
      open.push(getLocalName());
    } else if (event == END_ELEMENT) {
      open.pop();
    }
    return event;
  }

  private void skipElement() throws XMLStreamException {
    int depth = 1;
    while (depth > 0) {
      int event = super.next();
      depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    }
  }

  private static Map.Entry<String, Set<String>> needs(String parent, String... children) {
    return Map.entry(parent, Set.of(children));
  }
}
