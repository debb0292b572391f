// Java reads a name that it does not know as GMT or as the root locale, and says nothing. These refuse it.
// Every tool first applies `zone-name.ts` and `locale-tag.ts` of `scripts/testing/`, which suggest a spelling.
package dev.widgeon.simulator.phone

import android.icu.util.ULocale
import dev.widgeon.simulator.report.Refusal
import java.time.ZoneId
import java.util.IllformedLocaleException
import java.util.Locale
import java.util.TimeZone

/** Names of the IANA database that `java.time` leaves out. */
private val OLD_ZONES = mapOf("EST" to "-05:00", "MST" to "-07:00", "HST" to "-10:00", "ROC" to "Asia/Taipei")

private val OFFSET = Regex("GMT[+-]\\d\\d:\\d\\d")

internal fun zoneNamed(name: String): TimeZone {
    if (name !in ZoneId.getAvailableZoneIds() && name !in OLD_ZONES && !OFFSET.matches(name)) {
        throw Refusal("\"$name\" is not a time zone; give one such as Europe/Paris")
    }
    return TimeZone.getTimeZone(ZoneId.of(name, OLD_ZONES)).apply { id = name }
}

internal fun localeNamed(tag: String): Locale {
    val locale =
        try {
            Locale.Builder().setLanguageTag(tag).build()
        } catch (_: IllformedLocaleException) {
            null
        }
    return locale?.takeIf(::isKnown) ?: throw Refusal("\"$tag\" is not a locale; give one such as en-GB")
}

/** ICU gives a code back as its own name if it has no other. */
private fun isKnown(locale: Locale): Boolean = with(ULocale.forLocale(locale)) {
    language.length in 2..3 &&
        getDisplayLanguage(ULocale.ENGLISH) != language &&
        (script.isEmpty() || getDisplayScript(ULocale.ENGLISH) != script || script == "Thai") &&
        (country.isEmpty() || country in PSEUDO_REGIONS || getDisplayCountry(ULocale.ENGLISH) != country)
}

/** Android's developer options offer these, to try an app with long or mirrored text. */
private val PSEUDO_REGIONS = setOf("XA", "XB")
