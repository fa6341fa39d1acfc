import org.brattice.io.Networks;
import org.brattice.vent.design.Design;

/** A program that has the library as its only dependency. */
public final class Cheapest {
  private Cheapest() {}

  public static void main(String[] args) {
    System.out.println(Design.of(Networks.read(args[0])).solve().fans());
  }
}
