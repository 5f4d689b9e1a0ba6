package seaskin.config.namelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import seaskin.BadInputException;
import seaskin.config.namelist.Namelist.Entry;
import seaskin.config.namelist.Namelist.Group;
import seaskin.config.namelist.Namelist.Value;

class NamelistParserTest {
  /** Gives "group.key=value|value" for each entry; a null value is empty. */
  private static List<String> parse(String text) {
    List<String> entries = new ArrayList<>();
    for (Group group : NamelistParser.parse(text, "f").groups()) {
      for (Entry entry : group.entries()) {
        List<String> values = entry.values().stream().map(Value::text).toList();
        entries.add(
            group.name() + "." + entry.name() + entry.selector() + "=" + String.join("|", values));
      }
    }
    return entries;
  }

  private static void refuses(String text, String... naming) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(naming);
  }

  @Test
  void readsEveryWayToOpenAndCloseAGroup() {
    assertThat(parse("&A x=1/ &b x=2 &END\r\n$c\tx=3 $end\r$d x=4 $\n&e/\n&a x\n=\n5,/"))
        .containsExactly("a.x=1", "b.x=2", "c.x=3", "d.x=4", "a.x=5");
  }

  @Test
  void skipsTitlesAndComments() {
    assertThat(
            parse(
                "Zoë's R&D run, \"5/6 $US & more\n$Id: f 12 $\nsee &b below\n!&c x=0 /\n&a ! it's 1/2\n x=1!2\n/ done\n/"))
        .containsExactly("a.x=1");
  }

  @Test
  void expandsRepeatsAndNulls() {
    assertThat(parse("&a x=3*1.0 2*, 4 y=,1,,2, z=2*'p q' w= /"))
        .containsExactly("a.x=1.0|1.0|1.0|||4", "a.y=|1||2", "a.z=p q|p q", "a.w=");
  }

  @Test
  void readsIndexedAndDerivedKeys() {
    assertThat(parse("&a x( 1 : 2 )=T F t(01) = 'M2' sn_cfctl%l_runstat=T s(2) % n=1 /"))
        .containsExactly("a.x(1:2)=T|F", "a.t(01)=M2", "a.sn_cfctl%l_runstat=T", "a.s(2)%n=1");
  }

  @Test
  void readsAStructureLineThatRunsOverLines() {
    assertThat(parse("&a sn_u = 'u/10' , -1. , ! hours\n 'U', .true. , ''\n cn_dir='./' /"))
        .containsExactly("a.sn_u=u/10|-1.|U|.true.|", "a.cn_dir=./");
  }

  @Test
  void keepsWhatIsInQuotes() {
    assertThat(parse("&a x='a/b!c &end' \"it's \"\"so\"\"\" 'long\n/path' ‘p/q’ “r s” 'l’eau' /"))
        .containsExactly("a.x=a/b!c &end|it's \"so\"|long/path|p/q|r s|l’eau");
  }

  @Test
  void namesTheLineWhereAQuoteOpens() {
    refuses("&a\n x='one\n/\n", "f:2", "quote");
    refuses("&a\n x='one\n y=''\n/\n", "f:2", "quote");
    refuses("&a\n x='one ! Zoe's\n/\n", "f:2", "quote");
    refuses("&a\n x=one'\n/\n", "f:2", "quote");
  }

  @Test
  void namesTheLineWhereAnUnclosedGroupOpens() {
    refuses("\n&a\n x=1\n", "f:2", "&a is not closed");
    refuses("\r\n&a\r\n x=1\r\n&b /", "f:2", "line 4");
  }

  @Test
  void refusesASlashThatWouldCutAValueShort() {
    refuses("&a\n x=3600/4\n/", "f:2", "fraction");
    refuses("&a\n x=3600 / 4\n/", "f:2", "fraction");
    refuses("&a\n x=/data/run\n/", "f:2", "quotes");
  }

  @Test
  void refusesWhatIsNoNamelist() {
    refuses("\nx = 1\n", "f:2", "no namelist group");
    refuses("CDF\1\0\0", "not a text file");
    refuses("&a\n x-y = 1 /", "f:2", "key = value");
    assertThat(parse("! only a comment\n")).isEmpty();
  }

  @Test
  void boundsRepeatCounts() {
    assertThat(parse("&a x=10000* /")).containsExactly("a.x=" + "|".repeat(9_999));
    refuses("&a x=10001*1 /", "f:1", "10000");
    refuses("&a x=99999999999999999999999*1 /", "10000");
    refuses("&a x=0*1 /", "repeat count");
    refuses("&a x=" + "10000*1 ".repeat(5) + "/", "in all");
    refuses("&a x=10000*1." + "0".repeat(4095) + " /", "f:1", "4096 characters");
  }

  @Property(seed = "1", tries = 300)
  void layoutNeverChangesTheValues(@ForAll long seed, @ForAll double number) {
    Random random = new Random(seed);
    String[] gaps = {" ", "\t", "\r\n", "\u00a0", " ! it's a/b &c = 1\n"};
    String text = noise(random, "a '\"/!&$,=*é");
    String written = FortranNumbers.write(number).replace('e', "eEdD".charAt(random.nextInt(4)));
    StringBuilder file = new StringBuilder();
    for (String token :
        List.of("&A", "x", "=", written, ",", "y", "=", "'" + text.replace("'", "''") + "'", "/")) {
      file.append(token).append(gaps[random.nextInt(gaps.length)]);
    }
    assertThat(parse(file.toString())).containsExactly("a.x=" + written, "a.y=" + text);
    assertThat(FortranNumbers.real(written)).isEqualTo(number);
  }

  @Property(seed = "2", tries = 3000)
  void anyTextIsParsedOrRefusedWithItsLine(@ForAll long seed) {
    String text = "&a " + noise(new Random(seed), "ax12 \n'\"/!&$,=*()%:.") + "\n/";
    try {
      assertThat(NamelistParser.parse(text, "f").groups().get(0).name()).isEqualTo("a");
    } catch (BadInputException e) {
      assertThat(e.getMessage()).matches("f:\\d+: .*");
    }
  }

  private static String noise(Random random, String alphabet) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(20); left > 0; left--) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }
}
