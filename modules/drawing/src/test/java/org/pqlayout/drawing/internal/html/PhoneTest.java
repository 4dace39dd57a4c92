package org.pqlayout.drawing.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.drawing.PictureOptions.View;

/** The page on a small touch screen. */
class PhoneTest extends BrowserCase {
  @BeforeEach
  void holdThePhoneUpright() throws Exception {
    browser.emulate(390, 700, true);
  }

  @Test
  void aTappedNodeListsItsTiesBelowThePicture() throws Exception {
    open(named(), DEFAULTS);
    tap(inWindow("alongOf(1), labelLine()"));
    assertEquals(List.of("Dan", "2", "2"), ties());
    assertOnScreen("#ties");
    assertOnScreen("#stage");
  }

  @Test
  void searchStepAndInversionEachReplaceATappedArc() throws Exception {
    open(named(), DEFAULTS);
    tapAnArc();
    browser.type("#search", "Bo");
    assertTrue(isPainted("marks", 2) && !isPainted("marks", 1));
    tapAnArc();
    tapOn("#step");
    assertTrue(isPainted("marks", 2));
    assertEquals(List.of("Ann"), browser.texts("#labels .marked"));
    tapAnArc();
    tapOn("[data-evidence=inversion]");
    assertTrue(isPainted("marks", 2));
  }

  @Test
  void aPinchZoomsADragPansAndASwipeUpScrollsThePage() throws Exception {
    open(manyPages(), DEFAULTS);
    double start = number("camera.start");
    browser.touch(new double[] {300, 400, -200, 0});
    assertEquals(start, number("camera.start"), 1e-6);
    double middle = number("positionAt(195)");
    browser.touch(new double[] {165, 400, -60, 0}, new double[] {225, 400, 60, 0});
    settle();
    assertEquals(3, number("placeOfCamera().zoom"), 0.1);
    assertEquals(middle, number("positionAt(195)"), 1);
    assertHolds("visualViewport.scale === 1 && state.mark === null");
    start = number("camera.start");
    browser.touch(new double[] {300, 400, -100, 0});
    settle();
    assertEquals(start - 100, number("camera.start"), 1);
    double spine = number("camera.spine");
    browser.touch(new double[] {200, 450, 0, -200});
    settle();
    assertHolds("scrollY > 100");
    assertEquals(spine, number("camera.spine"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"390, 700", "844, 360"})
  void theInversionAndTheQueuesComeOntoTheScreen(int width, int height) throws Exception {
    browser.emulate(width, height, true);
    open(manyPages(), DEFAULTS);
    tapOn("[data-evidence=inversion]");
    assertOnScreen("#stage");
    assertWhollyOnStage("data.inversion");
    browser.evaluate("scrollTo(0, 0)");
    tapOn("#step");
    assertOnScreen("#stage");
    assertOnScreen("#queues");
  }

  @ParameterizedTest
  @CsvSource({"844, 360, SPINE", "667, 340, ROWS", "390, 700, ROWS"})
  void thePictureIsLargeAndNoTextOverlaps(int width, int height, View view) throws Exception {
    browser.emulate(width, height, true);
    open(
        manyPages()
            .withLabels(node -> "A rather long name " + node)
            .withGroups("g", node -> "Group " + node / 30),
        DEFAULTS.withView(view));
    assertHolds("camera.height > 0.55 * innerHeight && camera.width === " + width);
    assertHolds("document.documentElement.scrollWidth === " + width);
    // A text's box is taller than its letters.
    assertHolds(
        """
        (boxes => boxes.length > 15 && boxes.every((a, i) => boxes.slice(0, i).every(b =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) < 2
            || Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) < 2)))
        ([...byId('labels').children].map(text => text.getBoundingClientRect()))""");
  }

  private static void tapAnArc() throws Exception {
    browser.evaluate("stage.scrollIntoView()");
    tap(inWindow(topOfArc(0)));
    assertEquals(List.of("Weight 5, page 1"), browser.texts("#ties-facts"));
    assertFalse(isPainted("marks", 2));
  }

  private static void tapOn(String selector) throws Exception {
    String element = "document.querySelector('" + selector + "')";
    browser.evaluate(element + ".scrollIntoView({block: 'nearest'})");
    tap(
        "(box => [box.x + box.width / 2, box.y + box.height / 2])("
            + element
            + ".getBoundingClientRect())");
  }

  private static void tap(String place) throws Exception {
    settle();
    double[] point = new Gson().fromJson(browser.evaluate(place), double[].class);
    browser.evaluate(
        "void (window.tapped = new Promise(done => addEventListener('click', () => done())))");
    browser.touch(new double[] {point[0], point[1], 0, 0});
    browser.evaluate("tapped");
    settle();
  }
}
