package dev.lz78j.codec.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AlignmentTest {
  private static final int LENGTH = 1 << 17;
  private static final int EDITED = 50_000;

  private final Random random = new Random(3);
  private final Reference reference = new Reference(Integer.MAX_VALUE, new MemoryBudget(1 << 30));
  private final Alignment alignment = new Alignment(reference, 0);
  private final byte[] text = new byte[LENGTH];
  private long position;
  private int editedPlace;

  @BeforeEach
  void passTheFirstCopy() throws IOException {
    random.nextBytes(text);
    text[EDITED] = 'a';
    pass(1);
    editedPlace = reference.find(text, EDITED);
  }

  @Test
  void theReferenceTakesAByteOnWhichTwoRepeatsAgree() throws IOException {
    text[EDITED] = 'b';
    pass(1);
    text[EDITED] = 'c';
    pass(1);
    assertEquals('a', reference.byteAt(editedPlace));
    pass(1);
    assertEquals('c', reference.byteAt(editedPlace));
  }

  @Test
  void aPinnedReferenceStaysAsItIs() throws IOException {
    alignment.pinReference();
    text[EDITED] = 'b';
    pass(3);
    assertEquals('a', reference.byteAt(editedPlace));
  }

  @Test
  void aTextThatDriftsDoesNotBecomeFamiliar() throws IOException {
    for (int copy = 0; copy < 40; copy++) {
      for (int edit = 0; edit < LENGTH / 1000; edit++) {
        text[random.nextInt(LENGTH)]++;
      }
      pass(1);
      assertFalse(alignment.isFamiliar(), "copy " + copy);
    }
  }

  @Test
  void aNewTrieHasToSeeTheTextTenTimesAgain() throws IOException {
    pass(12);
    assertTrue(alignment.isFamiliar());
    alignment.restart();
    pass(8);
    assertFalse(alignment.isFamiliar());
    pass(4);
    assertTrue(alignment.isFamiliar());
  }

  private void pass(int copies) throws IOException {
    for (int copy = 0; copy < copies; copy++, position += LENGTH) {
      alignment.moveTo(text, position, LENGTH - 1, LENGTH);
    }
  }
}
