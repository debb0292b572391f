package dev.widgeon.runtime.screens

import android.icu.text.DecimalFormat
import android.icu.text.DecimalFormatSymbols
import android.icu.text.NumberFormat
import android.icu.util.ULocale
import java.math.BigDecimal
import java.math.MathContext
import java.util.Locale

/** The characters with which a locale writes numbers, and their ASCII equivalents. */
internal class Numerals(locale: Locale) {
    private val own = DecimalFormatSymbols.getInstance(locale)
    private val digits = own.digitStrings

    /** Arabic and Persian have marks of their own, but a keyboard may offer only a dot and a comma. */
    private val latin =
        own.takeIf { it.decimalSeparator in ".," }
            ?: DecimalFormatSymbols.getInstance(ULocale.forLocale(locale).setKeywordValue("numbers", "latn"))

    /** Which of a dot and a comma comes before a fraction. */
    val decimal: Char = if (latin.decimalSeparator == ',') ',' else '.'

    /** Which of them comes between thousands, if either does. */
    val grouping: Char? = (PUNCTUATION[latin.groupingSeparator] ?: latin.groupingSeparator).takeIf { it in ".," }

    private val format = NumberFormat.getInstance(locale) as? DecimalFormat

    /** How many digits the last group has, and how many the others have: 3 and 2 in India's 12,34,567. */
    val lastGroup: Int = format?.groupingSize?.takeIf { it > 0 } ?: 3
    val otherGroups: Int = format?.secondaryGroupingSize?.takeIf { it > 0 } ?: lastGroup

    /** Has no marks between thousands, so that adding or deleting a digit leaves a number. */
    fun write(number: BigDecimal): String = buildString {
        for (character in number.stripTrailingZeros().toPlainString()) {
            when (character) {
                '-' -> append(own.minusSignString)
                '.' -> append(own.decimalSeparatorString)
                else -> append(digits[character - '0'])
            }
        }
    }

    /** Digits of any script become 0 to 9, and a mark that can only come between thousands becomes a space. */
    fun toAscii(text: String): String = buildString {
        for (point in text.codePoints().toArray()) {
            val character = String(Character.toChars(point))
            when {
                // Such as the marks that set the direction of Arabic and Hebrew.
                Character.getType(point) == Character.FORMAT.toInt() -> Unit
                Character.isDigit(point) -> append(Character.digit(point, 10))
                character in digits -> append(digits.indexOf(character))
                character[0] in PUNCTUATION -> append(PUNCTUATION[character[0]])
                character[0] in ".," -> append(character)
                character == ARABIC_DECIMAL || character == own.decimalSeparatorString -> append(decimal)
                character[0] in GROUPING || character == own.groupingSeparatorString -> append(' ')
                character.isBlank() -> append(' ')
                else -> append(character)
            }
        }
    }

    private companion object {
        const val ARABIC_DECIMAL = "\u066b"

        /** Apostrophes, and the Arabic mark for thousands. */
        const val GROUPING = "'\u2019\u02bc\u066c"

        /** The minus sign, hyphens and a dash; the Arabic comma; and full-width forms. */
        val PUNCTUATION =
            "\u2212\u2010\u2011\u2013\uff0d".associateWith { '-' } +
                mapOf('\u060c' to ',', '\uff0c' to ',', '\uff0e' to '.', '\uff0b' to '+')
    }
}

/** The fewest digits that stand for this number, as JavaScript prints it. `Double.toString` sometimes gives more. */
internal fun shortest(number: Double): BigDecimal =
    (1..17).asSequence().map { BigDecimal(number).round(MathContext(it)) }.first { it.toString().toDouble() == number }
