package org.brattice.plot;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.brattice.Cases;
import org.brattice.io.Networks;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Network;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Networks to draw, and SVG read back by the JDK's XML parser. */
final class Pictures {
  private Pictures() {}

  static Network wu() {
    return Networks.read(Cases.lesson("wu-1992.csv"));
  }

  /** Wu's printed solution for a set of fans, such as "10 12". */
  static Airflow printed(Network mine, String fans) {
    List<Map<String, String>> rows =
        Cases.rows(Cases.lesson("wu-1992.printed.csv")).stream()
            .filter(row -> row.get("fans").equals(fans))
            .toList();
    return new Airflow(
        mine,
        column(rows, "flow"),
        column(rows, "fan_pressure"),
        column(rows, "regulator_pressure"));
  }

  /** Any multigraph: it may have loops, parallel branches and separate parts. */
  static Network random(long seed, int nodes, int branches) {
    Random random = new Random(seed);
    return Network.of(
        IntStream.range(0, branches)
            .mapToObj(j -> Branch.of("b" + j, random.nextInt(nodes), random.nextInt(nodes), 1))
            .toList());
  }

  /** A square grid of airways, whose node "x/y" has branches "e x/y" and "n x/y". */
  static Network grid(int side) {
    List<Branch> branches = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        String node = x + "/" + y;
        branches.add(Branch.of("e " + node, node, (x + 1) + "/" + y, 1));
        branches.add(Branch.of("n " + node, node, x + "/" + (y + 1), 1));
      }
    }
    return Network.of(branches);
  }

  static List<Element> elements(String svg, String tag) {
    try {
      NodeList found =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
              .getElementsByTagName(tag);
      return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("The SVG is not well formed", e);
    }
  }

  static List<String> texts(String svg) {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  /** The ink of each line of text on the page, with digits and letters half an em wide. */
  static List<Rectangle2D> textBoxes(String svg) {
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Element text : elements(svg, "text")) {
      double size = Double.parseDouble(text.getAttribute("font-size"));
      double width = 0.5 * size * text.getTextContent().replaceAll("[^0-9a-eA-H]", "").length();
      double x = Double.parseDouble(text.getAttribute("x"));
      double y = Double.parseDouble(text.getAttribute("y"));
      for (Element group = (Element) text.getParentNode();
          group.getTagName().equals("g");
          group = (Element) group.getParentNode()) {
        String[] shift = group.getAttribute("transform").split("[() ]");
        x += Double.parseDouble(shift[1]);
        y += Double.parseDouble(shift[2]);
      }
      double left = text.getAttribute("text-anchor").equals("middle") ? x - width / 2 : x;
      boxes.add(new Rectangle2D.Double(left, y - 0.72 * size, width, 0.72 * size));
    }
    return boxes;
  }

  private static double[] column(List<Map<String, String>> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble("0" + row.get(name))).toArray();
  }
}
