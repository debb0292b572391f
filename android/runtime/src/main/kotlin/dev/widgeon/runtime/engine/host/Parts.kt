package dev.widgeon.runtime.engine.host

import java.text.AttributedCharacterIterator

/** Formatted text as pairs of a type and a piece. `typeOf` names a run by its fields, or gives null for a literal. */
internal fun partsOf(
    text: AttributedCharacterIterator,
    typeOf: (fields: Set<AttributedCharacterIterator.Attribute>, piece: String) -> String?,
): List<List<String>> {
    val parts = ArrayList<List<String>>()
    while (text.index < text.endIndex) {
        val fields = text.attributes.keys
        val piece = String(CharArray(text.runLimit - text.index) { text.current().also { text.next() } })
        val type = typeOf(fields, piece) ?: "literal"
        val before = if (type == "literal" &&
            parts.lastOrNull()?.first() == type
        ) {
            parts.removeAt(parts.lastIndex)[1]
        } else {
            ""
        }
        parts += listOf(type, before + piece)
    }
    return parts
}
