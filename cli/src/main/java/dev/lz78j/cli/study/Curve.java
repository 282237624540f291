package dev.lz78j.cli.study;

import dev.lz78j.io.Study.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The points of one file's line. Of more than a picture can show, it keeps the first, the last, and
 * the lowest and highest of each group of neighbours, so no peak is lost and the memory is bounded.
 */
final class Curve {
  private static final int MOST_GROUPS = 2048;
  private static final Comparator<Point> BY_ENTROPY = Comparator.comparingDouble(Point::entropy);

  private record Group(Point low, Point high) {
    Group with(Group next) {
      return new Group(
          Collections.min(List.of(low, next.low), BY_ENTROPY),
          Collections.max(List.of(high, next.high), BY_ENTROPY));
    }
  }

  final String file;
  private final List<Group> groups = new ArrayList<>();
  private final List<Point> ends = new ArrayList<>();
  private long groupSize = 1;
  private long count;

  Curve(String file) {
    this.file = file;
  }

  void add(Point point) {
    if (count == MOST_GROUPS * groupSize) {
      for (int i = 0; i < MOST_GROUPS / 2; i++) {
        groups.set(i, groups.get(2 * i).with(groups.get(2 * i + 1)));
      }
      groups.subList(MOST_GROUPS / 2, MOST_GROUPS).clear();
      groupSize *= 2;
    }
    Group alone = new Group(point, point);
    groups.add(count++ % groupSize == 0 ? alone : groups.remove(groups.size() - 1).with(alone));
    if (ends.size() == 2) {
      ends.remove(1);
    }
    ends.add(point);
  }

  /** Returns the points that are kept, in their order. */
  List<Point> points() {
    List<Point> points = new ArrayList<>(ends);
    groups.forEach(group -> Collections.addAll(points, group.low, group.high));
    return points.stream()
        .distinct()
        .sorted(Comparator.comparingLong(point -> point.offset() + point.length()))
        .toList();
  }
}
