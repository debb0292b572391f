package dev.widgeon.runtime.net

/** A picture that a view shows from a URL. `maxAge` is its author's, in milliseconds, and overrules the server. */
internal data class UrlImage(val url: String, val maxAge: Long?) {
    val name: String
        get() = nameForLog(url)

    /** As `urlImage` writes it, and as a line of a job's payload. */
    override fun toString() = if (maxAge == null) url else "$url $maxAge"

    companion object {
        fun parse(text: String) = UrlImage(text.substringBefore(' '), text.substringAfter(' ', "").toLongOrNull())
    }
}
