package org.vendplan.intake.sales.profile;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.intake.sales.vocabulary.ResourceLines;

/** The profiles that ship with the product. */
public final class ReportProfiles {
  private static final List<ReportProfile> SHIPPED =
      ResourceLines.of(ReportProfiles.class, "index.txt").stream()
          .map(name -> ResourceLines.of(ReportProfiles.class, name + ".yaml"))
          .map(lines -> ProfileParser.parse(String.join("\n", lines)))
          .toList();

  private ReportProfiles() {}

  /** Takes a shipped profile's name, none, or the text of a user's own profile. */
  public static ReportProfile of(String nameOrText) {
    if (nameOrText.contains(":")) {
      return ProfileParser.parse(nameOrText);
    }
    List<ReportProfile> all =
        Stream.concat(SHIPPED.stream(), Stream.of(ReportProfile.NONE)).toList();
    String names = String.join(", ", all.stream().map(ReportProfile::name).toList());
    return all.stream()
        .filter(profile -> profile.name().equalsIgnoreCase(nameOrText))
        .findFirst()
        .orElseThrow(
            () ->
                new BadValueException(
                    nameOrText, "is neither a profile's file nor one of " + names));
  }

  /** The user's choice if it recognises the header, else the first shipped profile that does. */
  public static ReportProfile recognising(HeaderRow header, @Nullable ReportProfile chosen) {
    return Stream.concat(Stream.ofNullable(chosen), SHIPPED.stream())
        .filter(profile -> profile.recognises(header))
        .findFirst()
        .orElse(ReportProfile.NONE);
  }
}
